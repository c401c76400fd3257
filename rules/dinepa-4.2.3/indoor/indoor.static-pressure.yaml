id: indoor.static-pressure
title:
  fr: Pression statique aux robinets
  en: Static pressure at taps
sections: ["11.2.3"]
level: mandatory
scope: [indoor]
applies_to: section
when: {has_taps: true}
parameters:
  maximum_bar: {value: 5, unit: bar, tighten: down}
  outdoor_bar: {value: 10, unit: bar, tighten: down}
require:
  - {when: {outdoor_taps_only: false}, fact: static_pressure_bar, at_most: maximum_bar}
  - {when: {outdoor_taps_only: true}, fact: static_pressure_bar, at_most: outdoor_bar}
requirement:
  fr: >-
    La pression statique ne dépasse pas {maximum_bar} bar aux robinets, ni {outdoor_bar} bar à ceux du
    jardin ou du garage.
  en: >-
    Static pressure does not exceed {maximum_bar} bar at taps, or {outdoor_bar} bar at garden and garage
    taps.
reading:
  fr: Si l’étude ne donne qu’une pression à l’entrée, elle sert aussi de pression statique.
  en: If the study gives a single pressure at the inlet, it serves as the static pressure too.
remedy:
  fr: Posez un réducteur de pression à l’entrée, ou aux étages bas.
  en: Fit a pressure reducer at the inlet, or on the lower floors.
examples:
  given: {has_taps: true, outdoor_taps_only: false}
  pass: [{static_pressure_bar: 5}, {outdoor_taps_only: true, static_pressure_bar: 10}]
  fail: [{static_pressure_bar: 5.01}, {outdoor_taps_only: true, static_pressure_bar: 10.01}]
  missing_data: [{}]
  not_applicable: [{has_taps: false, static_pressure_bar: 8}]
