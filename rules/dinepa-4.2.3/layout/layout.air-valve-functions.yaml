id: layout.air-valve-functions
title:
  fr: Fonctions des ventouses
  en: Functions of air valves
sections: ["4.4"]
level: recommended
scope: [system]
applies_to: high_point
when: {equipped: true}
require:
  - {fact: air_valve_functions, is: true}
requirement:
  fr: Les ventouses dégazent en service, et laissent sortir et entrer l’air à grand débit.
  en: Air valves vent in service, and let air out and in at a high rate.
reading:
  fr: >-
    Le texte décrit ces appareils plus qu’il ne les prescrit : nous en faisons une recommandation.
  en: The text describes these valves more than it prescribes them, so we make it a recommendation.
remedy:
  fr: Prescrivez des ventouses à trois fonctions.
  en: Specify three-function air valves.
examples:
  given: {equipped: true}
  pass: [{air_valve_functions: true}]
  warning: [{air_valve_functions: false}]
  not_applicable: [{equipped: false}]
