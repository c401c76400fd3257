id: source.lake-intake
title:
  fr: Prise en lac
  en: Lake intake
sections: ["13"]
level: recommended
scope: [system]
applies_to: source
when: {kind: lake}
parameters:
  maximum_c: {value: 15, unit: °C, tighten: down}
require:
  - {fact: intake_temperature_c, at_most: maximum_c}
requirement:
  fr: L’eau est prise à une profondeur où elle ne dépasse pas {maximum_c} °C.
  en: Water is drawn at a depth where it is no warmer than {maximum_c} °C.
reading:
  fr: >-
    Le lexique l’écrit comme une obligation. Nous en faisons une recommandation, car une eau si froide est
    hors d’atteinte dans la plupart des lacs tropicaux.
  en: >-
    The glossary words this as an obligation. We make it a recommendation, since water so cold is out of
    reach in most tropical lakes.
remedy:
  fr: Descendez la prise, ou renforcez la désinfection.
  en: Lower the intake, or strengthen the disinfection.
examples:
  given: {kind: lake}
  pass: [{intake_temperature_c: 15}]
  warning: [{intake_temperature_c: 15.1}]
  not_applicable: [{kind: river}]
