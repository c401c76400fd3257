id: source.monitoring
title:
  fr: Suivi d’une source
  en: Monitoring of a spring
sections: ["7.6.1.2"]
level: recommended
scope: [system]
applies_to: source
when: {kind: spring}
parameters:
  months: {value: 12, unit: months, tighten: up}
  gap_months: {value: 2, unit: months, tighten: down}
tables:
  season_months: {dry_season: [1, 2], first_rains: [5, 6], second_rains: [8, 9]}
require:
  - {fact: monitored_months, at_least: months}
  - {fact: longest_gap_months, at_most: gap_months}
  - {fact: measured_in_dry_season, is: true}
  - {fact: measured_in_first_rains, is: true}
  - {fact: measured_in_second_rains, is: true}
requirement:
  fr: >-
    Débit et turbidité sont suivis pendant {months} mois, au moins tous les {gap_months} mois, en fin de
    saison sèche et aux deux saisons des pluies.
  en: >-
    Flow and turbidity are monitored for {months} months, at least every {gap_months} months, at the end of
    the dry season and in both rainy seasons.
remedy:
  fr: Poursuivez les mesures jusqu’à couvrir une année entière.
  en: Go on measuring until a whole year is covered.
examples:
  given:
    {kind: spring, monitored_months: 12, longest_gap_months: 2, measured_in_dry_season: true,
     measured_in_first_rains: true, measured_in_second_rains: true}
  pass: [{}]
  warning:
    - {monitored_months: 11.9}
    - {longest_gap_months: 2.1}
    - {measured_in_dry_season: false}
    - {measured_in_first_rains: false}
    - {measured_in_second_rains: false}
  not_applicable: [{kind: borehole}]
