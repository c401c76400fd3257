id: layout.slope
title:
  fr: Pentes de l’adduction
  en: Slopes of the adduction
sections: ["4.4"]
level: recommended
scope: [system]
applies_to: pipe
when: {role: adduction, in_service: true, dummy: false}
parameters:
  rise_per_mille: {value: 2, unit: ‰, tighten: up}
  fall_per_mille: {value: 4, unit: ‰, tighten: up}
require:
  - {when: {descends: false}, fact: slope_per_mille, at_least: rise_per_mille}
  - {when: {descends: true}, fact: slope_per_mille, at_least: fall_per_mille}
requirement:
  fr: >-
    Dans le sens de l’écoulement, l’adduction monte d’au moins {rise_per_mille} ‰ ou descend d’au moins
    {fall_per_mille} ‰.
  en: >-
    In the direction of flow, the adduction rises by at least {rise_per_mille} ‰ or falls by at least
    {fall_per_mille} ‰.
reading:
  fr: >-
    Le texte donne des plages, pour que l’air gagne les points hauts. Le relief impose souvent plus, et nous
    n’en gardons que le bas. Un tronçon plat compte comme une montée.
  en: >-
    The text gives ranges, so that air makes its way to the high points. The ground often imposes more, so
    we keep only their lower ends. A level pipe counts as a rise.
remedy:
  fr: Donnez au fond de fouille un profil en dents de scie.
  en: Give the bed of the trench a saw-tooth profile.
examples:
  given: {role: adduction, in_service: true, dummy: false}
  pass: [{descends: false, slope_per_mille: 2}, {descends: true, slope_per_mille: 4}]
  warning: [{descends: false, slope_per_mille: 1.9}, {descends: true, slope_per_mille: 3.9}]
  not_applicable: [{role: main}]
