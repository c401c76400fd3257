# Ngangi III (DR Congo), from the figures published in: E. Kizito Neza, "Conception et dimensionnement d’un
# réseau d’alimentation en eau potable dans un milieu rural : cas de Ngangi III", ULPGL, Goma, 2022-2023.
# It was designed under other rules than DINEPA’s, so its failures here are no judgement on its author.
# Its declared figures are as published. Add --pack aep-practice to recompute them all.
format: 1
project:
  name: Alimentation en eau de Ngangi III
  reference: NGANGI-III
  location: Ngangi III, République démocratique du Congo
  zone: rural
  supply: pumped

demand:
  population: 53210
  horizon_years: 20
  growth_percent: 3.3
  consumption_l_person_day: 35
  non_domestic_m3_day: 44.08
  peak_hour_factor: 1.43
  losses_percent: 30
  categories:
    - {kind: pupil, count: 8424}
    - {kind: health_centre_bed, count: 101}
    - {kind: market, count: 1}
    - {kind: church, count: 1}
    - {kind: mosque, count: 1}
  hourly_pattern: [0, 0, 0, 0.2, 0.7, 1, 1.6, 1.8, 1.8, 1.8, 1.6, 1, 1, 1, 1.4, 1.8, 1.8, 1.8, 1.8, 1.6, 0.7, 0.2, 0, 0]

sources:
  - id: B1
    kind: lake
    pumping_hours_day: 24

storage:
  - id: R1
    volume_m3: 1662

network:
  file: network.inp
  pipes:
    - material: pehd
      pn_bar: 6.3
    - ids: [T2]
      material: ductile_iron
      pn_bar: 40

# The main as tables III-9 to III-11 have it. The study gives no figure for the suction.
pumps:
  - {id: P1, head_m: 176, efficiency_percent: 74.8, npsh_required_m: 4.68, static_head_m: 146, main_diameter_mm: 429, main_wall_mm: 29}

declared:
  daily_needs_m3: 3649.5
  daily_production_m3: 4744.3
  peak_flow_l_s: 78.5
  storage_required_m3: 1662
  model_peak_flow_l_s: 78.5
  figures:
    - {figure: growth_percent, value: 3.33}
    - {figure: distribution_length_m, value: 19395}
    - {figure: hour_factor_max, value: 1.43}
    - {figure: mass_curve_volume_m3, value: 1662}
    - {of: tank, element: R1, figure: diameter_m, value: 18.784}
    - {of: pipe, element: T2, figure: modelled_diameter_mm, value: 400}
    - {of: pump, element: P1, figure: bonin_mm, value: 234}
    - {of: pump, element: P1, figure: bresse_mm, value: 351}
    - {of: pump, element: P1, figure: velocity_m_s, value: 0.616}
    - {of: pump, element: P1, figure: celerity_m_s, value: 1240.6}
    - {of: pump, element: P1, figure: surge_m, value: 78.4}
    - {of: pump, element: P1, figure: lowest_surge_mce, value: -67.6}
