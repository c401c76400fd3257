id: hot-water.schedule
title:
  fr: Planning de chauffe
  en: Heating schedule
sections: ["III-7-3", "III-2-8-8"]
level: recommended
scope: [indoor]
applies_to: period
when: {heater: storage}
require:
  - {fact: supplied_kcal, at_least: drawn_kcal}
requirement:
  fr: Chaque séquence de chauffe fournit la chaleur des puisages qui la suivent.
  en: Each period of heating supplies the heat of the hours of use that follow it.
remedy:
  fr: Allongez la séquence, ou augmentez la puissance.
  en: Lengthen the period, or raise the power.
examples:
  given: {heater: storage, drawn_kcal: 1000}
  pass: [{supplied_kcal: 1000}]
  warning: [{supplied_kcal: 999}]
