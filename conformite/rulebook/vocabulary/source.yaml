fr: ressource en eau
en: water source
facts:
  kind:
    fr: nature de la ressource
    en: kind of source
    type: choice
    choices:
      spring: {fr: source, en: spring}
      borehole: {fr: forage, en: borehole}
      well: {fr: puits, en: well}
      river: {fr: rivière, en: river}
      lake: {fr: lac, en: lake}
      network: {fr: réseau existant, en: existing network}
  operating_flow_m3_h: {fr: débit d’exploitation, en: operating flow, unit: m3/h}
  safe_flow_m3_h: {fr: débit d’exploitation retenu, en: operating flow used, unit: m3/h}
  needs_test: {fr: forage ou puits pompé, en: borehole or pumped well, type: flag}
  has_own_pump: {fr: pompe dans le modèle, en: pump in the model, type: flag}
  drawn_m3_h:
    fr: débit pompé
    en: flow pumped
    unit: m3/h
    method:
      fr: Point de fonctionnement des pompes, réservoir plein ; ou le débit que l’étude leur donne, s’il est plus fort.
      en: The pumps’ duty with the tank full; or the flow that the study gives them, if that is more.
  on_distribution: {fr: branchée sur la distribution, en: joined to the distribution, type: flag}
  takes_water_back: {fr: l’eau du réseau y ressort, en: the network’s water runs out there, type: flag}
  tested: {fr: débits d’essai donnés, en: test flows given, type: flag}
  highest_tested_m3_h: {fr: plus fort débit essayé, en: highest flow tested, unit: m3/h}
  gauged_in_dry_season: {fr: débit jaugé en janvier ou février, en: flow gauged in January or February, type: flag}
  borehole_diameter_in: {fr: diamètre du forage, en: borehole diameter, unit: in}
  intake_temperature_c: {fr: température à la prise, en: temperature at the intake, unit: °C}
  highest_turbidity_ntu: {fr: plus forte turbidité mesurée, en: highest measured turbidity, unit: NTU}
  monitored_months:
    fr: durée du suivi
    en: length of the monitoring
    unit: months
    method: {fr: "De la première mesure à la dernière, en mois du calendrier.", en: "From the first measurement to the last, in calendar months."}
  longest_gap_months: {fr: plus long intervalle entre deux mesures, en: longest gap between measurements, unit: months}
  measured_in_dry_season: {fr: mesure en janvier ou février, en: measured in January or February, type: flag}
  measured_in_first_rains: {fr: mesure en mai ou juin, en: measured in May or June, type: flag}
  measured_in_second_rains: {fr: mesure en août ou septembre, en: measured in August or September, type: flag}
  test_steps: {fr: nombre de paliers, en: number of steps}
  shortest_step_h: {fr: palier le plus court, en: shortest step, unit: h}
  shortest_rest_h: {fr: arrêt le plus court, en: shortest rest, unit: h}
  steps_rise: {fr: débits croissants, en: rising flows, type: flag}
  constant_test_h: {fr: essai à débit constant, en: constant-rate test, unit: h}
  test_annexed: {fr: essai annexé, en: test annexed, type: flag, declared: true}
  turbidity_treatment: {fr: traitement de la turbidité prévu, en: turbidity treatment planned, type: flag, declared: true}
  gauging_method: {fr: méthode de jaugeage exposée, en: gauging method stated, type: flag, declared: true}
  spring_works: {fr: chambre de captage et départ en PVC, en: spring chamber and PVC outlet, type: flag, declared: true}
  upstream_of_settlements: {fr: prise en amont des habitations, en: intake upstream of settlements, type: flag, declared: true}
  surface_protection: {fr: protection du puits, en: protection of the well, type: flag, declared: true}
  flood_flow: {fr: débit de crue pris en compte, en: flood flow allowed for, type: flag, declared: true}
