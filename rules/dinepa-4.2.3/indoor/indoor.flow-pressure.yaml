id: indoor.flow-pressure
title:
  fr: Pression d’écoulement aux robinets
  en: Flow pressure at taps
sections: ["11.2.3"]
level: mandatory
scope: [indoor]
applies_to: section
when: {has_taps: true}
parameters:
  minimum_bar: {value: 1, unit: bar, tighten: up}
  simultaneity: {value: 0.8}  # DTU 60.11, in place of the missing figure 3
  few_fixtures: {value: 5}
  few_simultaneity: {value: 1}  # NF P 41-204, where the DTU's formula does not apply
require:
  - fact: flow_pressure_bar
    at_least: minimum_bar
    advice:
      - when: {gap: {at_least: friction_bar}}
        fr: >-
          Aucun diamètre n’y suffira : la hauteur prend {rise_bar} bar. Il faut {gap} bar de plus à
          l’entrée.
        en: >-
          No diameter will do: the height takes {rise_bar} bar. The inlet needs {gap} bar more.
      - fr: Regagnez {gap} bar sur les {friction_bar} perdus par frottement.
        en: Win back {gap} bar of the {friction_bar} lost to friction.
requirement:
  fr: En écoulement, chaque robinet a au moins {minimum_bar} bar.
  en: While water flows, every tap has at least {minimum_bar} bar.
reading:
  fr: >-
    La figure 3, qui donne le débit de calcul, manque au fascicule. Nous prenons les débits du tableau 7
    avec la simultanéité du DTU 60.11, sans descendre sous le plus gros appareil desservi ni sous le débit
    d’un tronçon aval. Une méthode détaillée a ses propres débits.
  en: >-
    Figure 3, which gives the design flow, is missing from the fascicule. We take the flows of table 7 with
    the simultaneity of DTU 60.11, never below the largest fixture served or the flow of a section
    downstream. A detailed method has its own flows.
remedy:
  fr: Agrandissez les tronçons du chemin le plus défavorable, ou installez une bâche et un surpresseur.
  en: Enlarge the sections of the worst path, or install a break tank and a booster.
examples:
  given: {has_taps: true}
  pass: [{flow_pressure_bar: 1}]
  fail: [{flow_pressure_bar: 0.99}]
  missing_data: [{}]
