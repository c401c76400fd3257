id: aep.tank-depth
title:
  fr: Hauteur d’eau du réservoir
  en: Depth of water in the tank
sections: ["II.3.4.2"]
level: informative
scope: [system]
applies_to: tank
parameters:
  least_m: {value: 3, unit: m}
  most_m: {value: 6, unit: m}
require:
  - {fact: depth_m, at_least: least_m, at_most: most_m}
requirement:
  fr: La hauteur d’eau est d’ordinaire de {least_m} à {most_m} m.
  en: The depth of water is usually {least_m} to {most_m} m.
remedy:
  fr: Comparez le coût d’autres proportions.
  en: Compare the cost of other proportions.
examples:
  pass: [{depth_m: 3}, {depth_m: 6}]
  info: [{depth_m: 2.9}, {depth_m: 6.1}]
