id: model.lengths
title:
  fr: Longueurs du modèle
  en: Lengths in the model
sections: ["10.2"]
level: recommended
scope: [system]
applies_to: pipe
when: {measurable: true, dummy: false}
parameters:
  tolerance_percent: {value: 10, unit: "%", tighten: down}
  agreeing_percent: {value: 25, unit: "%"}
  agreeing_pipes: {value: 3}
tables:  # the ranges of x and y that Haiti covers
  degrees: [[-75, -71], [17.5, 20.5]]
  utm: [[150000, 900000], [1950000, 2250000]]
require:
  - fact: length_m
    at_least: least_length_m * (1 - tolerance_percent / 100)
    advice:
      - fr: >-
          Ses extrémités sont à {least_length_m:0} m l’une de l’autre : les pertes de charge sont
          sous-estimées.
        en: >-
          Its ends are {least_length_m:0} m apart: its head loss is understated.
requirement:
  fr: Aucune conduite n’est plus courte que la distance entre ses extrémités, à {tolerance_percent} % près.
  en: No pipe is shorter than the distance between its ends, within {tolerance_percent} %.
reading:
  fr: >-
    La carte est tenue pour à l’échelle si ses coordonnées sont celles d’Haïti, ou si {agreeing_percent} % des
    longueurs s’accordent avec elle.
  en: >-
    The map is taken to have a scale if its coordinates are those of Haiti, or if {agreeing_percent} % of the
    lengths agree with it.
remedy:
  fr: Reprenez les longueurs sur le levé, et vérifiez leur unité.
  en: Take the lengths from the survey, and check their unit.
examples:
  given: {measurable: true, dummy: false, least_length_m: 100}
  pass: [{length_m: 90}]
  warning: [{length_m: 89.9}]
  not_applicable: [{measurable: false}, {dummy: true, length_m: 1}]
