id: hot-water.heat-losses
title:
  fr: Déperditions des conduites
  en: Heat lost by the pipes
sections: ["III-2-8-8"]
level: recommended
scope: [indoor]
applies_to: period
when: {heater: storage}
tables:  # table III-9, for bare pipes
  bores_mm: [12, 17, 22, 25, 55, 75, 80]
  watts_a_metre: [46, 67, 81, 81, 172, 211, 211]
  material_factor: {copper: 0.85}
require:
  - {fact: supplied_kcal, at_least: drawn_kcal + lost_kcal}
requirement:
  fr: Chaque séquence de chauffe couvre aussi ce que les conduites perdent pendant les puisages.
  en: Each period of heating also covers what the pipes lose during the hours of use.
reading:
  fr: >-
    La source ne compte qu’une heure de pertes sur un seul chemin. Nous comptons toutes les conduites aller,
    pendant toutes les heures de puisage.
  en: >-
    The source counts one hour of losses along a single path. We count all the supply pipes, over all the
    hours of use.
remedy:
  fr: Calorifugez les conduites, ou allongez la séquence.
  en: Insulate the pipes, or lengthen the period.
examples:
  given: {heater: storage, drawn_kcal: 1000, lost_kcal: 200}
  pass: [{supplied_kcal: 1200}]
  warning: [{supplied_kcal: 1199}]
