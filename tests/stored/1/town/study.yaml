# A fictional secondary town: a borehole pumps to a tank, which feeds a looped grid with hydrants.
# A market and a warehouse are defended by the detailed method of §9.2.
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
    pumping_hours_day: 20
    borehole_diameter_in: 10
    measurements:
      - {date: 2026-02-17, flow_l_s: 28, turbidity_ntu: 0.4}

storage:
  - {id: R1, volume_m3: 950}

network:
  file: network.inp
  all_in_roughness: {met: true, evidence: "Note de calcul, section 5"}
  pipes:
    - {material: pehd, pn_bar: 10, cover_m: 1.0}
  air_valves: [C5]
  washouts: [D2, D5]

fire:
  defence: network
  detailed_method: true
  consultation: {met: true, evidence: "Annexe 8, réunion avec la protection civile"}
  hydrants: [A1, A3, A5, B2, B3, C3, C4, D1, D3, D4]
  water_points:
    - {id: Citerne, volume_m3: 240, access: {met: true, evidence: "Plan 11, aire d’aspiration"}}
  buildings:
    - id: Marché
      kind: erp
      erp_type: M
      area_m2: 1800
      sprinklered: false
      hydrants: [B2, B3, C3]
      hydrant_distance_m: 35
      path_width_m: 3
      own_resources_study: {met: true, evidence: "Annexe 8, variante avec citerne"}
    - id: Entrepôt
      kind: industrial
      height_m: 7
      hydrants: [D3, D4]
      water_points: [Citerne]
      hydrant_distance_m: 60
      compartments:
        - id: Stock
          zones:
            - {use: storage, area_m2: 1800, frame_stability_min: 30, risk_category: 2, reception_24h: true}
            - {use: activity, area_m2: 600, frame_stability_min: 30, risk_category: 1, reception_24h: true}
        - id: Atelier
          zones:
            - {use: activity, area_m2: 700, frame_stability_min: 15, risk_category: 1}

declarations:
  local_study: {met: true, evidence: "Annexe 1, relevés de compteurs"}
  site_survey: {met: true, evidence: "Annexe 2, sondages et réseaux existants"}
  air_valve_functions: {met: true, evidence: "Cahier des charges, article 18"}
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
