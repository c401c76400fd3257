id: fire.building-reserve
title:
  fr: Réserve d’incendie d’un bâtiment
  en: Fire reserve of a building
sections: ["9.2.2", "9.2.3"]
level: mandatory
scope: [fire]
applies_to: building
when: {detailed_method: true, case_by_case: false}
parameters:
  duration_h: {value: 2, unit: h, tighten: up}
require:
  - {when: {industrial: false}, fact: reserve_m3, at_least: required_flow_m3_h * duration_h}
  - {when: {industrial: true}, fact: reserve_m3, at_least: required_flow_m3_h * duration_h, otherwise: warning}
requirement:
  fr: Le débit requis est disponible pendant {duration_h} h.
  en: The required flow is available for {duration_h} h.
reading:
  fr: >-
    Le tableau 4 ne donne pas de durée : pour l’industrie, ce n’est qu’une recommandation.
  en: Table 4 gives no duration, so for industry this is only a recommendation.
remedy:
  fr: Agrandissez le réservoir ou ajoutez un point d’eau.
  en: Enlarge the tank or add a water point.
examples:
  given: {detailed_method: true, case_by_case: false, required_flow_m3_h: 120, industrial: false}
  pass: [{reserve_m3: 240}, {industrial: true, reserve_m3: 240}]
  fail: [{reserve_m3: 239.9}]
  warning: [{industrial: true, reserve_m3: 239.9}]
