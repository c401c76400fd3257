id: quality.treatment
title:
  fr: Traitement de l’eau
  en: Water treatment
sections: ["3", "3.1"]
level: mandatory
scope: [system]
applies_to: study
require:
  - {fact: water_treatment, is: true}
requirement:
  fr: L’étude propose un traitement qui tient l’eau aux normes du MSPP.
  en: The study proposes treatment that keeps the water to the MSPP’s standards.
remedy:
  fr: Décrivez le traitement, d’après une analyse de l’eau brute.
  en: Describe the treatment, from an analysis of the raw water.
examples:
  pass: [{water_treatment: true}]
  fail: [{water_treatment: false}]
  missing_data: [{}]
