id: velocity.adduction
title:
  fr: Vitesse dans l’adduction
  en: Velocity in the adduction
sections: ["6"]
level: mandatory
scope: [system]
applies_to: pipe
when: {role: adduction, in_service: true}
needs: [adduction_modelled]
parameters:
  minimum_m_s: {value: 0.5, unit: m/s, tighten: up}
  maximum_m_s: {value: 1.5, unit: m/s, tighten: down}
require:
  - fact: highest_velocity_m_s
    at_least: minimum_m_s
    figures: {bore_mm: floor(diameter_mm * sqrt(value / limit))}
    advice:
      - fr: À ce débit, il faut un diamètre intérieur d’au plus {bore_mm} mm, au lieu de {diameter_mm}.
        en: At this flow the bore must be at most {bore_mm} mm, in place of {diameter_mm}.
  - fact: highest_velocity_m_s
    at_most: maximum_m_s
    figures: {bore_mm: ceil(diameter_mm * sqrt(value / limit))}
    advice:
      - fr: À ce débit, il faut un diamètre intérieur d’au moins {bore_mm} mm, au lieu de {diameter_mm}.
        en: At this flow the bore must be at least {bore_mm} mm, in place of {diameter_mm}.
requirement:
  fr: Dans l’adduction, la vitesse est de {minimum_m_s} à {maximum_m_s} m/s.
  en: In the adduction the velocity is {minimum_m_s} to {maximum_m_s} m/s.
reading:
  fr: >-
    La vitesse est prise au plus fort débit du modèle soumis. Sans rôle déclaré, une conduite est
    d’adduction si elle mène d’une ressource à un réservoir sans livraison en route.
  en: >-
    The velocity is taken at the highest flow of the submitted model. With no declared role, a pipe is
    adduction if it leads from a source to a tank with no delivery on the way.
remedy:
  fr: Changez le diamètre, ou réglez le débit par la pompe ou par une vanne.
  en: Change the diameter, or set the flow by the pump or by a valve.
examples:
  given: {role: adduction, in_service: true, adduction_modelled: true}
  pass: [{highest_velocity_m_s: 0.5}, {highest_velocity_m_s: 1.5}]
  fail: [{highest_velocity_m_s: 0.49}, {highest_velocity_m_s: 1.51}]
  missing_data: [{}, {role: main, adduction_modelled: null}]
  not_applicable: [{role: main, highest_velocity_m_s: 0.1}]
