# Ngangi III (DR Congo), from the figures published in: E. Kizito Neza, "Conception et dimensionnement d’un
# réseau d’alimentation en eau potable dans un milieu rural : cas de Ngangi III", ULPGL, Goma, 2022-2023.
# It was designed under other rules than DINEPA’s, so its failures here are no judgement on its author.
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

declared:
  daily_needs_m3: 3649.5
  daily_production_m3: 4744.3
  peak_flow_l_s: 78.5
  storage_required_m3: 1662
