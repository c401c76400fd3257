id: demand.influence-zone
title:
  fr: Zone d’influence
  en: Zone of influence
sections: ["7.6.1.1"]
level: recommended
scope: [system]
applies_to: study
when: {zone: rural}
parameters:
  width_m: {value: 500, unit: m}
require:
  - {fact: influence_zone, is: true}
requirement:
  fr: >-
    Les maisons sont comptées jusqu’à {width_m} m de chaque côté du tracé, ou jusqu’à des limites
    naturelles.
  en: Houses are counted up to {width_m} m on each side of the route, or up to natural limits.
remedy:
  fr: Délimitez la zone avec la population, comptez-y les maisons et joignez la carte.
  en: Draw the zone with the population, count its houses and annex the map.
examples:
  given: {zone: rural}
  pass: [{influence_zone: true}]
  warning: [{influence_zone: false}]
  missing_data: [{}]
  not_applicable: [{zone: urban}]
