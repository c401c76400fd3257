fr: installation intérieure
en: indoor installation
given_by_packs:
  nf-p41-204: [ground_pressure_mce, served_height_m, booster_flow_l_s, booster_head_mce]
  dtu-60.11: [ground_pressure_mce, served_height_m, booster_flow_l_s, booster_head_mce]
  hot-water: [pipe_length_m, cost]
facts:
  method:
    fr: méthode de calcul
    en: method of calculation
    type: choice
    choices:
      load_units: {fr: unités de charge, en: load units}
      nf_p41_204: {fr: NF P 41-204, en: NF P 41-204}
      dtu_60_11: {fr: DTU 60.11, en: DTU 60.11}
  only_tabled_fixtures: {fr: appareils tous au tableau 7, en: all fixtures in table 7, type: flag, declared: true}
  all_at_once: {fr: tous les appareils coulent à la fois, en: all fixtures run at once, type: flag, declared: true}
  longest_use_min: {fr: plus longue utilisation, en: longest use, unit: min, declared: true}
  tabled_material: {fr: matériau des tableaux 8 à 10, en: material of tables 8 to 10, type: flag}
  galvanised: {fr: acier galvanisé, en: galvanised steel, type: flag}
  supply_pressure_mce: {fr: pression à l’entrée, en: pressure at the inlet, unit: mCE}
  ground_pressure_mce: {fr: pression nécessaire au sol, en: pressure needed at ground level, unit: mCE}
  served_height_m: {fr: hauteur desservie par le réseau, en: height that the mains serve, unit: m}
  booster_flow_l_s: {fr: débit du surpresseur, en: flow of the booster, unit: l/s}
  booster_head_mce: {fr: pression à ajouter à celle du réseau, en: head to add to that of the mains, unit: mCE}
  pipe_length_m: {fr: longueur de conduites, en: length of pipe, unit: m}
  cost: {fr: coût, en: cost}
