id: aep.surge-vacuum
title:
  fr: Dépression du coup de bélier
  en: Surge against cavitation
sections: ["II.3.3.3"]
level: recommended
scope: [system]
applies_to: pump
require:
  - {when: {lowest_surge_mce: {at_least: 0}}, fact: lowest_surge_mce, at_least: 0}
  - when: {lowest_surge_mce: {below: 0}}
    fact: lowest_surge_mce
    above: vapour_m - atmosphere_m
    unless: surge_protection
requirement:
  fr: >-
    La hauteur géométrique moins le coup de bélier reste au-dessus de la pression de vapeur, sauf
    anti-bélier.
  en: The static head less the surge stays above the vapour pressure, unless there is surge protection.
reading:
  fr: Seule la sortie de la pompe est jugée. Un point haut de la conduite peut caviter avant.
  en: Only the pump’s outlet is judged. A high point of the main may cavitate sooner.
remedy:
  fr: Prévoyez un anti-bélier, ou réduisez la vitesse.
  en: Provide surge protection, or lower the velocity.
examples:
  pass: [{lowest_surge_mce: 0}, {lowest_surge_mce: -8.9, atmosphere_m: 9.3, vapour_m: 0.3}]
  warning: [{lowest_surge_mce: -9, atmosphere_m: 9.3, vapour_m: 0.3}]
