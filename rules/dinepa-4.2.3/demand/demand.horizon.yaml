id: demand.horizon
title:
  fr: Horizon du projet
  en: Design horizon
sections: ["7.6.1.3"]
level: mandatory
scope: [system]
applies_to: study
when: {zone: rural}
parameters:
  minimum_years: {value: 20, unit: years, tighten: up}
require:
  - {fact: horizon_years, at_least: minimum_years}
requirement:
  fr: Un système rural est dimensionné à {minimum_years} ans au moins.
  en: A rural system is sized for at least {minimum_years} years.
reading:
  fr: Notre dimensionnement retient le plus long des deux horizons, celui de l’étude ou celui-ci.
  en: Our sizing takes the longer of the study’s horizon and this one.
remedy:
  fr: Reprenez le dimensionnement à {minimum_years} ans.
  en: Size the system again for {minimum_years} years.
examples:
  given: {zone: rural}
  pass: [{horizon_years: 20}]
  fail: [{horizon_years: 19.9}]
  missing_data: [{}]
  not_applicable: [{zone: urban, horizon_years: 10}]
