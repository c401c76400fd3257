id: layout.reuse
title:
  fr: Réemploi de l’existant
  en: Reuse of existing works
sections: ["7.6.1.3"]
level: recommended
scope: [system]
applies_to: study
when: {zone: rural, existing_works: true}
require:
  - {fact: reuse, is: true}
requirement:
  fr: Les ouvrages existants sont réemployés quand leur état le permet.
  en: Existing works are reused where their condition allows.
remedy:
  fr: Joignez le diagnostic des ouvrages existants et dites lesquels sont gardés.
  en: Annex the survey of existing works and say which are kept.
examples:
  given: {zone: rural, existing_works: true}
  pass: [{reuse: true}]
  warning: [{reuse: false}]
  not_applicable: [{existing_works: false}]
