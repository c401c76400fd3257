id: aep.velocity-range
title:
  fr: Plage de vitesse en distribution
  en: Range of velocity in the distribution
sections: ["II.4.1", "III.3.4"]
level: recommended
scope: [system]
applies_to: pipe
when: {role: [main, secondary], in_service: true}
parameters:
  least_m_s: {value: 0.5, unit: m/s, tighten: up}
  most_m_s: {value: 1.5, unit: m/s, tighten: down}
require:
  - {fact: peak_velocity_m_s, at_least: least_m_s, at_most: most_m_s}
requirement:
  fr: En pointe, la vitesse est de {least_m_s} à {most_m_s} m/s.
  en: At the peak the velocity is {least_m_s} to {most_m_s} m/s.
remedy:
  fr: Changez le diamètre, ou prévoyez des purges.
  en: Change the diameter, or plan regular flushing.
examples:
  given: {role: main, in_service: true}
  pass: [{peak_velocity_m_s: 0.5}, {peak_velocity_m_s: 1.5}]
  warning: [{peak_velocity_m_s: 0.49}, {peak_velocity_m_s: 1.51}]
