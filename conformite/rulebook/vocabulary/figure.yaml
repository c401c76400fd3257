fr: résultat annoncé
en: declared figure
facts:
  consistency: {fr: contrôle de cohérence, en: check of consistency, type: flag}
  gap_percent: {fr: écart, en: gap, unit: "%"}
  rounding_percent: {fr: moitié du dernier chiffre annoncé, en: half of the last digit declared, unit: "%"}
  figure: {fr: grandeur, en: figure, type: text}
  unit: {fr: unité, en: unit, type: text}
  declared_value: {fr: valeur annoncée, en: declared value, type: text}
  our_value: {fr: notre valeur, en: our value, type: text}
  working: {fr: notre calcul, en: our working, type: text}
  own_value: {fr: valeur d’après les autres chiffres de l’étude, en: value from the study’s other figures}
