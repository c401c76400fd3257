id: aep.peak-factor
title:
  fr: Coefficient de pointe horaire α × β
  en: Peak-hour factor α × β
sections: ["II.2.3.1"]
level: recommended
scope: [system]
applies_to: study
parameters:
  least_alpha: {value: 1.2, tighten: up}
  alpha_max: {value: 1.3}
  alpha_min: {value: 0.5}
tables:
  beta:  # table II-3
    population: [200, 300, 500, 750, 1000, 1500, 2500, 4000, 6000, 10000, 20000, 50000, 100000, 300000, 1000000]
    max: [3.5, 3, 2.5, 2.2, 2, 1.8, 1.6, 1.5, 1.4, 1.3, 1.2, 1.15, 1.1, 1.05, 1]
    min: [0.02, 0.03, 0.05, 0.07, 0.1, 0.1, 0.1, 0.2, 0.25, 0.4, 0.5, 0.6, 0.7, 0.85, 1]
require:
  - {fact: peak_hour_factor, at_least: least_alpha * beta_max}
requirement:
  fr: >-
    Le coefficient de pointe horaire atteint α × β, où α vaut au moins {least_alpha} et β décroît avec la
    population.
  en: >-
    The peak-hour factor reaches α × β, where α is at least {least_alpha} and β falls with the population.
reading:
  fr: >-
    β est interpolé entre les colonnes. Nos coefficients sont calculés avec α = {alpha_max} et {alpha_min},
    comme dans la source.
  en: >-
    β is interpolated between the columns. Our factors are worked out with α = {alpha_max} and {alpha_min},
    as in the source.
remedy:
  fr: Relevez le coefficient de pointe horaire.
  en: Raise the peak-hour factor.
examples:
  given: {beta_max: 1.5}
  pass: [{peak_hour_factor: 1.8}]
  warning: [{peak_hour_factor: 1.79}]
