id: source.flood-flow
title:
  fr: Débit de crue d’une source
  en: Flood flow of a spring
sections: ["7.6.1.2"]
level: recommended
scope: [system]
applies_to: source
when: {kind: spring}
require:
  - {fact: flood_flow, is: true}
requirement:
  fr: Les ouvrages du captage admettent le débit de la source en saison des pluies.
  en: The works of the intake can take the spring’s flow in the rainy season.
reading:
  fr: >-
    Le texte ne dit pas quels ouvrages sont visés : nous en faisons une recommandation.
  en: The text does not say which works it means, so we make it a recommendation.
remedy:
  fr: Dimensionnez le trop-plein sur le plus fort débit mesuré.
  en: Size the overflow for the highest flow measured.
examples:
  given: {kind: spring}
  pass: [{flood_flow: true}]
  warning: [{flood_flow: false}]
  not_applicable: [{kind: well}]
