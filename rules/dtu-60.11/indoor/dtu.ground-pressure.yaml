id: dtu.ground-pressure
title:
  fr: Pression nécessaire au sol
  en: Pressure needed at ground level
sections: ["III.5", "III.6"]
level: recommended
scope: [indoor]
applies_to: installation
when: {method: dtu_60_11}
parameters:
  tap_mce: {value: 2, unit: mCE, tighten: up}
  meter_mce: {value: 2, unit: mCE, tighten: up}
  residual_mce: {value: 3, unit: mCE, tighten: up}
require:
  - fact: supply_pressure_mce
    at_least: ground_pressure_mce
    advice:
      - fr: >-
          Le réseau dessert jusqu’à {served_height_m} m. Pour le reste : {booster_flow_l_s} l/s sous
          {booster_head_mce:1} mCE de plus.
        en: >-
          The mains serve up to {served_height_m} m. For the rest: {booster_flow_l_s} l/s at
          {booster_head_mce:1} mCE more.
      - fr: Il faut un surpresseur de {booster_flow_l_s} l/s sous {booster_head_mce:1} mCE de plus.
        en: It needs a booster of {booster_flow_l_s} l/s at {booster_head_mce:1} mCE more.
requirement:
  fr: >-
    Le réseau fournit la hauteur et les pertes du chemin le plus défavorable, plus {tap_mce} mCE pour le
    robinet, {meter_mce} pour le compteur et {residual_mce} de pression résiduelle.
  en: >-
    The mains give the height and the losses of the worst path, plus {tap_mce} mCE for the tap, {meter_mce}
    for the meter and {residual_mce} of residual pressure.
reading:
  fr: >-
    Seul le chemin le plus défavorable compte : les pertes de colonnes parallèles ne s’ajoutent pas.
  en: >-
    Only the worst path counts: the losses of parallel risers do not add up.
remedy:
  fr: >-
    Alimentez les étages hauts par un surpresseur. Sur une bâche, il doit donner toute la pression
    nécessaire.
  en: >-
    Feed the upper floors through a booster. On a break tank it must give the whole pressure that is needed.
examples:
  given: {method: dtu_60_11, ground_pressure_mce: 50}
  pass: [{supply_pressure_mce: 50}]
  warning: [{supply_pressure_mce: 49.9}]
