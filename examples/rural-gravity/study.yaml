# A fictional village scheme: one spring, one tank, four kiosks and a school. It is compliant.
format: 1
project:
  name: SAEP de Morne-Exemple
  reference: EXEMPLE-RURAL-01
  location: Localité fictive
  zone: rural
  supply: gravity
  extension: false
  existing_works: false

demand:
  houses: 420
  persons_per_household: 5.5
  growth_percent: 2.3
  horizon_years: 20
  consumption_l_person_day: 20
  non_domestic_m3_day: 3
  losses_percent: 30
  peak_hour_factor: 1.4
  service_hours_day: 24

sources:
  - id: Captage
    kind: spring
    low_flow_l_s: 1.7
    gauging_method: {met: true, evidence: "Annexe 2, jaugeages au seau, trois répétitions"}
    spring_works: {met: true, evidence: "Plan 1, chambre maçonnée sur calcaire"}
    flood_flow: {met: true, evidence: "Plan 1, trop-plein pour 6 l/s"}
    measurements:
      - {date: 2025-02-10, flow_l_s: 1.8, turbidity_ntu: 0.8}
      - {date: 2025-04-08, flow_l_s: 2.1, turbidity_ntu: 1.4}
      - {date: 2025-06-05, flow_l_s: 3.4, turbidity_ntu: 3.6}
      - {date: 2025-08-04, flow_l_s: 2.9, turbidity_ntu: 2.2}
      - {date: 2025-09-30, flow_l_s: 3.8, turbidity_ntu: 4.1}
      - {date: 2025-11-27, flow_l_s: 2.6, turbidity_ntu: 1.5}
      - {date: 2026-01-20, flow_l_s: 1.9, turbidity_ntu: 0.9}
      - {date: 2026-02-24, flow_l_s: 1.7, turbidity_ntu: 0.7}

storage:
  - {id: R1, volume_m3: 38}

network:
  file: network.inp
  all_in_roughness: {met: true, evidence: "Note de calcul, section 4"}
  pipes:
    - {material: pehd, pn_bar: 10, cover_m: 0.8}
    - {ids: [D7, D9], nominal_diameter_mm: 50}
    - {ids: [B1], role: connection}
  kiosks:
    - {node: K1, taps: 4}
    - {node: K2, taps: 4}
    - {node: K3, taps: 4}
    - {node: K4, taps: 2}
  air_valves: [A3, N4]
  washouts: [A2, N3]

declarations:
  influence_zone: {met: true, evidence: "Carte 1, comptage sur photo satellite"}
  local_study: {met: true, evidence: "Annexe 1, enquête auprès des ménages"}
  site_survey: {met: true, evidence: "Annexe 4, sondages le long du tracé"}
  air_valve_functions: {met: true, evidence: "Cahier des charges, article 14"}
  water_treatment: {met: true, evidence: "Annexe 3, analyses et chloration"}
  chlorination: {met: true, evidence: "Plan 3, chlorateur sur le réservoir"}
  chlorine_shelter: {met: true, evidence: Plan 4}
  no_suction: {met: true, evidence: "Règlement du service, article 9"}
  route: {met: true, evidence: "Carte 2, tracé le long des chemins"}
  community_validation: {met: true, evidence: "Annexe 5, procès-verbal de l’assemblée"}

declared:
  population_horizon: 3640
  peak_flow_l_s: 1.63
