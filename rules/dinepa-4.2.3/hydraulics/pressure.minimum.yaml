id: pressure.minimum
title:
  fr: Pression minimale
  en: Minimum pressure
sections: ["5", "7.6.1.3"]
level: mandatory
scope: [system]
applies_to: node
when: {delivery: true}
parameters:
  rural_mce: {value: 10, unit: mCE, tighten: up}
  urban_mce: {value: 20, unit: mCE, tighten: up}
require:
  - when: {zone: rural}
    fact: peak_pressure_mce
    at_least: rural_mce
    figures: &figures {lift_m: gap - upstream_loss_m}
    advice: &advice
      - when: {lift_m: {at_least: 0}}
        fr: >-
          Aucun diamètre n’y suffira : même sans perte de charge, il manque {lift_m:1} m. Relevez le
          réservoir ou desservez plus bas.
        en: >-
          No diameter will do: even with no head loss it is {lift_m:1} m short. Raise the tank or deliver
          lower down.
      - fr: >-
          Regagnez {gap:1} m sur les {upstream_loss_m:1} m perdus en amont, dont {worst_pipe_loss_m:1} m
          dans {worst_pipe}.
        en: >-
          Win back {gap:1} m of the {upstream_loss_m:1} m lost upstream, of which {worst_pipe_loss_m:1} m in
          {worst_pipe}.
  - {when: {zone: urban}, fact: peak_pressure_mce, at_least: urban_mce, figures: *figures, advice: *advice}
requirement:
  fr: >-
    À l’heure de pointe, chaque point de livraison a au moins {rural_mce} mCE en zone rurale et {urban_mce}
    mCE en ville.
  en: >-
    At the peak hour every delivery point has at least {rural_mce} mCE in a rural zone and {urban_mce} mCE
    in a town.
reading:
  fr: >-
    Un point de livraison est un nœud qui porte une demande, un émetteur ou un kiosque. La pression est
    recalculée avec la pointe à l’horizon, les réservoirs au niveau bas et les pertes singulières.
  en: >-
    A delivery point is a junction with a demand, an emitter or a kiosk. The pressure is recomputed with the
    peak at the horizon, the tanks at their low level, and singular losses.
remedy:
  fr: Agrandissez les conduites en amont, relevez le réservoir ou maillez le réseau.
  en: Enlarge the pipes upstream, raise the tank or close a loop.
examples:
  given: {delivery: true, zone: rural}
  pass: [{peak_pressure_mce: 10}, {zone: urban, peak_pressure_mce: 20}]
  fail: [{peak_pressure_mce: 9.99}, {zone: urban, peak_pressure_mce: 19.99}]
  missing_data: [{}]
  not_applicable: [{delivery: false, peak_pressure_mce: 2}]
