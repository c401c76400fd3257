id: demand.peak-hour-factor
title:
  fr: Pointe horaire en zone rurale
  en: Rural peak-hour factor
sections: ["7.6.1.3"]
level: mandatory
scope: [system]
applies_to: study
when: {zone: rural}
parameters:
  minimum: {value: 1.4, tighten: up}
require:
  - {fact: peak_hour_factor, at_least: minimum}
requirement:
  fr: Le coefficient de pointe horaire est d’au moins {minimum}.
  en: The peak-hour factor is at least {minimum}.
reading:
  fr: >-
    Le coefficient s’applique à la production, répartie sur la journée ou sur les heures de service
    déclarées.
  en: The factor applies to the production, spread over the day or over the declared hours of service.
remedy:
  fr: Retenez au moins {minimum} et reprenez le calcul du réseau.
  en: Take at least {minimum} and solve the network again.
examples:
  given: {zone: rural}
  pass: [{peak_hour_factor: 1.4}]
  fail: [{peak_hour_factor: 1.39}]
  missing_data: [{}]
  not_applicable: [{zone: urban, peak_hour_factor: 1.2}]
