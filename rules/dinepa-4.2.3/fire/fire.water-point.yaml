id: fire.water-point
title:
  fr: Points d’eau
  en: Water points
sections: ["9.1"]
level: mandatory
scope: [fire]
applies_to: water_point
when: {defence: [network, water_points]}
parameters:
  minimum_m3: {value: 120, unit: m3, tighten: up}
require:
  - {fact: volume_m3, at_least: minimum_m3}
  - {fact: access, is: true}
requirement:
  fr: Un point d’eau contient au moins {minimum_m3} m³, et son accès est garanti.
  en: A water point holds at least {minimum_m3} m³, and access to it is guaranteed.
remedy:
  fr: Agrandissez le point d’eau, ou aménagez son accès.
  en: Enlarge the water point, or build its access.
examples:
  given: {defence: water_points, volume_m3: 120, access: true}
  pass: [{}]
  fail: [{volume_m3: 119.9}, {access: false}]
  missing_data: [{access: null}]
  not_applicable: [{defence: none}]
