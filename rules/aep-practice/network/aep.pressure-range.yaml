id: aep.pressure-range
title:
  fr: Plage de pression
  en: Range of pressure
sections: ["III.3.4"]
level: recommended
scope: [system]
applies_to: node
when: {delivery: true}
parameters:
  least_mce: {value: 10, unit: mCE, tighten: up}
  most_mce: {value: 60, unit: mCE, tighten: down}
require:
  - {fact: peak_pressure_mce, at_least: least_mce}
  - {fact: static_pressure_mce, at_most: most_mce}
requirement:
  fr: Un point de livraison a au moins {least_mce} mCE en pointe, et au plus {most_mce} mCE à l’arrêt.
  en: A delivery point has at least {least_mce} mCE at the peak, and at most {most_mce} mCE at rest.
remedy:
  fr: Relevez le réservoir, ou étagez le réseau.
  en: Raise the tank, or split the network into zones.
examples:
  given: {delivery: true, peak_pressure_mce: 10, static_pressure_mce: 60}
  pass: [{}]
  warning: [{peak_pressure_mce: 9.9}, {static_pressure_mce: 60.1}]
