id: source.treatment
title:
  fr: Ressource sans traitement de la turbidité
  en: A source that needs no turbidity treatment
sections: ["7.6.1.2"]
level: recommended
scope: [system]
applies_to: source
when: {kind: [spring, borehole, well, river, lake]}
uses: {maximum_ntu: source.turbidity}
require:
  - {fact: highest_turbidity_ntu, at_most: maximum_ntu}
requirement:
  fr: >-
    Une ressource qui dépasse {maximum_ntu} NTU est déconseillée, car son traitement coûte cher et
    s’entretient mal.
  en: A source above {maximum_ntu} NTU is discouraged, since treating it is costly and hard to maintain.
remedy:
  fr: Comparez avec une ressource qui reste claire toute l’année.
  en: Compare with a source that stays clear all year.
examples:
  given: {kind: spring}
  not_applicable: [{kind: network}]
  pass: [{highest_turbidity_ntu: 5}]
  warning: [{highest_turbidity_ntu: 5.1, turbidity_treatment: true}]
  missing_data: [{}]
