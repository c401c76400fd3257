id: velocity.pumping-main
title:
  fr: Vitesse économique du refoulement
  en: Economic velocity of a pumping main
sections: ["6"]
level: informative
scope: [system]
applies_to: pipe
when: {pumping_main: true, in_service: true, dummy: false}
parameters:
  low_m_s: {value: 0.8, unit: m/s, tighten: up}
  high_m_s: {value: 1.4, unit: m/s, tighten: down}
require:
  - {fact: highest_velocity_m_s, at_least: low_m_s, at_most: high_m_s}
requirement:
  fr: L’étude économique d’un refoulement conduit d’ordinaire à une vitesse de {low_m_s} à {high_m_s} m/s.
  en: The economic study of a pumping main usually leads to a velocity of {low_m_s} to {high_m_s} m/s.
remedy:
  fr: Vérifiez que l’étude économique justifie ce diamètre.
  en: Check that the economic study supports this diameter.
examples:
  given: {pumping_main: true, in_service: true, dummy: false}
  pass: [{highest_velocity_m_s: 0.8}, {highest_velocity_m_s: 1.4}]
  info: [{highest_velocity_m_s: 0.79}, {highest_velocity_m_s: 1.41}]
  not_applicable: [{pumping_main: false}]
