fr: pompe
en: pump
facts:
  flow_l_s: {fr: débit de pompage, en: pumping flow, unit: l/s}
  head_m: {fr: hauteur de la pompe choisie, en: head of the chosen pump, unit: m}
  efficiency_percent: {fr: rendement, en: efficiency, unit: "%"}
  static_head_m: {fr: hauteur géométrique, en: static head, unit: m}
  main_length_m: {fr: longueur du refoulement, en: length of the main, unit: m}
  main_diameter_mm: {fr: diamètre intérieur du refoulement, en: bore of the main, unit: mm}
  main_wall_mm: {fr: épaisseur du refoulement, en: wall of the main, unit: mm}
  main_pn_bar: {fr: pression admissible, en: rating of the main, unit: bar}
  surge_protection: {fr: anti-bélier, en: surge protection, type: flag, declared: true}
  altitude_m: {fr: altitude de l’aspiration, en: altitude of the suction, unit: m}
  suction_lift_m: {fr: hauteur d’aspiration, en: suction lift, unit: m}
  suction_loss_m: {fr: pertes à l’aspiration, en: suction losses, unit: m}
  water_temperature_c: {fr: température de l’eau, en: water temperature, unit: °C}
  npsh_required_m: {fr: NPSH requis, en: NPSH required, unit: m}
  bonin_mm: {fr: diamètre de Bonin, en: Bonin’s diameter, unit: mm}
  bresse_mm: {fr: diamètre de Bresse, en: Bresse’s diameter, unit: mm}
  velocity_m_s: {fr: vitesse dans le refoulement, en: velocity in the main, unit: m/s}
  linear_loss_m: {fr: pertes linéaires, en: linear losses, unit: m}
  total_loss_m: {fr: pertes totales, en: total losses, unit: m}
  total_head_m: {fr: hauteur manométrique totale, en: total pumping head, unit: m}
  duty_head_m: {fr: hauteur retenue pour la puissance, en: head taken for the power, unit: m}
  hydraulic_power_kw: {fr: puissance hydraulique, en: hydraulic power, unit: kW}
  shaft_power_kw: {fr: puissance absorbée, en: shaft power, unit: kW}
  atmosphere_m: {fr: pression atmosphérique, en: atmospheric pressure, unit: mCE}
  vapour_m: {fr: pression de vapeur, en: vapour pressure, unit: mCE}
  npsh_available_m: {fr: NPSH disponible, en: NPSH available, unit: m}
  celerity_m_s: {fr: célérité de l’onde (Allievi), en: wave speed (Allievi), unit: m/s}
  round_trip_s: {fr: aller-retour de l’onde, en: round trip of the wave, unit: s}
  surge_m: {fr: coup de bélier (Joukowsky), en: surge (Joukowsky), unit: m}
  highest_surge_mce: {fr: pression en surpression, en: highest surge pressure, unit: mCE}
  lowest_surge_mce: {fr: pression en dépression, en: lowest surge pressure, unit: mCE}
