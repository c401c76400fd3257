id: source.gauging-method
title:
  fr: Méthode de jaugeage
  en: Gauging method
sections: ["7.6.1.2"]
level: mandatory
scope: [system]
applies_to: source
when: {kind: spring}
require:
  - {fact: gauging_method, is: true}
requirement:
  fr: L’étude dit comment le débit de la source a été mesuré, et discute les limites de la méthode.
  en: The study says how the spring’s flow was measured, and discusses the limits of the method.
remedy:
  fr: Décrivez la méthode (seau, seuil, compteur) et son incertitude.
  en: Describe the method (bucket, weir, meter) and its uncertainty.
examples:
  given: {kind: spring}
  pass: [{gauging_method: true}]
  fail: [{gauging_method: false}]
  missing_data: [{}]
  not_applicable: [{kind: lake}]
