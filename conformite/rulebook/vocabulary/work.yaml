fr: ouvrage
en: work
facts:
  matched: {fr: le même dans l’étude et dans le modèle, en: the same in the study and in the model, type: flag}
  mismatch:
    fr: désaccord
    en: mismatch
    type: choice
    choices:
      absent_source: {fr: ressource absente du modèle, en: source not in the model}
      absent_tank: {fr: réservoir absent du modèle, en: tank not in the model}
      absent_pump: {fr: pompe absente du modèle, en: pump not in the model}
      unknown_source: {fr: bâche absente de l’étude, en: reservoir not in the study}
      stray_inflow: {fr: demande négative, en: negative demand}
      emitter: {fr: émetteur qui aspire, en: emitter that draws in}
      unplaced: {fr: ressource sans réservoir, en: source with no tank}
      no_low_level: {fr: réservoir sans niveau bas, en: tank with no low level}
