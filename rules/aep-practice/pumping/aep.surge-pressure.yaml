id: aep.surge-pressure
title:
  fr: Surpression du coup de bélier
  en: Surge against the pipe’s rating
sections: ["II.3.3.3"]
level: recommended
scope: [system]
applies_to: pump
parameters:
  mce_per_bar: {value: 10}
tables:
  allievi:  # formula II.26 and table II-5
    speed: 9900
    water: 48.3
    k: {galvanised_steel: 0.5, lined_steel: 0.5, ductile_iron: 0.59, cast_iron: 1, asbestos_cement: 4, concrete: 5, pvc: 33, pehd: 83}
require:
  - {fact: highest_surge_mce, at_most: main_pn_bar * mce_per_bar, unless: surge_protection}
requirement:
  fr: >-
    La hauteur géométrique plus le coup de bélier reste dans la pression admissible, sauf anti-bélier.
  en: The static head plus the surge stays within the rating, unless there is surge protection.
reading:
  fr: >-
    La source imprime K + D/e dans la formule d’Allievi, qui veut K × D/e ; et L/a pour l’aller-retour, qui
    dure 2L/a.
  en: >-
    The source prints K + D/e in Allievi’s formula, which takes K × D/e; and L/a for the round trip, which
    lasts 2L/a.
remedy:
  fr: Montez en classe de pression, ou prévoyez un anti-bélier.
  en: Take a higher pressure class, or provide surge protection.
examples:
  given: {main_pn_bar: 16}
  pass: [{highest_surge_mce: 160}, {highest_surge_mce: 200, surge_protection: true}]
  warning: [{highest_surge_mce: 160.1}]
