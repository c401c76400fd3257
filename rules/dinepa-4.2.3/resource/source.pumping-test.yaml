id: source.pumping-test
title:
  fr: Essai de pompage
  en: Pumping test
sections: ["7.6.1.2"]
level: mandatory
scope: [system]
applies_to: source
when: {zone: rural, kind: [borehole, well], needs_test: true}
parameters:
  steps: {value: 4, tighten: up}
  step_h: {value: 1, unit: h, tighten: up}
  rest_h: {value: 1, unit: h, tighten: up}
  constant_h: {value: 24, unit: h, tighten: up}
require:
  - {fact: test_steps, at_least: steps}
  - {fact: steps_rise, is: true}
  - {fact: shortest_step_h, at_least: step_h}
  - {fact: shortest_rest_h, at_least: rest_h}
  - {fact: constant_test_h, at_least: constant_h}
  - {fact: test_annexed, is: true}
requirement:
  fr: >-
    Un forage, ou un puits pompé, est essayé par {steps} paliers croissants de {step_h} h, séparés d’arrêts de {rest_h} h, puis
    pendant {constant_h} h à débit constant. Mesures et interprétation sont annexées.
  en: >-
    A borehole, or a pumped well, is tested by {steps} rising steps of {step_h} h with rests of {rest_h} h between them, then
    for {constant_h} h at a constant rate. The data and their interpretation are annexed.
remedy:
  fr: Refaites ou complétez l’essai, et joignez-le à l’étude.
  en: Repeat or complete the test, and annex it to the study.
examples:
  given:
    {zone: rural, kind: borehole, needs_test: true, test_steps: 4, steps_rise: true, shortest_step_h: 1, shortest_rest_h: 1,
     constant_test_h: 24, test_annexed: true}
  pass: [{}, {kind: well}]
  fail:
    - {test_steps: 3}
    - {steps_rise: false}
    - {shortest_step_h: 0.9}
    - {shortest_rest_h: 0.9}
    - {constant_test_h: 23.9}
    - {test_annexed: false}
  missing_data: [{constant_test_h: null}, {kind: null}]
  not_applicable: [{kind: spring}, {kind: well, needs_test: false}, {zone: urban}]
