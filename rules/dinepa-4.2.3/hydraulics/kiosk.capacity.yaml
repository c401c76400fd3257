id: kiosk.capacity
title:
  fr: Nombre de robinets
  en: Number of taps
sections: ["7.6.1.3", "3"]
level: recommended
scope: [system]
applies_to: supply_zone
when: {has_kiosks: true}
uses: {flow_l_s: kiosk.flow, per_taps: kiosk.flow}
require:
  - fact: tap_capacity_m3
    at_least: kiosk_needs_m3
    figures: {factor: limit / value}
    advice:
      - fr: Il faudrait {factor:1} fois plus de robinets, même ouverts sans arrêt.
        en: It would take {factor:1} times as many taps, even if they never closed.
requirement:
  fr: >-
    À {flow_l_s} l/s pour {per_taps} robinets, les kiosques d’une zone peuvent donner les besoins qu’ils
    portent.
  en: At {flow_l_s} l/s for {per_taps} taps, a zone’s kiosks can give the needs that they carry.
reading:
  fr: >-
    Le texte fixe un débit par robinet, et non un nombre d’usagers. Nous comptons des robinets ouverts pendant
    toutes les heures de service.
  en: >-
    The text sets a flow for a tap, and no number of users. We count the taps as open through all the hours of
    service.
remedy:
  fr: Ajoutez des kiosques ou des robinets.
  en: Add kiosks or taps.
examples:
  given: {has_kiosks: true, kiosk_needs_m3: 80}
  pass: [{tap_capacity_m3: 80}]
  warning: [{tap_capacity_m3: 79.9}]
  not_applicable: [{has_kiosks: false}]
