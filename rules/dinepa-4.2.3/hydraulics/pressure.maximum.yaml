id: pressure.maximum
title:
  fr: Pression maximale
  en: Maximum pressure
sections: ["5", "4.2"]
level: recommended
scope: [system]
applies_to: node
when: {delivery: true}
parameters:
  maximum_mce: {value: 50, unit: mCE, tighten: down}
  zoning_mce: {value: 60, unit: mCE, tighten: down}
require:
  - fact: static_pressure_mce
    at_most: maximum_mce
    advice:
      - when: {static_pressure_mce: {above: zoning_mce}}
        fr: Au-delà de {zoning_mce} mCE, étagez le réseau (§4.2).
        en: Above {zoning_mce} mCE, split the network into pressure zones (§4.2).
      - fr: Réduisez la charge de {gap:1} m.
        en: Take {gap:1} m off the head.
requirement:
  fr: La pression statique aux points de livraison ne dépasse pas {maximum_mce} mCE.
  en: Static pressure at delivery points does not exceed {maximum_mce} mCE.
remedy:
  fr: Placez un brise-charge ou un réducteur de pression en amont.
  en: Put a break-pressure tank or a pressure reducer upstream.
examples:
  given: {delivery: true}
  pass: [{static_pressure_mce: 50}]
  warning: [{static_pressure_mce: 50.01}, {static_pressure_mce: 61}]
  not_applicable: [{delivery: false, static_pressure_mce: 90}]
