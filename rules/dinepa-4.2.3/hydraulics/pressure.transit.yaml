id: pressure.transit
title:
  fr: Pression aux nœuds de transit
  en: Pressure at transit junctions
sections: ["7.6.1.3"]
level: recommended
scope: [system]
applies_to: node
when: {delivery: false}
uses: {rural_mce: pressure.minimum, urban_mce: pressure.minimum}
parameters:
  adduction_mce: {value: 0, unit: mCE, tighten: up}
require:
  - {when: {on_adduction: false, zone: rural}, fact: peak_pressure_mce, at_least: rural_mce}
  - {when: {on_adduction: false, zone: urban}, fact: peak_pressure_mce, at_least: urban_mce}
  - {when: {on_adduction: true}, fact: peak_pressure_mce, at_least: adduction_mce}
requirement:
  fr: >-
    Les autres nœuds de la distribution ont la même pression minimale, et ceux de l’adduction au moins
    {adduction_mce} mCE.
  en: >-
    The other junctions of the distribution have the same minimum pressure, and those of the adduction at
    least {adduction_mce} mCE.
reading:
  fr: >-
    Le §7.6.1.3 vise tous les nœuds de la distribution, mais un nœud au pied d’un réservoir ne peut pas y
    satisfaire. Là où rien n’est livré, nous en faisons une recommandation.
  en: >-
    §7.6.1.3 covers every junction of the distribution, but one at the foot of a tank cannot meet it. Where
    nothing is delivered we make it a recommendation.
remedy:
  fr: N’y raccordez aucun usager, ou faites passer la conduite plus bas.
  en: Connect no consumer there, or take the pipe along lower ground.
examples:
  given: {delivery: false, on_adduction: false, zone: rural}
  pass: [{peak_pressure_mce: 10}, {zone: urban, peak_pressure_mce: 20}, {on_adduction: true, peak_pressure_mce: 0}]
  warning:
    - {peak_pressure_mce: 9.99}
    - {zone: urban, peak_pressure_mce: 19.99}
    - {on_adduction: true, peak_pressure_mce: -0.01}
  not_applicable: [{delivery: true}]
