id: pumping.economic-study
title:
  fr: Étude économique du refoulement
  en: Economic study of the pumping main
sections: ["6"]
level: mandatory
scope: [system]
applies_to: study
when: {pumping: true}
require:
  - {fact: economic_study, is: true}
requirement:
  fr: Le diamètre du refoulement résulte d’une étude qui pèse l’investissement et les frais de pompage.
  en: The diameter of the pumping main comes from a study that weighs investment against pumping costs.
remedy:
  fr: Comparez le coût total de deux ou trois diamètres et joignez le calcul.
  en: Compare the total cost of two or three diameters and annex the calculation.
examples:
  given: {pumping: true}
  pass: [{economic_study: true}]
  fail: [{economic_study: false}]
  missing_data: [{}]
  not_applicable: [{pumping: false}]
