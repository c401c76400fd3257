id: source.large-borehole
title:
  fr: Grand forage
  en: Large borehole
sections: ["7.6.1.2"]
level: informative
scope: [system]
applies_to: source
when: {kind: borehole}
parameters:
  diameter_in: {value: 10, unit: in, tighten: down}
  flow_m3_h: {value: 50, unit: m3/h, tighten: down}
require:
  - {fact: borehole_diameter_in, at_most: diameter_in}
  - {fact: operating_flow_m3_h, at_most: flow_m3_h}
requirement:
  fr: Au-delà de {diameter_in} pouces ou de {flow_m3_h} m³/h, un essai plus long peut être demandé.
  en: Above {diameter_in} inches or {flow_m3_h} m³/h, a longer test may be asked for.
remedy:
  fr: Convenez de la durée de l’essai avec la DINEPA.
  en: Agree the length of the test with DINEPA.
examples:
  given: {kind: borehole, borehole_diameter_in: 10, operating_flow_m3_h: 50}
  pass: [{}]
  info: [{borehole_diameter_in: 10.1}, {operating_flow_m3_h: 50.1}]
  not_applicable: [{kind: well}]
