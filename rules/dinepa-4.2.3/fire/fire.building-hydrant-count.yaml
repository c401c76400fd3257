id: fire.building-hydrant-count
title:
  fr: Nombre d’hydrants d’un bâtiment
  en: Number of hydrants of a building
sections: ["9.2.2", "9.2.3", "9.2.4"]
level: recommended
scope: [fire]
applies_to: building
when: {detailed_method: true, case_by_case: false}
parameters:
  hydrant_m3_h: {value: 60, unit: m3/h}
require:
  - {fact: hydrant_count, at_least: needed_hydrants}
requirement:
  fr: Un bâtiment a un hydrant par {hydrant_m3_h} m³/h du débit que ses points d’eau ne donnent pas.
  en: A building has one hydrant for each {hydrant_m3_h} m³/h of the flow that its water points do not give.
reading:
  fr: >-
    Le tableau 2 compte {hydrant_m3_h} m³/h par hydrant de 100 mm, à titre indicatif. Nous l’étendons aux ERP et
    à l’industrie, car le modèle donne le débit de la conduite, et non celui que l’appareil laisse passer.
  en: >-
    Table 2 counts {hydrant_m3_h} m³/h for a hydrant of 100 mm, as a guide. We extend that to public buildings
    and industry, since the model gives the flow of the pipe, and not what the hydrant itself can pass.
remedy:
  fr: Ajoutez des hydrants, ou vérifiez avec les pompiers que ceux prévus peuvent passer tout le débit.
  en: Add hydrants, or check with the fire service that those provided can pass the whole flow.
examples:
  given: {detailed_method: true, case_by_case: false, needed_hydrants: 2}
  pass: [{hydrant_count: 2}]
  warning: [{hydrant_count: 1}]
  not_applicable: [{case_by_case: true}, {detailed_method: false}]
