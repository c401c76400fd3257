id: demand.losses
title:
  fr: Pertes techniques
  en: Technical losses
sections: ["7.6.1.3"]
level: mandatory
scope: [system]
applies_to: study
when: {zone: rural}
parameters:
  new_network_percent: {value: 10, unit: "%", tighten: up}
  yearly_percent: {value: 1, unit: "%/year", tighten: up}
require:
  - {fact: losses_percent, at_least: new_network_percent + yearly_percent * design_horizon_years}
requirement:
  fr: Les pertes à l’horizon valent au moins {new_network_percent} %, plus {yearly_percent} % par an.
  en: Losses at the horizon are at least {new_network_percent} %, plus {yearly_percent} % a year.
reading:
  fr: >-
    En zone rurale, les pertes s’ajoutent aux besoins (notes 6 et 7). En ville, elles sont une part de la
    production, comme au tableau 1. Les années sont celles de l’horizon que nous retenons.
  en: >-
    In a rural zone losses are added to the needs (notes 6 and 7). In a town they are a share of the
    production, as in table 1. The years are those of the horizon that we use.
remedy:
  fr: Majorez les pertes et reprenez le dimensionnement.
  en: Raise the losses and size the system again.
examples:
  given: {zone: rural, design_horizon_years: 20}
  pass: [{losses_percent: 30}, {design_horizon_years: 25, losses_percent: 35}]
  fail: [{losses_percent: 29.9}, {design_horizon_years: 25, losses_percent: 34.9}]
  missing_data: [{}]
  not_applicable: [{zone: urban, losses_percent: 10}]
