id: audit.declared-figures
title:
  fr: Résultats annoncés par l’étude
  en: The study’s declared figures
sections: ["3.1"]
level: recommended
scope: [system, fire, indoor]
applies_to: figure
parameters:
  tolerance_percent: {value: 0.25, unit: "%", tighten: down}
  most_rounding_percent: {value: 5, unit: "%", tighten: down}
  consistency_percent: {value: 2, unit: "%", tighten: down}
require:
  - when: {consistency: false}
    fact: gap_percent
    at_most: max(tolerance_percent, min(rounding_percent, most_rounding_percent))
    advice: &advice
      - fr: >-
          Pour {figure}, l’étude donne {declared_value}{unit} ; nous trouvons {our_value}{unit} ({working}).
          Ses propres chiffres donneraient {own_value}{unit}.
        en: >-
          For {figure} the study gives {declared_value}{unit}; we find {our_value}{unit} ({working}). Its
          own figures would give {own_value}{unit}.
      - fr: Pour {figure}, l’étude donne {declared_value}{unit} ; nous trouvons {our_value}{unit} ({working}).
        en: For {figure} the study gives {declared_value}{unit}; we find {our_value}{unit} ({working}).
      - fr: Pour {figure}, l’étude donne {declared_value}{unit} ; nous trouvons {our_value}{unit}.
        en: For {figure} the study gives {declared_value}{unit}; we find {our_value}{unit}.
  - {when: {consistency: true}, fact: gap_percent, at_most: consistency_percent, advice: *advice}
requirement:
  fr: >-
    Chaque chiffre annoncé est le nôtre à {tolerance_percent} % près, ou à son arrondi près. L’étude, son
    modèle et le catalogue s’accordent à {consistency_percent} % près.
  en: >-
    Each declared figure is ours within {tolerance_percent} %, or within its rounding. The study, its model
    and the catalogue agree within {consistency_percent} %.
reading:
  fr: >-
    Ce contrôle et ses tolérances sont les nôtres, et non ceux du fascicule. L’arrondi admis est la moitié
    du dernier chiffre écrit, jusqu’à {most_rounding_percent} %.
  en: >-
    This check and its tolerances are ours, not the fascicule’s. The rounding allowed is half of the last
    digit written, up to {most_rounding_percent} %.
remedy:
  fr: Refaites le calcul, ou corrigez la donnée qui diffère entre l’étude et le modèle.
  en: Redo the calculation, or correct the input that differs between the study and the model.
examples:
  given: {consistency: false, rounding_percent: 0.1}
  pass: [{gap_percent: 0.25}, {gap_percent: 1, rounding_percent: 1}, {consistency: true, gap_percent: 2}]
  warning: [{gap_percent: 0.26}, {gap_percent: 5.1, rounding_percent: 50}, {consistency: true, gap_percent: 2.1}]
  missing_data: [{}]
