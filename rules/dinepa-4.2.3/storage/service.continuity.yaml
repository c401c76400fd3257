id: service.continuity
title:
  fr: Continuité du service
  en: Continuity of service
sections: ["3"]
level: recommended
scope: [system]
applies_to: study
parameters:
  hours: {value: 24, unit: h/day}
require:
  - {fact: service_hours_day, at_least: hours}
requirement:
  fr: L’eau est distribuée {hours} h par jour.
  en: Water is supplied {hours} h a day.
reading:
  fr: >-
    Un service plus court concentre la même production sur moins d’heures, et augmente d’autant le débit de
    pointe.
  en: A shorter service draws the same production in fewer hours, and raises the peak flow in proportion.
remedy:
  fr: Dimensionnez la ressource et le stockage pour un service continu.
  en: Size the source and the storage for continuous service.
examples:
  pass: [{service_hours_day: 24}]
  warning: [{service_hours_day: 23.9}]
  missing_data: [{}]
