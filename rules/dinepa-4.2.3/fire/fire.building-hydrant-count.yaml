id: fire.building-hydrant-count
title:
  fr: Nombre d’hydrants d’un bâtiment
  en: Number of hydrants of a building
sections: ["9.2.2"]
level: informative
scope: [fire]
applies_to: building
when: {detailed_method: true, count_is_tabled: true}
require:
  - {fact: hydrant_count, at_least: tabled_hydrants}
requirement:
  fr: Le tableau 2 indique un nombre d’hydrants, sous réserve du débit.
  en: Table 2 suggests a number of hydrants, subject to the flow.
remedy:
  fr: Vérifiez avec les pompiers que les hydrants prévus peuvent passer tout le débit.
  en: Check with the fire service that the hydrants provided can pass the whole flow.
examples:
  given: {detailed_method: true, count_is_tabled: true, tabled_hydrants: 2}
  pass: [{hydrant_count: 2}]
  info: [{hydrant_count: 1}]
  not_applicable: [{count_is_tabled: false}]
