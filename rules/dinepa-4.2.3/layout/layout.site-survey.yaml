id: layout.site-survey
title:
  fr: Reconnaissance du terrain
  en: Survey of the site
sections: ["1"]
level: recommended
scope: [system]
applies_to: study
require:
  - {fact: site_survey, is: true}
requirement:
  fr: L’étude analyse les sols et l’eau, et repère les ouvrages enterrés proches du tracé.
  en: The study analyses the soils and the water, and locates the buried works near the route.
reading:
  fr: >-
    Cette étape figure dans l’introduction, sans critère : nous en faisons une recommandation.
  en: This step stands in the introduction, with no criterion, so we make it a recommendation.
remedy:
  fr: Joignez le compte rendu de la reconnaissance.
  en: Annex the report of the survey.
examples:
  pass: [{site_survey: true}]
  warning: [{site_survey: false}]
  missing_data: [{}]
