id: storage.volume
title:
  fr: Volume de stockage en zone rurale
  en: Rural storage volume
sections: ["7.6.1.3"]
level: mandatory
scope: [system]
applies_to: supply_zone
when: {zone: rural}
parameters:
  gravity_stored_h: {value: 8, unit: h, tighten: up}
  gravity_inflow_h: {value: 24, unit: h}
  pumped_stored_h: {value: 3, unit: h, tighten: up}
  pumped_inflow_h: {value: 6, unit: h}
  freeboard_m: {value: 0.3, unit: m, tighten: down}
  wayside_percent: {value: 25, unit: "%", tighten: down}
require:
  - fact: storage_m3
    at_least: storage_required_m3
    figures: {extra_m3: ceil(gap), total_m3: ceil(limit)}
    advice:
      - when: {fed_through: tank, unfilled_m3: {at_least: gap}}
        fr: >-
          {own_tanks} serait assez grand, mais l’eau n’y arrive pas : {unfilled_m3:0} m³ restent vides. Revoyez
          ce qui le remplit.
        en: >-
          {own_tanks} would be large enough, but the water does not get there: {unfilled_m3:0} m³ stay empty.
          Review what fills it.
      - when: {fed_through: tank}
        fr: Ajoutez {extra_m3} m³ à {own_tanks}, pour un total de {total_m3} m³.
        en: Add {extra_m3} m³ to {own_tanks}, for a total of {total_m3} m³.
      - fr: Ajoutez {extra_m3} m³ au-dessus de cette zone, pour un total de {total_m3} m³.
        en: Add {extra_m3} m³ above this zone, for a total of {total_m3} m³.
  - when: {leans_on_remote_storage: true}
    fact: remote_storage_m3
    at_most: 0
    otherwise: warning
    advice:
      - fr: >-
          Ce volume est derrière une pompe, ou plus bas sur la ligne : la zone est à sec dès que la pompe ou
          l’adduction s’arrête.
        en: >-
          This volume is behind a pump, or further down the line: the zone is dry as soon as the pump or the
          adduction stops.
requirement:
  fr: >-
    En gravitaire, chaque zone dispose de {gravity_stored_h} h de sa production répartie sur
    {gravity_inflow_h} h ; en pompage, de {pumped_stored_h} h de sa production répartie sur {pumped_inflow_h}
    h.
  en: >-
    With gravity, each zone has in store {gravity_stored_h} h of its production spread over {gravity_inflow_h}
    h; with pumping, {pumped_stored_h} h of its production spread over {pumped_inflow_h} h.
reading:
  fr: >-
    La note 7 répartit la production sur {pumped_inflow_h} h, quelle que soit la durée réelle du pompage ;
    nous l’appliquons à toute eau qui passe par une pompe. Seule compte l’eau qui peut atteindre la zone : pas
    celle d’une bâche dont la pompe s’arrête, ni le haut d’une cuve que ses commandes arrêtent à plus de
    {freeboard_m} m du trop-plein. Des robinets sur l’adduction, jusqu’à {wayside_percent} % des besoins,
    profitent du réservoir qu’elle remplit.
  en: >-
    Note 7 spreads the production over {pumped_inflow_h} h, however long the pumps really run; we apply it to
    any water that passes a pump. Only water that can reach the zone counts: not that of a sump whose pump
    stops, nor the top of a tank that its controls stop more than {freeboard_m} m below its overflow. Taps on
    the adduction, up to {wayside_percent} % of the needs, have the benefit of the tank that it fills.
remedy:
  fr: Agrandissez le réservoir ou ajoutez-en un.
  en: Enlarge the tank or add another.
examples:
  given: {zone: rural, storage_required_m3: 40, leans_on_remote_storage: false}
  pass: [{storage_m3: 40}]
  fail: [{storage_m3: 39.9}]
  warning: [{storage_m3: 40, leans_on_remote_storage: true, remote_storage_m3: 0.1}]
  missing_data: [{}, {storage_m3: 1000, storage_required_m3: null}]
  not_applicable: [{zone: urban}]
