id: layout.rising-main
title:
  fr: Profil du refoulement
  en: Profile of a pumping main
sections: ["4.4"]
level: mandatory
scope: [system]
applies_to: pipe
when: {pumping_main: true, in_service: true}
needs: [pump_modelled]
parameters:
  tolerated_fall_m: {value: 0, unit: m}
require:
  - {fact: fall_m, at_most: tolerated_fall_m}
requirement:
  fr: Une conduite de refoulement monte régulièrement vers son réservoir.
  en: A pumping main climbs steadily to its tank.
reading:
  fr: >-
    Aucun tronçon d’adduction entre une pompe et un réservoir ne descend. Un palier est admis ici, et
    signalé par layout.slope.
  en: >-
    No adduction pipe between a pump and a tank goes down. A level pipe is allowed here, and reported by
    layout.slope.
remedy:
  fr: Reprenez le tracé pour supprimer la contre-pente, ou placez le réservoir au sommet.
  en: Change the route to remove the fall, or put the tank on the summit.
examples:
  given: {pumping_main: true, in_service: true, pump_modelled: true}
  pass: [{fall_m: 0}]
  fail: [{fall_m: 0.01}]
  missing_data: [{pumping_main: false, pump_modelled: null}]
  not_applicable: [{pumping_main: false, fall_m: 5}]
