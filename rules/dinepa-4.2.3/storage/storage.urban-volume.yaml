id: storage.urban-volume
title:
  fr: Volume de stockage en ville
  en: Urban storage volume
sections: ["13"]
level: recommended
scope: [system]
applies_to: study
when: {zone: urban}
uses: {fire_reserve_m3: fire.reserve}
parameters:
  stored_days: {value: 0.5, tighten: up}
require:
  - fact: storage_m3
    at_least: storage_required_m3
    figures: {extra_m3: ceil(gap), total_m3: ceil(limit)}
    advice:
      - fr: Ajoutez {extra_m3} m³, pour un total de {total_m3} m³.
        en: Add {extra_m3} m³, for a total of {total_m3} m³.
requirement:
  fr: >-
    Les réservoirs stockent {stored_days} jour de consommation moyenne, plus {fire_reserve_m3} m³ pour
    l’incendie.
  en: The tanks hold {stored_days} day of mean consumption, plus {fire_reserve_m3} m³ for fire.
reading:
  fr: La consommation est celle des usagers à l’horizon, sans les pertes.
  en: Consumption is that of the consumers at the horizon, without the losses.
remedy:
  fr: Agrandissez le réservoir ou ajoutez-en un.
  en: Enlarge the tank or add another.
examples:
  given: {zone: urban, storage_required_m3: 620}
  pass: [{storage_m3: 620}]
  warning: [{storage_m3: 619.9}]
  not_applicable: [{zone: rural}]
