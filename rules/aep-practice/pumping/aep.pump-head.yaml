id: aep.pump-head
title:
  fr: Hauteur de la pompe
  en: Head of the pump
sections: ["III.3.1", "III.3.2"]
level: recommended
scope: [system]
applies_to: pump
parameters:
  singular_loss_percent: {value: 10, unit: "%", tighten: up}
require:
  - {fact: head_m, at_least: total_head_m}
requirement:
  fr: >-
    La pompe donne la hauteur géométrique et les pertes linéaires majorées de {singular_loss_percent} %.
  en: The pump gives the static head and the linear losses raised by {singular_loss_percent} %.
reading:
  fr: Les pertes sont celles de Colebrook, à la rugosité du fascicule.
  en: Losses are Colebrook’s, at the fascicule’s roughness.
remedy:
  fr: Choisissez une pompe plus forte, ou une conduite plus large.
  en: Choose a stronger pump, or a wider main.
examples:
  given: {total_head_m: 149}
  pass: [{head_m: 149}]
  warning: [{head_m: 148.9}]
