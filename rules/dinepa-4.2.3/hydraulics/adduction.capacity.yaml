id: adduction.capacity
title:
  fr: Capacité de l’adduction
  en: Capacity of the adduction
sections: ["7.5", "3.1"]
level: recommended
scope: [system]
applies_to: study
when: {fed_by_adduction: true}
require:
  - fact: adduction_capacity_m3
    at_least: peak_day_production_m3
    advice:
      - fr: Le réservoir perdrait {gap:0} m³ par jour de pointe.
        en: The tank would lose {gap:0} m³ on each peak day.
requirement:
  fr: L’adduction apporte la production du jour de pointe à l’horizon.
  en: The adduction brings the production of the peak day at the horizon.
reading:
  fr: >-
    Le §7.5 décrit ce débit de calcul sans l’imposer en propres termes : nous en faisons une recommandation.
    En zone rurale, le §7.6.1.3 n’a pas de coefficient journalier.
  en: >-
    §7.5 describes this design flow without imposing it in so many words, so we make it a recommendation. In
    a rural zone, §7.6.1.3 has no day factor.
remedy:
  fr: Agrandissez l’adduction, renforcez la pompe ou pompez plus longtemps.
  en: Enlarge the adduction, take a stronger pump, or pump for longer.
examples:
  given: {fed_by_adduction: true, peak_day_production_m3: 100}
  pass: [{adduction_capacity_m3: 100}]
  warning: [{adduction_capacity_m3: 99.9}]
  not_applicable: [{fed_by_adduction: false}]
