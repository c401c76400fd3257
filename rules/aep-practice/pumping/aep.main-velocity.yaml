id: aep.main-velocity
title:
  fr: Vitesse dans le refoulement
  en: Velocity in the pumping main
sections: ["II.3.1"]
level: recommended
scope: [system]
applies_to: pump
parameters:
  least_m_s: {value: 0.5, unit: m/s, tighten: up}
  most_m_s: {value: 1.5, unit: m/s, tighten: down}
require:
  - {fact: velocity_m_s, at_least: least_m_s, at_most: most_m_s}
requirement:
  fr: Au débit de pompage, la vitesse est de {least_m_s} à {most_m_s} m/s.
  en: At the pumping flow the velocity is {least_m_s} to {most_m_s} m/s.
remedy:
  fr: Changez le diamètre ou la durée de pompage.
  en: Change the diameter or the hours of pumping.
examples:
  pass: [{velocity_m_s: 0.5}, {velocity_m_s: 1.5}]
  warning: [{velocity_m_s: 0.49}, {velocity_m_s: 1.51}]
