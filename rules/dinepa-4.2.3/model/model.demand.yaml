id: model.demand
title:
  fr: Demande portée par le modèle
  en: Demand carried by the model
sections: ["7.5", "7.4"]
level: recommended
scope: [system]
applies_to: study
parameters:
  tolerance_percent: {value: 2, unit: "%", tighten: down}
require:
  - fact: model_peak_flow_l_s
    at_least: peak_flow_l_s * (1 - tolerance_percent / 100)
    figures: {factor: peak_flow_l_s / value}
    advice:
      - fr: Multipliez les demandes par {factor:3} pour atteindre {peak_flow_l_s} l/s.
        en: Multiply the demands by {factor:3} to reach {peak_flow_l_s} l/s.
  - fact: model_peak_flow_l_s
    at_most: (peak_flow_l_s + kiosk_total_l_s) * (1 + tolerance_percent / 100)
    advice:
      - fr: >-
          La pointe recalculée n’est que de {peak_flow_l_s} l/s : vérifiez les unités et les coefficients du
          modèle.
        en: >-
          The recomputed peak is only {peak_flow_l_s} l/s: check the model’s units and multipliers.
requirement:
  fr: Le modèle porte le débit de pointe recalculé, à {tolerance_percent} % près.
  en: The model carries the recomputed peak flow, within {tolerance_percent} %.
reading:
  fr: >-
    La tolérance est la nôtre. Un modèle trop peu chargé est porté à la pointe recalculée avant d’être jugé
    ; un modèle trop chargé n’est jamais allégé. Il peut dépasser la pointe du débit minimal de ses
    kiosques.
  en: >-
    The tolerance is ours. A model that carries too little is scaled up to the recomputed peak before it is
    judged; one that carries too much is never scaled down. It may exceed the peak by the minimum flow of
    its kiosks.
remedy:
  fr: Répartissez sur les nœuds le débit de pointe à l’horizon, pertes comprises.
  en: Spread the peak flow at the horizon, losses included, over the nodes.
examples:
  given: {peak_flow_l_s: 100, kiosk_total_l_s: 0}
  pass: [{model_peak_flow_l_s: 98}, {model_peak_flow_l_s: 102}, {model_peak_flow_l_s: 107, kiosk_total_l_s: 5}]
  warning: [{model_peak_flow_l_s: 97.9}, {model_peak_flow_l_s: 102.1}]
  missing_data: [{model_peak_flow_l_s: 100, peak_flow_l_s: null}]
