id: pressure.negative
title:
  fr: Pas de dépression sur le chemin de l’eau
  en: No vacuum on the water’s way
sections: ["5", "7.6.1.3", "3"]
level: mandatory
scope: [system]
applies_to: node
when: {delivery: false, on_the_way: true}
uses: {vacuum_mce: model.integrity}
parameters:
  allowance_m: {value: 0.8, unit: m, tighten: down}
require:
  - when: {suction: false}
    fact: peak_pressure_mce
    at_least: -allowance_m
    advice:
      - fr: >-
          L’eau ne franchit pas ce point. Abaissez la conduite ou remontez la ligne piézométrique de {gap:1}
          m.
        en: Water does not pass this point. Lower the pipe or raise the piezometric line by {gap:1} m.
  - when: {suction: true}
    fact: peak_pressure_mce
    at_least: -vacuum_mce
    advice:
      - fr: Aucune pompe n’aspire d’aussi bas. Descendez-la, ou immergez-la.
        en: No pump draws from so far below. Lower it, or submerge it.
requirement:
  fr: >-
    Au débit de calcul, la ligne piézométrique ne passe sous la conduite ni dans l’adduction ni dans la
    distribution.
  en: >-
    At the design flow, the piezometric line falls below the pipe neither on the adduction nor in the
    distribution.
reading:
  fr: >-
    Le calcul fait franchir à l’eau n’importe quelle crête ; en réalité l’air y entre, et rien n’arrive en
    aval. La charge est comptée depuis la surface libre amont : sous une vanne qui bride, une conduite à
    moitié pleine n’est pas un défaut. Les altitudes étant celles du sol, nous tolérons {allowance_m} m, la
    profondeur de la conduite, et {vacuum_mce} m à l’aspiration d’une pompe.
  en: >-
    The solver takes water over any crest; in reality air gets in, and nothing arrives downstream. The head is
    reckoned from the open surface upstream: below a throttle, a part-full pipe is no fault. Since elevations
    are those of the ground, we allow {allowance_m} m, the depth of the pipe, and {vacuum_mce} m on a pump’s
    suction.
remedy:
  fr: Contournez la crête, ou donnez plus de charge en amont d’elle.
  en: Go round the crest, or give more head upstream of it.
examples:
  given: {delivery: false, on_the_way: true, suction: false}
  pass: [{peak_pressure_mce: -0.8}, {suction: true, peak_pressure_mce: -8}]
  fail: [{peak_pressure_mce: -0.81}, {suction: true, peak_pressure_mce: -8.1}]
  not_applicable: [{on_the_way: false, peak_pressure_mce: -2}]
