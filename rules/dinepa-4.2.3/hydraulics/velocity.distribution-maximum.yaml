id: velocity.distribution-maximum
title:
  fr: Vitesse maximale dans la distribution
  en: Maximum velocity in the distribution
sections: ["6"]
level: mandatory
scope: [system]
applies_to: pipe
when: {role: main, in_service: true, dummy: false}
parameters:
  maximum_m_s: {value: 1, unit: m/s, tighten: down}
require:
  - fact: peak_velocity_m_s
    at_most: maximum_m_s
    figures: {bore_mm: ceil(diameter_mm * sqrt(value / limit))}
    advice:
      - fr: À ce débit, il faut un diamètre intérieur d’au moins {bore_mm} mm, au lieu de {diameter_mm}.
        en: At this flow the bore must be at least {bore_mm} mm, in place of {diameter_mm}.
requirement:
  fr: En pointe, la vitesse dans les conduites principales de distribution ne dépasse pas {maximum_m_s} m/s.
  en: At the peak, the velocity in distribution mains does not exceed {maximum_m_s} m/s.
reading:
  fr: >-
    Toute conduite de distribution est principale, sauf si l’étude la déclare secondaire ou branchement ; le
    rapport cite ces déclarations. Ni la sortie d’un réservoir ni ce qui alimente une principale n’est
    secondaire.
  en: >-
    Every distribution pipe is a main, unless the study declares it secondary or a connection; the report
    lists those declarations. Neither a tank’s outlet nor what feeds a main is secondary.
remedy:
  fr: >-
    Agrandissez ces conduites. Dans une maille les débits changeront : relancez la vérification.
  en: Enlarge these pipes. In a loop the flows will shift, so run the check again.
examples:
  given: {role: main, in_service: true, dummy: false}
  pass: [{peak_velocity_m_s: 1}]
  fail: [{peak_velocity_m_s: 1.01}]
  missing_data: [{}]
  not_applicable: [{role: secondary, peak_velocity_m_s: 1.4}, {role: adduction, peak_velocity_m_s: 1.4}]
