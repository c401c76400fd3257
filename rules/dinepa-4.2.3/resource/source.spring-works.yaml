id: source.spring-works
title:
  fr: Captage d’une source
  en: Spring works
sections: ["13"]
level: mandatory
scope: [system]
applies_to: source
when: {kind: spring}
require:
  - {fact: spring_works, is: true}
requirement:
  fr: >-
    Le captage a une chambre, maçonnée sur roche ou isolée par un lit d’argile sur sol meuble, et un départ
    en PVC.
  en: The intake has a chamber, of masonry on rock or sealed by a clay bed in soft ground, and a PVC outlet.
remedy:
  fr: Dessinez la chambre adaptée au terrain et son départ.
  en: Draw the chamber that suits the ground, and its outlet.
examples:
  given: {kind: spring}
  pass: [{spring_works: true}]
  fail: [{spring_works: false}]
  missing_data: [{}]
  not_applicable: [{kind: well}]
