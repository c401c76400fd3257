id: hot-water.return-pipes
title:
  fr: Conduites de retour
  en: Return pipes
sections: ["III-6-1", "III-6-6"]
level: recommended
scope: [indoor]
applies_to: return_pipe
parameters:
  simultaneity: {value: 1}  # over the root of one less than the fixtures, even in a collective building
  most_m_s: {value: 1.5, unit: m/s, tighten: down}
require:
  - {fact: velocity_m_s, at_most: most_m_s}
requirement:
  fr: Au débit probable du tronçon aller, la vitesse de retour ne dépasse pas {most_m_s} m/s.
  en: At the probable flow of its supply section, the return velocity does not exceed {most_m_s} m/s.
remedy:
  fr: Agrandissez la conduite de retour.
  en: Enlarge the return pipe.
examples:
  pass: [{velocity_m_s: 1.5}]
  warning: [{velocity_m_s: 1.51}]
