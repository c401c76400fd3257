id: layout.extension
title:
  fr: Extension d’un système
  en: Extension of a system
sections: ["7.6.1.3"]
level: mandatory
scope: [system]
applies_to: study
when: {zone: rural, extension: true}
require:
  - {fact: whole_system, is: true}
requirement:
  fr: Une extension est étudiée avec l’ensemble du système qu’elle prolonge.
  en: An extension is studied together with the whole system that it extends.
remedy:
  fr: Étendez l’étude et le modèle à tout le système existant.
  en: Extend the study and the model to the whole existing system.
examples:
  given: {zone: rural, extension: true}
  pass: [{whole_system: true}]
  fail: [{whole_system: false}]
  missing_data: [{}, {extension: null, whole_system: true}]
  not_applicable: [{extension: false}]
