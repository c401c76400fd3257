id: nf.supply-pressure
title:
  fr: Pression à l’origine (NF P 41-204)
  en: Pressure at the inlet (NF P 41-204)
sections: ["III.4.1"]
level: recommended
scope: [indoor]
applies_to: installation
when: {method: nf_p41_204}
parameters:
  least_mce: {value: 20, unit: mCE, tighten: up}
  most_mce: {value: 30, unit: mCE, tighten: down}
require:
  - fact: supply_pressure_mce
    at_least: least_mce
    advice: [{fr: Il faut un surpresseur., en: A booster is needed.}]
  - fact: supply_pressure_mce
    at_most: most_mce
    advice: [{fr: Il faut un réducteur de pression., en: A pressure reducer is needed.}]
requirement:
  fr: La pression à l’entrée est de {least_mce} à {most_mce} mCE.
  en: The pressure at the inlet is {least_mce} to {most_mce} mCE.
remedy:
  fr: Prévoyez un surpresseur sur bâche, ou un réducteur.
  en: Provide a booster on a break tank, or a reducer.
examples:
  given: {method: nf_p41_204}
  pass: [{supply_pressure_mce: 20}, {supply_pressure_mce: 30}]
  warning: [{supply_pressure_mce: 19.9}, {supply_pressure_mce: 30.1}]
