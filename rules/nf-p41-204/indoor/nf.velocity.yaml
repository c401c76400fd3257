id: nf.velocity
title:
  fr: Vitesse (NF P 41-204)
  en: Velocity (NF P 41-204)
sections: ["III.4.3", "III.5"]
level: recommended
scope: [indoor]
applies_to: section
when: {method: nf_p41_204}
parameters:
  least_m_s: {value: 0.5, unit: m/s, tighten: up}
  most_m_s: {value: 1.5, unit: m/s, tighten: down}
  design_m_s: {value: 1.5, unit: m/s}  # where the study states none
require:
  - fact: velocity_m_s
    at_least: least_m_s
    at_most: most_m_s
    advice:
      - fr: À la vitesse de conception, il faut {design_diameter_mm:1} mm intérieurs ; il en a {bore_mm}.
        en: At the design velocity it needs a bore of {design_diameter_mm:1} mm; it has {bore_mm}.
requirement:
  fr: Au débit probable, la vitesse est de {least_m_s} à {most_m_s} m/s.
  en: At the probable flow the velocity is {least_m_s} to {most_m_s} m/s.
remedy:
  fr: Changez le diamètre.
  en: Change the diameter.
examples:
  given: {method: nf_p41_204}
  pass: [{velocity_m_s: 0.5}, {velocity_m_s: 1.5}]
  warning: [{velocity_m_s: 0.49}, {velocity_m_s: 1.51}]
