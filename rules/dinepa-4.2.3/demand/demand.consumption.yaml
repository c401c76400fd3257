id: demand.consumption
title:
  fr: Consommation en zone rurale
  en: Rural consumption
sections: ["7.6.1.3"]
level: mandatory
scope: [system]
applies_to: study
when: {zone: rural}
parameters:
  minimum_l: {value: 10, unit: l/person/day, tighten: up}
  maximum_l: {value: 40, unit: l/person/day, tighten: down}
require:
  - {fact: consumption_l_person_day, at_least: minimum_l, at_most: maximum_l}
requirement:
  fr: La consommation est de {minimum_l} à {maximum_l} litres par personne et par jour.
  en: Consumption is {minimum_l} to {maximum_l} litres a person a day.
remedy:
  fr: Retenez une consommation dans cette plage et reprenez le dimensionnement.
  en: Take a consumption within this range and size the system again.
examples:
  given: {zone: rural}
  pass: [{consumption_l_person_day: 10}, {consumption_l_person_day: 40}]
  fail: [{consumption_l_person_day: 9.9}, {consumption_l_person_day: 40.1}]
  missing_data: [{}]
  not_applicable: [{zone: urban, consumption_l_person_day: 70}]
