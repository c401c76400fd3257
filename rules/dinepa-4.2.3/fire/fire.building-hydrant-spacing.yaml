id: fire.building-hydrant-spacing
title:
  fr: Espacement des hydrants d’un bâtiment
  en: Spacing of a building’s hydrants
sections: ["9.2.2", "9.2.3", "9.2.4"]
level: mandatory
scope: [fire]
applies_to: building
when: {detailed_method: true, case_by_case: false, hydrant_count: {above: 1}}
parameters:
  maximum_m: {value: 200, unit: m, tighten: down}
  industry_m: {value: 150, unit: m, tighten: down}
require:
  - {when: {industrial: false}, fact: hydrant_spacing_m, at_most: maximum_m}
  - {when: {industrial: true}, fact: hydrant_spacing_m, at_most: industry_m}
requirement:
  fr: >-
    Les hydrants d’un bâtiment sont à {maximum_m} m au plus l’un de l’autre, ou {industry_m} m pour
    l’industrie.
  en: A building’s hydrants are at most {maximum_m} m apart, or {industry_m} m for industry.
reading:
  fr: La limite vaut d’un hydrant au suivant, le long des conduites, sauf distance déclarée par la voie.
  en: The limit holds from one hydrant to the next, along the pipes unless a road distance is declared.
remedy:
  fr: Rapprochez les hydrants, ou ajoutez-en un entre eux.
  en: Bring the hydrants closer, or add one between them.
examples:
  given: {detailed_method: true, case_by_case: false, hydrant_count: 2, industrial: false}
  pass: [{hydrant_spacing_m: 200}, {industrial: true, hydrant_spacing_m: 150}]
  fail: [{hydrant_spacing_m: 200.1}, {industrial: true, hydrant_spacing_m: 150.1}]
  not_applicable: [{hydrant_count: 1}]
