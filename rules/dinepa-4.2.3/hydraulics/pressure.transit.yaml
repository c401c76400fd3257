id: pressure.transit
title:
  fr: Pression aux nœuds de transit
  en: Pressure at transit junctions
sections: ["7.6.1.3"]
level: mandatory
recommended_when: {zone: urban}
former_level: recommended
scope: [system]
applies_to: node
when: {delivery: false}
uses: {rural_mce: pressure.minimum, urban_mce: pressure.minimum}
parameters:
  adduction_mce: {value: 0, unit: mCE, tighten: up}
require:
  - {when: {on_adduction: false, by_a_work: false, zone: rural}, fact: peak_pressure_mce, at_least: rural_mce}
  - {when: {on_adduction: false, by_a_work: false, zone: urban}, fact: peak_pressure_mce, at_least: urban_mce}
  - when: {on_adduction: true, suction: false, at_inlet: false}
    fact: peak_pressure_mce
    at_least: adduction_mce
    otherwise: warning
    raisable: true
requirement:
  fr: >-
    Les autres nœuds de la distribution ont la même pression minimale. Pour ceux de l’adduction,
    {adduction_mce} mCE sont recommandés.
  en: >-
    The other junctions of the distribution have the same minimum pressure. For those of the adduction,
    {adduction_mce} mCE are recommended.
reading:
  fr: >-
    Le §7.6.1.3 l’impose à tous les nœuds d’une distribution rurale ; en ville, le §5 ne vise que les
    branchements. Nous exemptons l’entrée d’un réservoir, et chaque ligne qui en sort jusqu’à ce qu’elle
    atteigne cette pression ou livre de l’eau. Un bout de ligne est un point de livraison.
  en: >-
    §7.6.1.3 asks it of every junction of a rural distribution; in a town, §5 speaks only of connections. We
    exempt a tank’s inlet, and each line out of a tank until it first has that pressure or delivers water. A
    dead end is a delivery point.
remedy:
  fr: Faites passer la conduite plus bas, ou réduisez les pertes de charge en amont.
  en: Take the pipe along lower ground, or cut the head losses upstream.
examples:
  given: {delivery: false, on_adduction: false, by_a_work: false, suction: false, at_inlet: false, zone: rural}
  pass: [{peak_pressure_mce: 10}, {zone: urban, peak_pressure_mce: 20}, {on_adduction: true, peak_pressure_mce: 0}]
  fail: [{peak_pressure_mce: 9.99}]
  warning: [{zone: urban, peak_pressure_mce: 19.99}, {on_adduction: true, peak_pressure_mce: -0.01}]
  not_applicable: [{delivery: true}, {by_a_work: true, peak_pressure_mce: 1}]
