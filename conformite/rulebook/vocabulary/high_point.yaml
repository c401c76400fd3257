fr: point haut
en: high point
facts:
  equipped:
    fr: ventouse
    en: air valve
    type: flag
    method:
      fr: Les points hauts sont tirés des altitudes du modèle, puis cherchés dans la liste des ventouses.
      en: High points are found from the model’s elevations, then looked up in the list of air valves.
  elevation_m: {fr: altitude, en: elevation, unit: m}
  prominence_m: {fr: relief, en: prominence, unit: m}
  nodes: {fr: nœuds du point haut, en: nodes of the high point, type: text}
