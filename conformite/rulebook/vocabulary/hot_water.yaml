fr: production d’eau chaude
en: hot-water plant
given_by_packs:
  hot-water: [needs_by_occupant_l, needs_by_fixture_l, needs_by_establishment_l, primary_needed_mm]
facts:
  heater:
    fr: type de production
    en: kind of heater
    type: choice
    choices:
      storage: {fr: à accumulation, en: storage}
      instantaneous: {fr: instantané, en: instantaneous}
  flow_l_s: {fr: débit d’eau chaude, en: flow of hot water, unit: l/s}
  cold_c: {fr: eau froide, en: cold water, unit: °C}
  hot_c: {fr: eau chaude, en: hot water, unit: °C}
  use_hours_day: {fr: heures de puisage, en: hours of use, unit: h/day}
  storage_l: {fr: volume du ballon, en: volume of the cylinder, unit: l}
  reheating_h: {fr: durée de réchauffage, en: time to reheat, unit: h}
  power_kw: {fr: puissance installée, en: installed power, unit: kW}
  primary_drop_c: {fr: chute du primaire, en: drop of the primary, unit: °C}
  primary_height_m: {fr: hauteur du primaire, en: height of the primary, unit: m}
  primary_length_m: {fr: longueur du primaire, en: length of the primary, unit: m}
  primary_diameter_mm: {fr: diamètre du primaire, en: bore of the primary, unit: mm}
  needs_by_occupant_l: {fr: besoins par occupant, en: needs by occupant, unit: l/day}
  needs_by_fixture_l: {fr: besoins par appareil, en: needs by fixture, unit: l/day}
  needs_by_establishment_l: {fr: besoins par collectivité, en: needs by establishment, unit: l/day}
  daily_needs_l: {fr: besoins journaliers, en: daily needs, unit: l/day}
  daily_volume_l: {fr: besoins avec la réserve, en: needs with the reserve, unit: l/day}
  temperature_rise_c: {fr: échauffement, en: temperature rise, unit: °C}
  hourly_volume_l: {fr: consommation horaire, en: hourly volume, unit: l/h}
  hourly_heat_kcal_h: {fr: chaleur puisée, en: heat drawn, unit: kcal/h}
  instantaneous_kcal_s: {fr: puissance en production instantanée, en: power of an instantaneous heater, unit: kcal/s}
  instantaneous_kw: {fr: la même en kilowatts, en: the same in kilowatts, unit: kW}
  heater_area_m2: {fr: surface de chauffe, en: heating surface, unit: m2}
  heater_least_kw: {fr: puissance du réchauffeur au moins, en: least power of the coil, unit: kW}
  heater_most_kw: {fr: puissance du réchauffeur au plus, en: most power of the coil, unit: kW}
  stored_heat_kwh: {fr: chaleur du ballon, en: heat of the cylinder, unit: kWh}
  boiler_kw: {fr: puissance de chaudière requise, en: boiler power needed, unit: kW}
  boiler_kcal_h: {fr: puissance d’échange, en: heat supplied, unit: kcal/h}
  primary_flow_l_h: {fr: débit du circuit primaire, en: flow of the primary circuit, unit: l/h}
  driving_head_mm: {fr: force hydromotrice, en: driving head, unit: mm}
  primary_gradient_mm_m: {fr: perte admissible du primaire, en: allowed loss in the primary, unit: mm/m}
  primary_in_table: {fr: circuit primaire dans le tableau, en: primary circuit within the table, type: flag}
  primary_needed_mm: {fr: diamètre requis du primaire, en: bore needed in the primary, unit: mm}
  heat_loss_w: {fr: déperditions du réseau, en: heat lost by the pipes, unit: W}
  path_heat_loss_w: {fr: déperditions d’un chemin, en: heat lost along one path, unit: W}
  heat_loss_kcal_h: {fr: déperditions horaires, en: heat lost an hour, unit: kcal/h}
