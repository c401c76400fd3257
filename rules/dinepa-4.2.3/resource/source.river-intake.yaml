id: source.river-intake
title:
  fr: Prise en rivière
  en: River intake
sections: ["13"]
level: mandatory
scope: [system]
applies_to: source
when: {kind: river}
require:
  - {fact: upstream_of_settlements, is: true}
requirement:
  fr: La prise est en amont des agglomérations.
  en: The intake is upstream of settlements.
remedy:
  fr: Déplacez la prise en amont de toute habitation.
  en: Move the intake upstream of all dwellings.
examples:
  given: {kind: river}
  pass: [{upstream_of_settlements: true}]
  fail: [{upstream_of_settlements: false}]
  missing_data: [{}]
  not_applicable: [{kind: spring}]
