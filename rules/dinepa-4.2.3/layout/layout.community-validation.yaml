id: layout.community-validation
title:
  fr: Validation par la population
  en: Validation by the population
sections: ["3.1"]
level: mandatory
scope: [system]
applies_to: study
require:
  - {fact: community_validation, is: true}
requirement:
  fr: La population a validé le schéma, ainsi que le nombre et la place des ouvrages de distribution.
  en: The population has validated the scheme, and the number and sites of the distribution works.
remedy:
  fr: Présentez le schéma en assemblée et joignez le procès-verbal.
  en: Present the scheme at a meeting and annex the minutes.
examples:
  pass: [{community_validation: true}]
  fail: [{community_validation: false}]
  missing_data: [{}]
