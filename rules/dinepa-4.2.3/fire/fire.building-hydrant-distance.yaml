id: fire.building-hydrant-distance
title:
  fr: Distance de l’hydrant à l’entrée
  en: Distance from hydrant to entrance
sections: ["9.2.2", "9.2.3", "9.2.4"]
level: mandatory
scope: [fire]
applies_to: building
when: {detailed_method: true, case_by_case: false}
parameters:
  industry_m: {value: 100, unit: m, tighten: down}
  width_m: {value: 1.8, unit: m, tighten: up}
require:
  - {when: {industrial: false}, fact: hydrant_distance_m, at_most: tabled_distance_m}
  - {when: {industrial: false}, fact: path_width_m, at_least: width_m}
  - {when: {industrial: true}, fact: hydrant_distance_m, below: industry_m}
requirement:
  fr: >-
    Le premier hydrant est à la distance de l’entrée que fixent les tableaux 2 et 3, par un chemin d’au
    moins {width_m} m ; pour l’industrie, à moins de {industry_m} m de chaque cellule.
  en: >-
    The first hydrant is within the distance of the entrance that tables 2 and 3 set, by a path at least
    {width_m} m wide; for industry, under {industry_m} m from each cell.
reading:
  fr: Sans hydrant, la distance est celle du point d’eau. Le tableau 4 ne fixe pas de largeur de chemin.
  en: With no hydrant, the distance is that of the water point. Table 4 sets no width of path.
remedy:
  fr: Rapprochez un hydrant de l’entrée, ou élargissez le chemin.
  en: Bring a hydrant nearer the entrance, or widen the path.
examples:
  given: {detailed_method: true, case_by_case: false, industrial: false, tabled_distance_m: 150, path_width_m: 1.8}
  pass: [{hydrant_distance_m: 150}, {industrial: true, hydrant_distance_m: 99.9}]
  fail:
    - {hydrant_distance_m: 150.1}
    - {hydrant_distance_m: 20, path_width_m: 1.79}
    - {industrial: true, hydrant_distance_m: 100}
  missing_data: [{}]
