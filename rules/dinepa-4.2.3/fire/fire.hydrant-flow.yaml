id: fire.hydrant-flow
title:
  fr: Débit des hydrants
  en: Flow at hydrants
sections: ["9.1"]
level: mandatory
scope: [fire]
applies_to: hydrant
when: {hydrant_defence: true}
uses: {allowance_m: pressure.negative}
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
  - when: {behind_crest: true}
    fact: crest_pressure_mce
    at_least: -allowance_m
    advice:
      - fr: À ce débit l’air entre en {crest}, et l’hydrant ne donne que {available_flow_l_s:1} l/s.
        en: At this flow air gets in at {crest}, and the hydrant gives only {available_flow_l_s:1} l/s.
requirement:
  fr: Chaque hydrant donne {flow_l_s} l/s sous {pressure_mce} mCE.
  en: Each hydrant gives {flow_l_s} l/s at {pressure_mce} mCE.
reading:
  fr: >-
    Les hydrants sont essayés un à un, pendant la pointe et sur la base réglementaire. L’eau doit franchir
    sans dépression chaque crête sur son chemin.
  en: >-
    The hydrants are tried one at a time, during the peak and on the regulatory basis. The water must pass
    every crest on its way with no vacuum.
remedy:
  fr: >-
    Agrandissez ou maillez les conduites qui y mènent, ou déplacez l’hydrant ; conformite fire-map montre
    où.
  en: Enlarge or loop the pipes that lead to it, or move the hydrant; conformite fire-map shows where.
examples:
  given: {hydrant_defence: true, supplied: true, behind_crest: false}
  pass: [{residual_pressure_mce: 10}]
  fail: [{residual_pressure_mce: 9.99}, {supplied: false}, {residual_pressure_mce: 25, behind_crest: true, crest_pressure_mce: -0.81}]
  missing_data: [{}]
  not_applicable: [{hydrant_defence: false}]
