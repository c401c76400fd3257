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
      - when: {head_from: spent}
        fr: >-
          {head_origin} donne toute son eau, et la ligne se vide vers un ouvrage plus bas. Bridez l’entrée de
          celui-ci, ou amenez plus d’eau à {head_origin}.
        en: >-
          {head_origin} gives all its water, and the line drains to a lower work. Throttle the inlet of that
          one, or bring more water to {head_origin}.
      - when: {lift_m: {below: 0}}
        fr: >-
          Quand {stopped_feeds} est à l’arrêt, il manque {gap:1} m. Regagnez-les sur les {upstream_loss_m:1} m
          perdus en amont, dont {worst_pipe_loss_m:1} m dans {worst_pipe}.
        en: >-
          While {stopped_feeds} is off, it is {gap:1} m short. Win that back from the {upstream_loss_m:1} m lost
          upstream, of which {worst_pipe_loss_m:1} m in {worst_pipe}.
      - fr: Quand {stopped_feeds} est à l’arrêt, ce point est trop haut de {lift_m:1} m pour {head_origin}.
        en: While {stopped_feeds} is off, this point is {lift_m:1} m too high for {head_origin}.
      - when: {lift_m: {at_least: 0}, head_from: [tank, break_tank]}
        fr: >-
          Aucun diamètre n’y suffira : même sans perte de charge, il manque {lift_m:1} m. Relevez
          {head_origin} ou desservez plus bas.
        en: >-
          No diameter will do: even with no head loss it is {lift_m:1} m short. Raise {head_origin} or deliver
          lower down.
      - when: {lift_m: {at_least: 0}, head_from: pump}
        fr: >-
          Aucun diamètre n’y suffira : même sans perte de charge, il manque {lift_m:1} m. Il faut plus de
          hauteur à la pompe {head_origin}, à son débit et à sa vitesse de cette heure.
        en: >-
          No diameter will do: even with no head loss it is {lift_m:1} m short. The pump {head_origin} needs
          more head, at its flow and speed of that hour.
      - when: {lift_m: {at_least: 0}, head_from: valve}
        fr: >-
          Aucun diamètre n’y suffira : même sans perte de charge, il manque {lift_m:1} m. Relevez la consigne
          de la vanne {head_origin}, ou la charge en amont d’elle.
        en: >-
          No diameter will do: even with no head loss it is {lift_m:1} m short. Raise the setting of the valve
          {head_origin}, or the head upstream of it.
      - when: {lift_m: {at_least: 0}, head_from: source}
        fr: >-
          Aucun diamètre n’y suffira : même sans perte de charge, il manque {lift_m:1} m. La ressource
          {head_origin} est trop basse : pompez, ou desservez plus bas.
        en: >-
          No diameter will do: even with no head loss it is {lift_m:1} m short. The source {head_origin} is
          too low: pump, or deliver lower down.
      - fr: >-
          À {worst_time}, sa pire heure, regagnez {gap:1} m sur les {upstream_loss_m:1} m perdus en amont,
          dont {worst_pipe_loss_m:1} m dans {worst_pipe}.
        en: >-
          At {worst_time}, its worst hour, win back {gap:1} m of the {upstream_loss_m:1} m lost upstream, of
          which {worst_pipe_loss_m:1} m in {worst_pipe}.
      - fr: >-
          Regagnez {gap:1} m sur les {upstream_loss_m:1} m perdus en amont, dont {worst_pipe_loss_m:1} m dans
          {worst_pipe}.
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
    recalculée à sa pire heure, avec la demande à l’horizon, les réservoirs au niveau bas et les pertes
    singulières.
  en: >-
    A delivery point is a junction with a demand, an emitter or a kiosk. Its pressure is recomputed at its own
    worst hour, with the demand at the horizon, the tanks at their low level, and singular losses.
remedy:
  fr: Réduisez les pertes de charge en amont, ou donnez plus de charge au départ.
  en: Cut the head losses upstream, or give more head at the start.
examples:
  given: {delivery: true, zone: rural}
  pass: [{peak_pressure_mce: 10}, {zone: urban, peak_pressure_mce: 20}]
  fail: [{peak_pressure_mce: 9.99}, {zone: urban, peak_pressure_mce: 19.99}]
  missing_data: [{}]
  not_applicable: [{delivery: false, peak_pressure_mce: 2}]
