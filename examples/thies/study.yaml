# The student halls H2 and H3, from: B. D. Hounkanrin, "Étude, réhabilitation et extension à l’eau chaude des
# réseaux d’alimentation en eau des bâtiments H2 et H3", École polytechnique de Thiès, 1993. The bores, lengths,
# prices (1993 CFA francs) and declared figures are the report’s, mistakes included.
#
# Its drawings are not available. Assumed: the trees, from the flows of its tables; that a row of taps is one
# section, as long as the row and with the bore of its start; how WCs, urinals and basins share the toilet rooms;
# the fittings behind its equivalent lengths; and a 32 mm pipe from the inlet to point E in the old network.
format: 1
packs: [nf-p41-204, hot-water]
project: {name: Résidences H2 et H3 de Thiès, reference: THIES-H2-H3, zone: urban}

installations:
  - id: H2 existant
    method: nf_p41_204
    material: other
    supply_pressure_bar: 2.2
    unit_loss_m_m: 0.2
    singular_percent: 15
    sections:
      - id: E
        inner_diameter_mm: 32
        length_m: 16.56
        rise_m: 9
        fixtures: {washbasin: 28, wc_cistern: 12, shower: 12, urinal_tap: 16, laundry_tub: 2, basin_jet: 2}

  - id: H2 froid
    method: nf_p41_204
    material: copper
    collective: true
    head_loss: flamant
    supply_pressure_bar: 2.2
    sections:
      - {id: A1, inner_diameter_mm: 90, length_m: 3, rise_m: 3, fittings: {gate_valve: 1}}
      - {id: G1, upstream: A1, inner_diameter_mm: 28, length_m: 16.56, rise_m: 0, fittings: {gate_valve: 1}, fixtures: {washbasin: 6}}
      - {id: H1, upstream: A1, inner_diameter_mm: 48, length_m: 1, rise_m: 0, fittings: {gate_valve: 1}, fixtures: {washbasin: 1}}
      - {id: M1, upstream: H1, inner_diameter_mm: 48, length_m: 11.56, rise_m: 0, fixtures: {washbasin: 5}}
      - {id: O1, upstream: M1, inner_diameter_mm: 40, length_m: 6.7, rise_m: 0, fixtures: {washbasin: 2, wc_cistern: 4, urinal_tap: 6}}
      - {id: A2, upstream: A1, inner_diameter_mm: 78, length_m: 3, rise_m: 3, fittings: {gate_valve: 1}}
      - {id: B2, upstream: A2, inner_diameter_mm: 50, length_m: 4, rise_m: 0, fittings: {tee: 1}, fixtures: {washbasin: 6, shower: 3, wc_cistern: 4, urinal_tap: 2}}
      - {id: R2, upstream: A2, inner_diameter_mm: 50, length_m: 1, rise_m: 0, fittings: {elbow_90: 1}, fixtures: {washbasin: 7, shower: 3, urinal_tap: 3, laundry_tub: 1, basin_jet: 1}}
      - {id: A3, upstream: A2, inner_diameter_mm: 50, length_m: 3, rise_m: 3, fittings: {gate_valve: 1}}
      - {id: B3, upstream: A3, inner_diameter_mm: 42, length_m: 4, rise_m: 0, fittings: {tee: 1}, fixtures: {shower: 3, wc_cistern: 4, urinal_tap: 2}}
      - {id: M3, upstream: A3, inner_diameter_mm: 45, length_m: 1, rise_m: 0, fixtures: {washbasin: 1, shower: 3, urinal_tap: 3, laundry_tub: 1, basin_jet: 1}}

  - id: Eau chaude
    method: nf_p41_204
    material: copper
    collective: true
    head_loss: flamant_hot
    supply_pressure_bar: 2.2
    sections:
      - {id: A0, inner_diameter_mm: 120, length_m: 15, rise_m: 0}
      - {id: H3, upstream: A0, inner_diameter_mm: 100, length_m: 38.5, rise_m: 0, fixtures: {washbasin: 25, shower: 18, laundry_tub: 3}}
      - {id: K0, upstream: A0, inner_diameter_mm: 80, length_m: 29, rise_m: 0}
      - {id: K1, upstream: K0, inner_diameter_mm: 75, length_m: 3.5, rise_m: 3.5}
      - {id: T1, upstream: K1, inner_diameter_mm: 55, length_m: 23.5, rise_m: 0, fixtures: {washbasin: 3, shower: 6, laundry_tub: 1}}
      - {id: R1, upstream: T1, inner_diameter_mm: 22, length_m: 26.5, rise_m: 0, fixtures: {washbasin: 4}}
      - {id: K2, upstream: K1, inner_diameter_mm: 55, length_m: 3.5, rise_m: 3.5}
      - {id: T2, upstream: K2, inner_diameter_mm: 55, length_m: 23.5, rise_m: 0, fixtures: {washbasin: 3, shower: 6, laundry_tub: 1}}
      - {id: O2, upstream: T2, inner_diameter_mm: 25, length_m: 5.5, rise_m: 0, fixtures: {washbasin: 1}}
      - {id: Q2, upstream: O2, inner_diameter_mm: 22, length_m: 12, rise_m: 0, fixtures: {washbasin: 2}}
      - {id: R2, upstream: Q2, inner_diameter_mm: 17, length_m: 6, rise_m: 0, fixtures: {washbasin: 1}}
      - {id: S2, upstream: R2, inner_diameter_mm: 12, length_m: 9, rise_m: 0, fixtures: {washbasin: 1}}

