fr: nœud
en: junction
given_by_packs:
  aep-practice: [length_share_percent, demand_share_percent, spread_demand_l_s, trial_fire_pressure_mce]
facts:
  delivery: {fr: point de livraison, en: delivery point, type: flag}
  on_adduction: {fr: nœud de l’adduction, en: junction of the adduction, type: flag}
  feeds_consumers: {fr: sur le chemin des usagers, en: on the way to consumers, type: flag}
  on_the_way: {fr: sur le chemin de l’eau, en: on the water’s way, type: flag}
  suction: {fr: à l’aspiration d’une pompe, en: on a pump’s suction, type: flag}
  at_inlet: {fr: dans la tuyauterie d’un réservoir, en: in a tank’s own pipework, type: flag}
  by_a_work: {fr: à l’entrée ou à la sortie d’un ouvrage, en: on the way into or out of a work, type: flag}
  kiosk: {fr: kiosque, en: kiosk, type: flag}
  kiosk_flow_l_s: {fr: débit minimal du kiosque, en: minimum flow of the kiosk, unit: l/s}
  elevation_m: {fr: altitude, en: elevation, unit: m}
  peak_pressure_mce:
    fr: pression en pointe
    en: peak pressure
    unit: mCE
    method:
      fr: Charge moins altitude, calculée par EPANET sur la base réglementaire, à la pire heure du nœud ; sur une ligne qui remplit un réservoir, à son débit de calcul.
      en: Head less elevation, solved by EPANET on the regulatory basis, at the junction’s worst hour; on a line that fills a tank, at its design flow.
  static_pressure_mce:
    fr: pression statique
    en: static pressure
    unit: mCE
    method:
      fr: Calcul sans demande, réservoirs pleins et entrées fermées, réducteurs de pression en service.
      en: Solved with no demand, tanks full, inlets shut and pressure reducers working.
  upstream_loss_m: {fr: pertes de charge en amont, en: head lost upstream, unit: m}
  stopped_feeds: {fr: pompes et vannes à l’arrêt, en: pumps and valves that are off, type: text}
  worst_pipe: {fr: conduite amont qui perd le plus, en: upstream pipe that loses most, type: text}
  worst_pipe_loss_m: {fr: perte dans cette conduite, en: loss in that pipe, unit: m}
  head_from:
    fr: origine de la charge
    en: origin of the head
    type: choice
    choices:
      tank: {fr: réservoir, en: tank}
      break_tank: {fr: brise-charge, en: break-pressure tank}
      source: {fr: ressource, en: source}
      pump: {fr: pompe, en: pump}
      valve: {fr: vanne, en: valve}
      spent: {fr: ouvrage à court d’eau, en: work that is short of water}
  head_origin: {fr: ouvrage qui donne la charge, en: work that gives the head, type: text}
  worst_time: {fr: "pire heure, hors de la pointe", en: "worst hour, other than the peak", type: text}
  fire_pressure_mce:
    fr: pression pendant un incendie
    en: pressure during a fire
    unit: mCE
    method:
      fr: La plus basse, sur tous les cas d’incendie calculés en plus de la pointe.
      en: The lowest over all the fire cases solved on top of the peak.
  worst_fire: {fr: incendie en cause, en: fire at fault, type: text}
  submitted_pressure_mce:
    fr: pression du modèle soumis
    en: pressure as submitted
    unit: mCE
    method: {fr: "Le modèle tel quel, à son heure de pointe.", en: "The model as it is, at its peak hour."}
  submitted_demand_l_s: {fr: demande du modèle soumis, en: demand as submitted, unit: l/s}
  length_share_percent: {fr: part de la longueur du réseau, en: share of the network’s length, unit: "%"}
  demand_share_percent: {fr: part de la demande du modèle, en: share of the model’s demand, unit: "%"}
  spread_demand_l_s:
    fr: débit au nœud par les longueurs
    en: demand by pipe length
    unit: l/s
    method:
      fr: Débit spécifique, fois la moitié des conduites de distribution qui y aboutissent.
      en: The flow a metre, times half of the distribution pipes that meet there.
  trial_fire_pressure_mce: {fr: pression pendant l’essai d’incendie, en: pressure in the trial fire, unit: mCE}
