fr: nœud
en: junction
facts:
  delivery: {fr: point de livraison, en: delivery point, type: flag}
  on_adduction: {fr: nœud de l’adduction, en: junction of the adduction, type: flag}
  feeds_consumers: {fr: sur le chemin des usagers, en: on the way to consumers, type: flag}
  kiosk: {fr: kiosque, en: kiosk, type: flag}
  kiosk_flow_l_s: {fr: débit minimal du kiosque, en: minimum flow of the kiosk, unit: l/s}
  elevation_m: {fr: altitude, en: elevation, unit: m}
  peak_pressure_mce:
    fr: pression en pointe
    en: peak pressure
    unit: mCE
    method:
      fr: Charge moins altitude, calculée par EPANET à l’heure de pointe, sur la base réglementaire.
      en: Head less elevation, solved by EPANET at the peak hour, on the regulatory basis.
  static_pressure_mce:
    fr: pression statique
    en: static pressure
    unit: mCE
    method:
      fr: Calcul sans demande, réservoirs pleins, réducteurs de pression en service.
      en: Solved with no demand, tanks full and pressure reducers working.
  upstream_loss_m: {fr: pertes de charge en amont, en: head lost upstream, unit: m}
  worst_pipe: {fr: conduite amont qui perd le plus, en: upstream pipe that loses most, type: text}
  worst_pipe_loss_m: {fr: perte dans cette conduite, en: loss in that pipe, unit: m}
  fire_pressure_mce:
    fr: pression pendant un incendie
    en: pressure during a fire
    unit: mCE
    method:
      fr: La plus basse, sur tous les cas d’incendie calculés en plus de la pointe.
      en: The lowest over all the fire cases solved on top of the peak.
  worst_fire: {fr: incendie en cause, en: fire at fault, type: text}
