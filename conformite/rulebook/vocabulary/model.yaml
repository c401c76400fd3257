fr: modèle hydraulique
en: hydraulic model
facts:
  sound: {fr: modèle sans défaut, en: sound model, type: flag}
  flaw: {fr: défaut, en: flaw, type: text}
