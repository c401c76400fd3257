# The six-storey building of: J. Luaka Mbuangi, "Détermination de la pression au sol nécessaire pour
# l’alimentation en eau potable dans un bâtiment, cas d’un immeuble multi-usages R+5". The fixtures, sizes,
# lengths and declared figures are the paper’s, mistakes included.
#
# Its drawings are not available, and it counts the fixtures twice: 111 by floor, 95 by riser. Each count is
# an installation here. Assumed: 3 bar in the mains; PN 16 for its "PN 1,6"; how its 24 m of height is shared;
# and, for the floors, one riser with equal storeys and a 5 m branch on each.
format: 1
packs: [dtu-60.11]
project: {name: Immeuble multi-usages R+5, reference: IMMEUBLE-R5, zone: urban}

installations:
  - id: Colonnes
    method: dtu_60_11
    material: ppr
    pn_bar: 16
    supply_pressure_bar: 3
    hot_and_cold: [washbasin, shower, hand_basin]
    unit_loss_m_m: 0.225
    singular_percent: 15
    sections:
      - {id: Branchement, size_mm: 63, length_m: 10, rise_m: 3, unit_loss_m_m: 0.25}
      - {id: Canal 1, upstream: Branchement, size_mm: 40, length_m: 19, rise_m: 3}
      - {id: Canal 2, upstream: Branchement, size_mm: 50, length_m: 40, rise_m: 3, unit_loss_m_m: 0.25}
      - {id: C1, upstream: Canal 1, size_mm: 32, inner_diameter_mm: 32, length_m: 10, rise_m: 10, fixtures: {wc_cistern: 5, washbasin: 4, shower: 4, hand_basin: 1}}
      - {id: C2, upstream: Canal 1, size_mm: 32, length_m: 10, rise_m: 10, fixtures: {wc_cistern: 5, washbasin: 5, shower: 5}}
      - {id: C3, upstream: Canal 2, size_mm: 32, length_m: 15, rise_m: 15, fixtures: {wc_cistern: 5, washbasin: 5, shower: 5}}
      - {id: C4, upstream: Canal 2, size_mm: 32, length_m: 15, rise_m: 15, fixtures: {wc_cistern: 6, washbasin: 6, shower: 6}}
      - {id: C5, upstream: Canal 2, size_mm: 32, length_m: 18, rise_m: 18, fixtures: {wc_cistern: 17, washbasin: 5, shower: 5, hand_basin: 6}}

  - id: Étages
    method: dtu_60_11
    material: ppr
    pn_bar: 16
    supply_pressure_bar: 3
    hot_and_cold: [washbasin, shower]
    head_loss: flamant
    singular_percent: 15
    sections:
      - {id: Branchement, size_mm: 63, length_m: 10, rise_m: 4}
      - {id: M1, upstream: Branchement, size_mm: 63, length_m: 4, rise_m: 4}
      - {id: M2, upstream: M1, size_mm: 63, length_m: 4, rise_m: 4}
      - {id: M3, upstream: M2, size_mm: 50, length_m: 4, rise_m: 4}
      - {id: M4, upstream: M3, size_mm: 50, length_m: 4, rise_m: 4}
      - {id: M5, upstream: M4, size_mm: 32, length_m: 4, rise_m: 4}
      - id: RDC
        upstream: Branchement
        size_mm: 32
        length_m: 5
        rise_m: 0
        hot_and_cold: [shower, kitchen_sink]
        fixtures: {wc_cistern: 5, shower: 1, hand_basin: 3, kitchen_sink: 1, washing_machine: 1, dishwasher: 1, large_draw_off_tap: 1}
      - {id: R+1, upstream: M1, size_mm: 32, length_m: 5, rise_m: 0, fixtures: {wc_cistern: 9, hand_basin: 5, kitchen_sink: 1}}
      - {id: R+2, upstream: M2, size_mm: 50, length_m: 5, rise_m: 0, fixtures: &rooms {wc_cistern: 10, washbasin: 9, hand_basin: 1, shower: 9}}
      - {id: R+3, upstream: M3, size_mm: 50, length_m: 5, rise_m: 0, fixtures: *rooms}
      - {id: R+4, upstream: M4, size_mm: 40, length_m: 5, rise_m: 0, fixtures: {wc_cistern: 6, shower: 6, washbasin: 6}}
      - {id: R+5, upstream: M5, size_mm: 32, length_m: 5, rise_m: 0, hot_and_cold: [hand_basin], fixtures: {wc_cistern: 4, hand_basin: 2, kitchen_sink: 1}}

declared:
  figures:
    - {of: section, element: Étages/RDC, figure: flow_l_s, value: 0.559}
    - {of: section, element: Étages/R+1, figure: flow_l_s, value: 0.386}
    - {of: section, element: Étages/R+3, figure: flow_l_s, value: 1.285}
    - {of: section, element: Étages/R+4, figure: flow_l_s, value: 1.071}
    - {of: section, element: Étages/R+5, figure: flow_l_s, value: 0.353}
    - {of: section, element: Étages/Branchement, figure: fixture_count, value: 111}
    - {of: section, element: Étages/Branchement, figure: gross_flow_l_s, value: 27.8}
    - {of: section, element: Étages/Branchement, figure: flow_l_s, value: 4.939}
    - {of: section, element: Étages/Branchement, figure: design_diameter_mm, value: 64.7}
    - {of: section, element: Colonnes/C1, figure: flow_l_s, value: 0.887}
    - {of: section, element: Colonnes/C1, figure: design_diameter_mm, value: 27.4}
    - {of: section, element: Colonnes/C1, figure: velocity_m_s, value: 1.1029}
    - {of: section, element: Colonnes/C2, figure: flow_l_s, value: 0.983}
    - {of: section, element: Colonnes/C4, figure: flow_l_s, value: 1.071}
    - {of: section, element: Colonnes/C5, figure: flow_l_s, value: 1.023}
    - {of: section, element: Colonnes/Canal 2, figure: flow_l_s, value: 3.077}
    - {of: installation, element: Colonnes, figure: ground_pressure_mce, value: 67.886}
