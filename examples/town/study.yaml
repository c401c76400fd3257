# A fictional secondary town: a borehole pumps to a tank, which feeds a looped grid.
format: 1
project:
  name: Réseau d’Anse-Exemple
  reference: EXEMPLE-VILLE-01
  location: Ville fictive
  zone: urban
  supply: pumped

demand:
  population: 9000
  growth_percent: 2.5
  horizon_years: 20
  consumption_l_person_day: 70
  non_domestic_m3_day: 60
  losses_percent: 25
  peak_day_factor: 1.2
  peak_hour_factor: 2
  service_hours_day: 24

sources:
  - id: F1
    kind: borehole
    low_flow_l_s: 28
    pumping_hours_day: 18
    borehole_diameter_in: 10
    measurements:
      - {date: 2026-02-17, flow_l_s: 28, turbidity_ntu: 0.4}

storage:
  - {id: R1, volume_m3: 790}

network:
  file: network.inp
  all_in_roughness: {met: true, evidence: "Note de calcul, section 5"}
  pipes:
    - {material: pehd, pn_bar: 10, cover_m: 1.0}
  air_valves: [C5]
  washouts: [D2, D5]

declarations:
  water_treatment: {met: true, evidence: "Annexe 3, chloration à la station"}
  no_suction: {met: true, evidence: "Règlement du service, article 12"}
  sidewalks: {met: true, evidence: Plans 6 à 9}
  route: {met: true, evidence: Plan 5}
  community_validation: {met: true, evidence: "Annexe 7, procès-verbal de la réunion publique"}
  economic_study: {met: true, evidence: "Annexe 4, comparaison de trois diamètres"}
  pumping_equipment:
    pump_set: &station {met: true, evidence: "Plan 2, station de pompage"}
    power_supply: *station
    control_panel: *station
    regulation: *station
    riser: *station
    air_valve: *station
    check_valves: *station
    isolating_valve: *station
