id: aep.fire-velocity
title:
  fr: Vitesse pendant un incendie
  en: Velocity during a fire
sections: ["II.4.5"]
level: recommended
scope: [system]
applies_to: pipe
parameters:
  most_m_s: {value: 2.5, unit: m/s, tighten: down}
require:
  - {fact: trial_fire_velocity_m_s, below: most_m_s}
requirement:
  fr: Pendant le même incendie, la vitesse reste sous {most_m_s} m/s.
  en: During the same fire the velocity stays under {most_m_s} m/s.
remedy:
  fr: Agrandissez ces conduites.
  en: Enlarge these pipes.
examples:
  pass: [{trial_fire_velocity_m_s: 2.49}]
  warning: [{trial_fire_velocity_m_s: 2.5}]
