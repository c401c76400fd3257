id: nf.residual-pressure
title:
  fr: Pression résiduelle
  en: Residual pressure
sections: ["Thiès I-5-1-2"]
level: recommended
scope: [indoor]
applies_to: section
when: {method: nf_p41_204, has_taps: true}
parameters:
  residual_mce: {value: 2, unit: mCE, tighten: up}
require:
  - {fact: flow_pressure_mce, at_least: residual_mce}
  - {when: {declares_loss: true}, fact: own_pressure_mce, at_least: residual_mce}
requirement:
  fr: Chaque robinet garde {residual_mce} mCE, hauteur et pertes déduites.
  en: Every tap keeps {residual_mce} mCE, after the height and the losses.
reading:
  fr: Là où l’étude annonce ses pertes, la pression est jugée avec elles aussi.
  en: Where the study declares its losses, the pressure is judged with those too.
remedy:
  fr: Agrandissez le chemin le plus défavorable, ou prévoyez un surpresseur.
  en: Enlarge the worst path, or provide a booster.
examples:
  given: {method: nf_p41_204, has_taps: true, declares_loss: false, flow_pressure_mce: 2}
  pass: [{}]
  warning: [{flow_pressure_mce: 1.99}, {declares_loss: true, own_pressure_mce: -3.9}]