hot_water:
  installation: Eau chaude
  occupants: 95
  comfort: minimal
  next_decade: true
  dwellings:
    - {count: 15, rooms: 2, fixtures: [washbasin, shower, laundry_tub]}
    - {count: 25, rooms: 1, fixtures: [washbasin, shower, laundry_tub]}
  establishments:
    - {kind: boarder_shower, count: 95}
  heater: storage
  cold_c: 18
  hot_c: 70
  use_hours_day: 14
  storage_l: 2000
  reheating_h: 2
  power_kw: 78.65
  primary_drop_c: 10
  primary_height_m: 1.6
  primary_length_m: 9.2
  primary_diameter_mm: 102
  schedule:
    - {id: Nuit, heating_h: 5, draw_h: 5}
    - {id: Midi, heating_h: 3, draw_h: 2}
    - {id: Soir, heating_h: 2, draw_h: 7}
  returns:
    - {id: X0, section: H3, inner_diameter_mm: 81}
    - {id: Y0, section: K0, inner_diameter_mm: 81}
    - {id: U2, section: A0, inner_diameter_mm: 100}

prices:
  - {material: copper, size_mm: 12, price: 1270}
  - {material: copper, size_mm: 18, price: 1645}
  - {material: copper, size_mm: 22, price: 2300}
  - {material: copper, size_mm: 25, price: 2695}
  - {material: copper, size_mm: 55, price: 7315}
  - {material: copper, size_mm: 75, price: 10815}
  - {material: copper, size_mm: 80, price: 12030}
  - {material: copper, size_mm: 100, price: 25850}
  - {material: copper, size_mm: 120, price: 48670}
  - {item: washbasin, price: 14320}
  - {item: shower, price: 6865}
  - {item: laundry_tub, price: 20355}

declared:
  figures:
    - {of: section, element: H2 existant/E, figure: simultaneity_factor, value: 0.1187}
    - {of: section, element: H2 existant/E, figure: flow_l_s, value: 1.13}
    - {of: section, element: H2 existant/E, figure: flow_pressure_mce, value: 9.19}
    - {of: section, element: H2 froid/A1, figure: flow_l_s, value: 9.5}
    - {of: section, element: H2 froid/A1, figure: flow_pressure_mce, value: 18.874}
    - {of: section, element: H2 froid/H1, figure: flow_pressure_mce, value: 17.121}
    - {of: section, element: H2 froid/A2, figure: flow_pressure_mce, value: 18.723}
    - {of: section, element: Eau chaude/S2, figure: path_loss_m, value: 18.865}
    - {of: section, element: Eau chaude/S2, figure: flow_pressure_mce, value: 3.135}
    - {of: hot_water, figure: daily_needs_l, value: 3325}
    - {of: hot_water, figure: daily_volume_l, value: 4323}
    - {of: hot_water, figure: hourly_heat_kcal_h, value: 16057}
    - {of: hot_water, figure: instantaneous_kcal_s, value: 702}
    - {of: hot_water, figure: boiler_kw, value: 78.65}
    - {of: hot_water, figure: primary_flow_l_h, value: 6733.9}
    - {of: return_pipe, element: U2, figure: flow_l_s, value: 1.57}
