id: hot-water.primary-circuit
title:
  fr: Circuit primaire
  en: Primary circuit
sections: ["III-8-2-6"]
level: recommended
scope: [indoor]
applies_to: hot_water
when: {heater: storage}
parameters:
  driving_mm_c_m: {value: 0.6}  # millimetres of head for a degree of drop and a metre of height
  fittings_percent: {value: 15, unit: "%", tighten: up}
tables:  # annex 12, without its first column, which has gaps, and its last two, which are out of order
  gradients_mm_m: [0.2, 0.4, 0.6, 0.8, 1, 1.5, 2, 3, 4, 6]
  flows_l_h: [20, 30, 60, 100, 150, 200, 350, 500, 700, 900, 1250, 1700, 2200, 3000, 4000, 5000, 8000, 10000, 12500]
  bores_mm:
    - [20, 15, 15, 15, 12, 12, 12, 12, 12, 12]
    - [20, 20, 15, 15, 15, 12, 12, 12, 12, 12]
    - [26, 20, 20, 20, 20, 15, 15, 15, 15, 12]
    - [33, 26, 20, 20, 20, 20, 20, 20, 20, 15]
    - [33, 33, 26, 26, 26, 20, 20, 20, 20, 20]
    - [40, 33, 33, 33, 26, 26, 26, 20, 20, 20]
    - [50, 40, 33, 33, 33, 33, 33, 26, 26, 26]
    - [50, 50, 40, 40, 40, 40, 33, 33, 33, 26]
    - [60, 50, 50, 50, 50, 40, 40, 33, 33, 33]
    - [66, 60, 50, 50, 50, 40, 40, 40, 33, 33]
    - [72, 66, 60, 60, 60, 50, 50, 40, 40, 33]
    - [80, 72, 66, 66, 60, 60, 50, 50, 50, 40]
    - [90, 80, 72, 66, 66, 60, 60, 50, 50, 50]
    - [102, 90, 80, 72, 72, 66, 66, 60, 60, 50]
    - [115, 102, 90, 80, 80, 72, 72, 66, 66, 60]
    - [127, 115, 102, 90, 90, 80, 80, 72, 72, 66]
    - [152, 127, 115, 115, 102, 102, 90, 80, 80, 72]
    - [152, 127, 127, 115, 115, 102, 102, 90, 90, 80]
    - [152, 152, 127, 127, 127, 115, 102, 102, 102, 90]
require:
  - {fact: primary_in_table, is: true, otherwise: manual}
  - {when: {primary_in_table: true}, fact: primary_diameter_mm, at_least: primary_needed_mm}
requirement:
  fr: >-
    Le circuit primaire, en thermosiphon, a le diamètre que demandent son débit et sa force hydromotrice.
  en: The primary circuit, which runs by gravity, has the bore that its flow and its driving head ask.
reading:
  fr: Le tableau est lu entre ses lignes et ses colonnes, puis arrondi au diamètre supérieur.
  en: The table is read between its rows and columns, then rounded up to the next size.
remedy:
  fr: Élargissez le circuit, relevez le ballon, ou posez un circulateur.
  en: Widen the circuit, raise the cylinder, or fit a circulator.
examples:
  given: {heater: storage, primary_in_table: true, primary_needed_mm: 102}
  pass: [{primary_diameter_mm: 102}]
  warning: [{primary_diameter_mm: 101}]
  manual: [{primary_in_table: false}]
