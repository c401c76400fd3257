id: hot-water.power
title:
  fr: Puissance de chauffe
  en: Heating power
sections: ["III-8-1-2", "III-8-2-4", "III-8-2-5"]
level: recommended
scope: [indoor]
applies_to: hot_water
parameters:
  heat_loss_percent: {value: 30, unit: "%", tighten: up}
  area_m2_l: {value: 0.004}  # annex 5: the heating surface of a cylinder, for each litre
  least_kw_m2: {value: 5.8}
  most_kw_m2: {value: 7}
require:
  - {when: {heater: storage}, fact: power_kw, at_least: boiler_kw}
  - {when: {heater: instantaneous}, fact: power_kw, at_least: instantaneous_kw}
requirement:
  fr: >-
    Une chaudière réchauffe son ballon dans le temps prévu, avec {heat_loss_percent} % de pertes. Un
    appareil instantané chauffe tout le débit.
  en: >-
    A boiler reheats its cylinder in the time planned, with {heat_loss_percent} % of losses. An
    instantaneous heater heats the whole flow.
reading:
  fr: La source écrit « kW/h » pour des kilowatts, et « kW » pour les kilowattheures du ballon.
  en: The source writes "kW/h" for kilowatts, and "kW" for the cylinder’s kilowatt-hours.
remedy:
  fr: Augmentez la puissance, ou la durée de réchauffage.
  en: Raise the power, or the time to reheat.
examples:
  given: {heater: storage, boiler_kw: 78.6, instantaneous_kw: 2939}
  pass: [{power_kw: 78.6}, {heater: instantaneous, power_kw: 2939}]
  warning: [{power_kw: 78.5}, {heater: instantaneous, power_kw: 2938}]
