id: velocity.distribution-minimum
title:
  fr: Vitesse minimale dans la distribution
  en: Minimum velocity in the distribution
sections: ["6"]
level: recommended
scope: [system]
applies_to: pipe
when: {role: main, in_service: true, dummy: false}
parameters:
  minimum_m_s: {value: 0.25, unit: m/s, tighten: up}
require:
  - {fact: peak_velocity_m_s, at_least: minimum_m_s}
requirement:
  fr: En pointe, la vitesse dans les conduites principales de distribution atteint {minimum_m_s} m/s.
  en: At the peak, the velocity in distribution mains reaches {minimum_m_s} m/s.
reading:
  fr: >-
    Le diamètre minimal et les débits d’incendie rendent cette vitesse inaccessible sur les petites
    conduites. Nous en faisons une recommandation.
  en: >-
    The minimum diameter and fire flows put this velocity out of reach on small mains. We make it a
    recommendation.
remedy:
  fr: Réduisez le diamètre si les autres règles le permettent ; sinon prévoyez des purges régulières.
  en: Reduce the diameter if the other rules allow; otherwise plan regular flushing.
examples:
  given: {role: main, in_service: true, dummy: false}
  pass: [{peak_velocity_m_s: 0.25}]
  warning: [{peak_velocity_m_s: 0.24}]
  not_applicable: [{role: connection, peak_velocity_m_s: 0.1}, {in_service: false, peak_velocity_m_s: 0}]
