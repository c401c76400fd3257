id: storage.volume
title:
  fr: Volume de stockage en zone rurale
  en: Rural storage volume
sections: ["7.6.1.3"]
level: mandatory
scope: [system]
applies_to: study
when: {zone: rural}
parameters:
  gravity_stored_h: {value: 8, unit: h, tighten: up}
  gravity_inflow_h: {value: 24, unit: h}
  pumped_stored_h: {value: 3, unit: h, tighten: up}
  pumped_inflow_h: {value: 6, unit: h}
require:
  - fact: storage_m3
    at_least: storage_required_m3
    figures: {extra_m3: ceil(gap), total_m3: ceil(limit)}
    advice:
      - fr: Ajoutez {extra_m3} m³, pour un total de {total_m3} m³.
        en: Add {extra_m3} m³, for a total of {total_m3} m³.
requirement:
  fr: >-
    En gravitaire, les réservoirs stockent {gravity_stored_h} h de la production répartie sur
    {gravity_inflow_h} h ; en pompage, {pumped_stored_h} h de la production répartie sur {pumped_inflow_h}
    h.
  en: >-
    With gravity, the tanks hold {gravity_stored_h} h of the production spread over {gravity_inflow_h} h;
    with pumping, {pumped_stored_h} h of the production spread over {pumped_inflow_h} h.
reading:
  fr: >-
    En pompage, la note 7 répartit la production sur {pumped_inflow_h} h et non sur la journée, quelle que
    soit la durée réelle du pompage. Elle parle d’un forage ; nous l’appliquons à toute ressource pompée.
  en: >-
    With pumping, note 7 spreads the production over {pumped_inflow_h} h and not over the day, however long
    the pumps really run. It speaks of a borehole; we apply it to any pumped source.
remedy:
  fr: Agrandissez le réservoir ou ajoutez-en un.
  en: Enlarge the tank or add another.
examples:
  given: {zone: rural, storage_required_m3: 40}
  pass: [{storage_m3: 40}]
  fail: [{storage_m3: 39.9}]
  missing_data: [{}, {storage_m3: 1000, storage_required_m3: null}]
  not_applicable: [{zone: urban}]
