id: source.backflow
title:
  fr: Retour d’eau vers une ressource
  en: Backflow into a source
sections: ["3", "4.4"]
level: mandatory
scope: [system]
applies_to: source
when: {on_distribution: true}
require:
  - {fact: takes_water_back, is: false}
requirement:
  fr: L’eau de la distribution ne ressort pas par une ressource plus basse.
  en: The water of the distribution does not run out at a lower source.
reading:
  fr: >-
    Sans clapet, un réservoir plus haut se vide nuit et jour par le trop-plein du captage, ou dans le réseau
    voisin.
  en: >-
    With no check valve, a higher tank drains night and day through the spring’s overflow, or into the
    neighbouring network.
remedy:
  fr: Posez un clapet sur la conduite de cette ressource (statut CV dans le modèle).
  en: Fit a check valve on this source’s pipe (status CV in the model).
examples:
  given: {on_distribution: true}
  pass: [{takes_water_back: false}]
  fail: [{takes_water_back: true}]
  not_applicable: [{on_distribution: false}]
