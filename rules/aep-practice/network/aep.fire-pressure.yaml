id: aep.fire-pressure
title:
  fr: Pression pendant un incendie
  en: Pressure during a fire
sections: ["II.4.5"]
level: recommended
scope: [system]
applies_to: node
when: {delivery: true}
parameters:
  flow_l_s: {value: 17, unit: l/s, tighten: up}
  least_mce: {value: 10, unit: mCE, tighten: up}
  sensitive_points: {value: 3, tighten: up}
require:
  - {fact: trial_fire_pressure_mce, above: least_mce}
requirement:
  fr: >-
    Avec {flow_l_s} l/s en plus de la pointe, chaque point de livraison garde plus de {least_mce} mCE.
  en: With {flow_l_s} l/s on top of the peak, every delivery point keeps more than {least_mce} mCE.
reading:
  fr: >-
    L’incendie est placé à chaque hydrant à son tour ; sans hydrant, aux {sensitive_points} points de
    livraison les moins bien servis.
  en: >-
    The fire is put at each hydrant in turn; with no hydrant, at the {sensitive_points} least well served
    delivery points.
remedy:
  fr: Agrandissez les conduites en amont, ou maillez le réseau.
  en: Enlarge the pipes upstream, or close a loop.
examples:
  given: {delivery: true}
  pass: [{trial_fire_pressure_mce: 10.01}]
  warning: [{trial_fire_pressure_mce: 10}]
