id: pressure.comfort
title:
  fr: Pression de confort
  en: Comfortable pressure
sections: ["5"]
level: informative
scope: [system]
applies_to: node
when: {delivery: true}
parameters:
  low_mce: {value: 30, unit: mCE, tighten: up}
  high_mce: {value: 50, unit: mCE, tighten: down}
require:
  - {fact: peak_pressure_mce, at_least: low_mce}
  - {fact: static_pressure_mce, at_most: high_mce}
requirement:
  fr: Une pression de {low_mce} à {high_mce} mCE est tenue pour confortable.
  en: A pressure of {low_mce} to {high_mce} mCE is held to be comfortable.
remedy:
  fr: Aucune correction n’est exigée.
  en: No correction is required.
examples:
  given: {delivery: true, peak_pressure_mce: 30, static_pressure_mce: 50}
  pass: [{}]
  info: [{peak_pressure_mce: 29.9}, {static_pressure_mce: 50.1}]
