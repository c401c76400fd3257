id: storage.chlorine-shelter
title:
  fr: Abri pour le chlore
  en: Chlorine shelter
sections: ["7.6.1.3"]
level: mandatory
scope: [system]
applies_to: study
when: {zone: rural}
require:
  - {fact: chlorine_shelter, is: true}
requirement:
  fr: Un abri reçoit le chlore et le matériel de chloration.
  en: A shelter holds the chlorine and the equipment for dosing it.
remedy:
  fr: Ajoutez l’abri aux plans et au devis.
  en: Add the shelter to the drawings and the estimate.
examples:
  given: {zone: rural}
  pass: [{chlorine_shelter: true}]
  fail: [{chlorine_shelter: false}]
  missing_data: [{}]
  not_applicable: [{zone: urban}]
