id: diameter.bresse
title:
  fr: Diamètre de Bresse
  en: Bresse’s diameter
sections: ["8"]
level: informative
scope: [system]
applies_to: pipe
when: {role: adduction, in_service: true}
parameters:
  coefficient: {value: 1.5}
  size_step: {value: 1.25, tighten: down}
require:
  - fact: diameter_mm
    at_least: 1000 * coefficient * sqrt(highest_flow_l_s / 1000) / size_step
    at_most: 1000 * coefficient * sqrt(highest_flow_l_s / 1000) * size_step
    figures: {bresse_mm: 1000 * coefficient * sqrt(highest_flow_l_s / 1000)}
    advice:
      - fr: La formule donne {bresse_mm:0} mm pour {highest_flow_l_s} l/s.
        en: The formula gives {bresse_mm:0} mm for {highest_flow_l_s} l/s.
requirement:
  fr: Le diamètre d’une adduction est voisin de {coefficient} √Q, en mètres et m³/s.
  en: The diameter of an adduction is close to {coefficient} √Q, in metres and m³/s.
reading:
  fr: Nous tenons pour voisin un diamètre à un facteur {size_step} près, soit environ une taille du commerce.
  en: We take as close a diameter within a factor of {size_step}, which is about one trade size.
remedy:
  fr: La formule n’est qu’une première approche ; aucune correction n’est exigée.
  en: The formula is only a first estimate; no correction is required.
examples:
  given: {role: adduction, in_service: true, highest_flow_l_s: 10}
  pass: [{diameter_mm: 120}, {diameter_mm: 187.5}]
  info: [{diameter_mm: 119}, {diameter_mm: 188}]
