id: supply.peak
title:
  fr: Alimentation en pointe
  en: Supply at the peak
sections: ["3", "7.5", "7.6.1.3"]
level: mandatory
restates: storage.volume
scope: [system]
applies_to: supply_zone
parameters:
  box_m3: {value: 5, unit: m3}
require:
  - fact: own_storage_m3
    at_least: own_storage_needed_m3
    figures: {total_m3: ceil(limit)}
    advice:
      - when: {fed_through: [tank, break_tank]}
        fr: >-
          {own_tanks} reçoit {peak_inflow_l_s:2} l/s quand la zone en tire {zone_peak_l_s:2}. Amenez-y
          {inflow_needed_l_s:2} l/s, ou donnez-lui {total_m3} m³.
        en: >-
          {own_tanks} receives {peak_inflow_l_s:2} l/s while the zone draws {zone_peak_l_s:2}. Bring it
          {inflow_needed_l_s:2} l/s, or give it {total_m3} m³.
      - when: {fed_through: pump}
        fr: >-
          La pompe n’assure que {peak_inflow_l_s:2} l/s à toute heure, et la zone en tire {zone_peak_l_s:2}.
          Placez un réservoir de {total_m3} m³ au-dessus de la zone.
        en: >-
          The pump keeps up only {peak_inflow_l_s:2} l/s at every hour, and the zone draws {zone_peak_l_s:2}.
          Put a tank of {total_m3} m³ above the zone.
      - fr: >-
          La ressource donne {peak_inflow_l_s:2} l/s, et la zone en tire {zone_peak_l_s:2}. Placez entre elles
          un réservoir d’au moins {total_m3} m³.
        en: >-
          The source gives {peak_inflow_l_s:2} l/s, and the zone draws {zone_peak_l_s:2}. Put a tank of at
          least {total_m3} m³ between them.
requirement:
  fr: Chaque zone reçoit son débit de pointe, ou son propre réservoir fournit ce qui manque.
  en: Each zone receives its peak flow, or its own tank makes up what is lacking.
reading:
  fr: >-
    Avec un apport q, une pointe Q et un volume journalier V, le réservoir tient V (1 − q/Q) : la journée
    entière tirée au débit de pointe. Nous n’exigeons pas plus que la part du §7.6.1.3 ou, en ville, que le
    volume de la courbe des cumuls. Une cuve d’au plus {box_m3} m³ sur une ligne gravitaire est un
    brise-charge.
  en: >-
    With an inflow q, a peak Q and a daily volume V, the tank holds V (1 − q/Q): the whole day drawn at the
    peak flow. We ask no more than the share of §7.6.1.3 or, in a town, than the mass curve’s volume. A tank
    of at most {box_m3} m³ on a gravity line is a break-pressure tank.
remedy:
  fr: Augmentez l’apport à la zone, ou donnez-lui son propre réservoir.
  en: Raise the inflow to the zone, or give it a tank of its own.
examples:
  given: {own_storage_needed_m3: 20}
  pass: [{own_storage_m3: 20}, {own_storage_m3: 0, own_storage_needed_m3: 0}]
  fail: [{own_storage_m3: 19.9}]
  missing_data: [{}]
