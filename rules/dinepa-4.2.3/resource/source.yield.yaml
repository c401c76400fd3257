id: source.yield
title:
  fr: Suffisance de la ressource
  en: Sufficiency of the resource
sections: ["3.1", "7.6.1.2"]
level: mandatory
scope: [system]
applies_to: study
require:
  - fact: source_yield_m3
    at_least: daily_production_m3
    figures: {flow_l_s: ceil(gap / 0.864) / 100}
    advice:
      - fr: Il manque {gap:1} m³ par jour, soit {flow_l_s} l/s en continu.
        en: It is {gap:1} m³ a day short, or {flow_l_s} l/s around the clock.
requirement:
  fr: À l’étiage, les ressources couvrent la production à l’horizon.
  en: In the low season the sources cover the production at the horizon.
reading:
  fr: >-
    Un débit d’étiage déclaré supérieur à la plus faible mesure est remplacé par cette mesure. Une ressource
    pompée ne compte que pendant ses heures de pompage.
  en: >-
    A declared low flow above the lowest measurement is replaced by that measurement. A pumped source counts
    only during its pumping hours.
remedy:
  fr: Ajoutez une ressource, allongez le pompage ou réduisez la zone desservie.
  en: Add a source, pump for longer, or serve a smaller area.
examples:
  given: {daily_production_m3: 100}
  pass: [{source_yield_m3: 100}]
  fail: [{source_yield_m3: 99.9}]
  missing_data: [{}, {source_yield_m3: 500, daily_production_m3: null}]
