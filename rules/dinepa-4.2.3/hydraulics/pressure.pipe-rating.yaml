id: pressure.pipe-rating
title:
  fr: Pression nominale des conduites
  en: Pressure rating of pipes
sections: ["5", "13"]
level: recommended
scope: [system]
applies_to: pipe
when: {under_pressure: true}
parameters:
  mce_per_bar: {value: 10}
require:
  - fact: highest_pressure_mce
    at_most: pn_bar * mce_per_bar
    figures: {needed_bar: ceil(value / mce_per_bar * 10) / 10}
    advice:
      - fr: Choisissez une classe d’au moins {needed_bar} bar, au lieu de PN {pn_bar}.
        en: Choose a class of at least {needed_bar} bar, in place of PN {pn_bar}.
requirement:
  fr: La plus forte pression dans une conduite reste dans sa pression nominale.
  en: The highest pressure in a pipe stays within its rating.
reading:
  fr: 1 bar vaut {mce_per_bar} mCE (§13). Ni le coup de bélier ni la température ne sont comptés.
  en: 1 bar is {mce_per_bar} mCE (§13). Neither surge nor temperature is counted.
remedy:
  fr: Montez en classe de pression, ou réduisez la charge en amont.
  en: Move up a pressure class, or reduce the head upstream.
examples:
  given: {under_pressure: true, pn_bar: 6.3}
  pass: [{highest_pressure_mce: 63}]
  warning: [{highest_pressure_mce: 63.1}]
  missing_data: [{highest_pressure_mce: 20, pn_bar: null}]
