id: aep.demand-spread
title:
  fr: Demande répartie selon les longueurs
  en: Demand spread by pipe length
sections: ["II.4.2", "II.4.3", "II.4.4"]
level: informative
scope: [system]
applies_to: node
when: {delivery: true}
parameters:
  margin_percent: {value: 25, unit: "%", tighten: down}
require:
  - fact: demand_share_percent
    at_least: length_share_percent * (1 - margin_percent / 100)
    at_most: length_share_percent * (1 + margin_percent / 100)
    advice:
      - fr: Par les longueurs, il porterait {spread_demand_l_s} l/s ; le modèle a {submitted_demand_l_s} l/s.
        en: By length it would carry {spread_demand_l_s} l/s; the model has {submitted_demand_l_s} l/s.
requirement:
  fr: >-
    La part d’un nœud dans la demande est sa part de la longueur du réseau, à {margin_percent} % près.
  en: A node’s share of the demand is its share of the network’s length, within {margin_percent} %.
reading:
  fr: >-
    La marge est la nôtre. La formule de la source ajoute le débit d’incendie, mais son calcul ne le fait
    pas ; nous suivons le calcul.
  en: >-
    The margin is ours. The source’s formula adds the fire flow, but its calculation does not; we follow the
    calculation.
remedy:
  fr: Justifiez la répartition par les habitations desservies.
  en: Support the spread by the houses that are served.
examples:
  given: {delivery: true, length_share_percent: 20}
  pass: [{demand_share_percent: 15}, {demand_share_percent: 25}]
  info: [{demand_share_percent: 14.9}, {demand_share_percent: 25.1}]
