id: dtu.velocity
title:
  fr: Vitesse limite w(d)
  en: Velocity limit w(d)
sections: ["I.1", "I.3"]
level: recommended
scope: [indoor]
applies_to: section
when: {method: dtu_60_11}
parameters:
  least_m_s: {value: 0.5, unit: m/s, tighten: up}
  most_m_s: {value: 2.5, unit: m/s, tighten: down}
  design_m_s: {value: 1.5, unit: m/s}  # where the study states none
require:
  - fact: velocity_m_s
    at_least: least_m_s
    advice: &advice
      - fr: À la vitesse de conception, il faut {design_diameter_mm:1} mm intérieurs ; il en a {bore_mm}.
        en: At the design velocity it needs a bore of {design_diameter_mm:1} mm; it has {bore_mm}.
  - {when: {bore_mm: {at_most: 16}}, fact: velocity_m_s, at_most: 0.07 * bore_mm, advice: *advice}
  - {when: {bore_mm: {above: 16, at_most: 22}}, fact: velocity_m_s, at_most: 0.066 * bore_mm, advice: *advice}
  - {when: {bore_mm: {above: 22, at_most: 33}}, fact: velocity_m_s, at_most: 0.063 * bore_mm, advice: *advice}
  - {when: {bore_mm: {above: 33, at_most: 40}}, fact: velocity_m_s, at_most: 0.062 * bore_mm, advice: *advice}
  - {when: {bore_mm: {above: 40}}, fact: velocity_m_s, at_most: most_m_s, advice: *advice}
requirement:
  fr: >-
    La vitesse atteint {least_m_s} m/s, et reste sous une limite qui croît avec le diamètre, jusqu’à
    {most_m_s} m/s.
  en: >-
    The velocity reaches {least_m_s} m/s, and stays under a limit that grows with the bore, up to {most_m_s}
    m/s.
reading:
  fr: d est le diamètre intérieur. Entre deux plages de la source, la suivante vaut.
  en: d is the inner diameter. Between two of the source’s ranges, the next one holds.
remedy:
  fr: Changez le diamètre.
  en: Change the diameter.
examples:
  given: {method: dtu_60_11}
  pass:
    - {bore_mm: 16, velocity_m_s: 1.12}
    - {bore_mm: 22, velocity_m_s: 1.452}
    - {bore_mm: 32, velocity_m_s: 2.016}
    - {bore_mm: 40, velocity_m_s: 2.48}
    - {bore_mm: 41, velocity_m_s: 2.5}
    - {bore_mm: 41, velocity_m_s: 0.5}
  warning:
    - {bore_mm: 16, velocity_m_s: 1.13}
    - {bore_mm: 22, velocity_m_s: 1.46}
    - {bore_mm: 32, velocity_m_s: 2.02}
    - {bore_mm: 40, velocity_m_s: 2.49}
    - {bore_mm: 41, velocity_m_s: 2.51}
    - {bore_mm: 41, velocity_m_s: 0.49}
