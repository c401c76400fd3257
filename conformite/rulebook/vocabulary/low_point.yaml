fr: point bas
en: low point
facts:
  equipped:
    fr: vidange
    en: washout
    type: flag
    method:
      fr: Les points bas sont tirés des altitudes du modèle, puis cherchés dans la liste des vidanges.
      en: Low points are found from the model’s elevations, then looked up in the list of washouts.
  elevation_m: {fr: altitude, en: elevation, unit: m}
  prominence_m: {fr: creux, en: depth, unit: m}
  nodes: {fr: nœuds du point bas, en: nodes of the low point, type: text}
