id: source.well-protection
title:
  fr: Protection d’un puits
  en: Protection of a well
sections: ["13"]
level: mandatory
scope: [system]
applies_to: source
when: {kind: well}
require:
  - {fact: surface_protection, is: true}
requirement:
  fr: La tête du puits le protège des pollutions de surface.
  en: The well’s head protects it from surface pollution.
remedy:
  fr: Prévoyez une margelle, une dalle étanche et un couvercle.
  en: Provide a kerb, a sealed apron and a cover.
examples:
  given: {kind: well}
  pass: [{surface_protection: true}]
  fail: [{surface_protection: false}]
  missing_data: [{}]
  not_applicable: [{kind: borehole}]
