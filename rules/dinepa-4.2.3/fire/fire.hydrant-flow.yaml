id: fire.hydrant-flow
title:
  fr: Débit des hydrants
  en: Flow at hydrants
sections: ["9.1"]
level: mandatory
scope: [fire]
applies_to: hydrant
when: {hydrant_defence: true}
parameters:
  flow_l_s: {value: 17, unit: l/s, tighten: up}
  pressure_mce: {value: 10, unit: mCE, tighten: up}
require:
  - {fact: supplied, is: true}
  - when: {supplied: true}
    fact: residual_pressure_mce
    at_least: pressure_mce
    advice:
      - fr: Sous {pressure_mce} mCE, il ne donne que {available_flow_l_s:1} l/s.
        en: At {pressure_mce} mCE it gives only {available_flow_l_s:1} l/s.
requirement:
  fr: Chaque hydrant donne {flow_l_s} l/s sous {pressure_mce} mCE.
  en: Each hydrant gives {flow_l_s} l/s at {pressure_mce} mCE.
reading:
  fr: Les hydrants sont essayés un à un, pendant la pointe et sur la base réglementaire.
  en: The hydrants are tried one at a time, during the peak and on the regulatory basis.
remedy:
  fr: >-
    Agrandissez ou maillez les conduites qui y mènent, ou déplacez l’hydrant ; conformite fire-map montre
    où.
  en: Enlarge or loop the pipes that lead to it, or move the hydrant; conformite fire-map shows where.
examples:
  given: {hydrant_defence: true, supplied: true}
  pass: [{residual_pressure_mce: 10}]
  fail: [{residual_pressure_mce: 9.99}, {supplied: false}]
  missing_data: [{}]
  not_applicable: [{hydrant_defence: false}]
