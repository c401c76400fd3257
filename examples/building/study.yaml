# The five flats of the fascicule's annex 1, in galvanised steel. Sections 1 to 8 are the annex's, with its
# sizes. The annex gives no lengths or pressure: those here are assumed, with floors 2.8 m high.
format: 1
project:
  name: Immeuble de cinq logements
  reference: EXEMPLE-IMMEUBLE-01
  zone: urban

installations:
  - id: I1
    method: load_units
    material: galvanised_steel
    supply_pressure_bar: 3.5
    sections:
      # The riser. Each of the four lower flats is counted whole at its floor.
      - {id: "8", size_mm: 25, length_m: 6, rise_m: 2.8, fixtures: &flat {bath: 1, wc_cistern: 1, washbasin: 1, kitchen_sink: 1}}
      - {id: "7", upstream: "8", size_mm: 25, length_m: 2.8, rise_m: 2.8, fixtures: *flat}
      - {id: "6", upstream: "7", size_mm: 25, length_m: 2.8, rise_m: 2.8, fixtures: *flat}
      - {id: "5", upstream: "6", size_mm: 20, length_m: 2.8, rise_m: 2.8, fixtures: *flat}
      # The top flat, tap by tap.
      - {id: "4", upstream: "5", size_mm: 20, length_m: 4, rise_m: 2.8, fixtures: {wc_cistern: 1}}
      - {id: "3", upstream: "4", size_mm: 20, length_m: 1, rise_m: 0, fixtures: {washbasin: 1}}
      - {id: "2", upstream: "3", size_mm: 15, length_m: 1.5, rise_m: 0, fixtures: {bath: 1}}
      - {id: "1", upstream: "2", size_mm: 15, length_m: 3, rise_m: 0.5, fixtures: {kitchen_sink: 1}}
