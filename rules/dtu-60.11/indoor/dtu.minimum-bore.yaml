id: dtu.minimum-bore
title:
  fr: Diamètre minimal des appareils
  en: Least bore of the fixtures
sections: ["I.1"]
level: recommended
scope: [indoor]
applies_to: section
when: {method: dtu_60_11, least_bore_mm: {above: 0}}
tables:
  bores_mm:  # a flush valve needs its own bore, which table 7 of the fascicule gives
    {kitchen_sink: 12, washbasin: 10, bidet: 10, bath: 13, heater_bath: 13, shower: 12, draw_off_tap: 12,
     large_draw_off_tap: 13, wc_cistern: 10, flush_valve: 20, urinal_tap: 10, hand_basin: 10, laundry_tub: 13,
     washing_machine: 10, dishwasher: 10}
require:
  - {fact: bore_mm, at_least: least_bore_mm}
requirement:
  fr: La conduite d’un appareil a au moins le diamètre intérieur de son tableau.
  en: A fixture’s pipe has at least the bore of its table.
remedy:
  fr: Agrandissez ces tronçons.
  en: Enlarge these sections.
examples:
  given: {method: dtu_60_11, least_bore_mm: 13}
  pass: [{bore_mm: 13}]
  warning: [{bore_mm: 12.9}]
