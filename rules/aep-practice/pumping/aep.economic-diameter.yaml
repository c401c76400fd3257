id: aep.economic-diameter
title:
  fr: Diamètre économique (Bonin, Bresse)
  en: Economic diameter (Bonin, Bresse)
sections: ["II.3.1"]
level: informative
scope: [system]
applies_to: pump
parameters:
  bonin: {value: 1}
  bresse: {value: 1.5}
require:
  - {fact: main_diameter_mm, at_least: bonin_mm, at_most: bresse_mm}
requirement:
  fr: Le diamètre du refoulement est entre {bonin} √Q et {bresse} √Q.
  en: The bore of the main lies between {bonin} √Q and {bresse} √Q.
remedy:
  fr: Comparez les coûts de pose et d’énergie des diamètres voisins.
  en: Compare the laying and energy costs of the nearby sizes.
examples:
  given: {bonin_mm: 234, bresse_mm: 351}
  pass: [{main_diameter_mm: 234}, {main_diameter_mm: 351}]
  info: [{main_diameter_mm: 233}, {main_diameter_mm: 352}]
