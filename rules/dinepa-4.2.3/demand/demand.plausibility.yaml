id: demand.plausibility
title:
  fr: Hypothèses de demande très basses
  en: Very low assumptions of demand
sections: ["1", "7.1", "7.2", "7.3", "7.5", "7.6.1.1"]
level: mandatory
scope: [system]
applies_to: study
parameters:
  least_share_percent: {value: 50, unit: "%", tighten: up}
  urban_horizon_years: {value: 10, unit: years, tighten: up}
  urban_losses_percent: {value: 10, unit: "%", tighten: up}
uses:
  national_percent: demand.growth
  minimum_m3: demand.per-connection
  minimum_day: demand.urban-peak-factors
  minimum_hour: demand.urban-peak-factors
require:
  - when: {states_household: true}
    fact: persons_per_household
    at_least: reference_household_persons * least_share_percent / 100
    otherwise: manual
  - when: {states_per_connection: true}
    fact: per_connection_m3_day
    at_least: minimum_m3 * least_share_percent / 100
    otherwise: manual
  # With no evidence, a low rural rate already breaks demand.growth.
  - when: {zone: rural, growth_supported: true}
    fact: growth_percent
    at_least: national_percent * least_share_percent / 100
    otherwise: manual
  - when: {zone: urban}
    fact: growth_percent
    at_least: national_percent * least_share_percent / 100
    otherwise: manual
  - when: {zone: urban, states_consumption: true}
    fact: consumption_l_person_day
    at_least: reference_consumption_l * least_share_percent / 100
    otherwise: manual
  - {when: {zone: urban}, fact: horizon_years, at_least: urban_horizon_years, otherwise: manual}
  - {when: {zone: urban}, fact: losses_percent, at_least: urban_losses_percent, otherwise: manual}
  - {when: {zone: urban, states_peak_day_factor: true}, fact: peak_day_factor, at_least: minimum_day, otherwise: manual}
  - {when: {zone: urban, states_peak_hour_factor: true}, fact: peak_hour_factor, at_least: minimum_hour, otherwise: manual}
requirement:
  fr: >-
    Même justifiée, une hypothèse inférieure à {least_share_percent} % de sa référence est jugée par le
    contrôleur. De même, en ville, un horizon de moins de {urban_horizon_years} ans, des pertes de moins de
    {urban_losses_percent} %, et des coefficients de pointe inférieurs à {minimum_day} et {minimum_hour}.
  en: >-
    Whatever its evidence, an assumption under {least_share_percent} % of its reference is for the reviewer to
    judge. So, in a town, are a horizon under {urban_horizon_years} years, losses under
    {urban_losses_percent} %, and peak factors under {minimum_day} and {minimum_hour}.
reading:
  fr: >-
    Le §1 veut que tous les usagers soient desservis, et le §7 admet des données locales sans les borner. Ces
    seuils sont donc les nôtres : ils ne refusent rien, mais un calcul seul ne peut conclure en dessous. Une
    hypothèse inférieure à sa référence et sans justificatif est remplacée par la référence.
  en: >-
    §1 wants every user supplied, and §7 admits local data without bounding them. So these thresholds are
    ours: they refuse nothing, but below them a calculation alone cannot conclude. An assumption below its
    reference and with no evidence is replaced by the reference.
remedy:
  fr: Relevez ces hypothèses, ou soumettez leurs justificatifs au contrôleur.
  en: Raise these assumptions, or put their evidence to the reviewer.
examples:
  given:
    {zone: urban, states_household: true, states_per_connection: true, states_consumption: true,
     states_peak_day_factor: true, states_peak_hour_factor: true, growth_supported: true,
     reference_household_persons: 5, reference_consumption_l: 70, persons_per_household: 2.5,
     per_connection_m3_day: 0.25, growth_percent: 1.15, consumption_l_person_day: 35, horizon_years: 10,
     losses_percent: 10, peak_day_factor: 1.2, peak_hour_factor: 1.8}
  pass:
    - {}
    - {states_peak_day_factor: false, peak_day_factor: null}
    - {zone: rural, consumption_l_person_day: 10, peak_hour_factor: 1.4}
  manual:
    - {persons_per_household: 2.4}
    - {per_connection_m3_day: 0.24}
    - {growth_percent: 1.1, growth_supported: false}
    - {growth_percent: 1.1, zone: rural}
    - {consumption_l_person_day: 34}
    - {horizon_years: 9}
    - {losses_percent: 9}
    - {peak_day_factor: 1.19}
    - {peak_hour_factor: 1.79}
  missing_data: [{horizon_years: null}]
  not_applicable: [{zone: rural, states_household: false, states_per_connection: false, growth_supported: false}]
