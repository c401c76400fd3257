id: pressure.negative
title:
  fr: Pas de dépression dans la distribution
  en: No vacuum in the distribution
sections: ["5", "7.6.1.3"]
level: mandatory
scope: [system]
applies_to: node
when: {delivery: false, on_adduction: false, feeds_consumers: true}
parameters:
  allowance_m: {value: 0.8, unit: m, tighten: down}
require:
  - fact: peak_pressure_mce
    at_least: -allowance_m
    advice:
      - fr: Abaissez la conduite ou remontez la ligne piézométrique de {gap:1} m.
        en: Lower the pipe or raise the piezometric line by {gap:1} m.
requirement:
  fr: En pointe, la ligne piézométrique de la distribution ne passe pas sous la conduite.
  en: At the peak, the piezometric line of the distribution does not fall below the pipe.
reading:
  fr: >-
    Le calcul fait franchir à l’eau n’importe quelle crête. En réalité l’air y entre, et les pressions
    calculées en aval n’existent pas. Cette part de la pression minimale aux nœuds est donc obligatoire. Les
    altitudes étant celles du sol, nous tolérons {allowance_m} m, la profondeur de la conduite.
  en: >-
    The solver takes water over any crest. In reality air gets in, and the pressures computed downstream do
    not exist. This part of the minimum pressure at junctions is therefore mandatory. Since elevations are
    those of the ground, we allow {allowance_m} m, the depth of the pipe.
remedy:
  fr: Contournez la crête, agrandissez les conduites en amont ou relevez le réservoir.
  en: Go round the crest, enlarge the pipes upstream or raise the tank.
examples:
  given: {delivery: false, on_adduction: false, feeds_consumers: true}
  pass: [{peak_pressure_mce: -0.8}]
  fail: [{peak_pressure_mce: -0.81}]
  not_applicable: [{on_adduction: true, peak_pressure_mce: -2}, {feeds_consumers: false, peak_pressure_mce: -2}]
