id: storage.chlorination
title:
  fr: Chloration
  en: Chlorination
sections: ["7.6.1.3"]
level: mandatory
scope: [system]
applies_to: study
when: {zone: rural}
require:
  - {fact: chlorination, is: true}
requirement:
  fr: L’eau est chlorée aux réservoirs, au chlore en granules (HTH).
  en: Water is chlorinated at the tanks, with granular chlorine (HTH).
remedy:
  fr: Prévoyez un chlorateur à HTH sur chaque réservoir.
  en: Provide an HTH chlorinator at each tank.
examples:
  given: {zone: rural}
  pass: [{chlorination: true}]
  fail: [{chlorination: false}]
  missing_data: [{}]
  not_applicable: [{zone: urban}]
