id: indoor.galvanised
title:
  fr: Acier galvanisé
  en: Galvanised steel
sections: ["11.3.4"]
level: recommended
scope: [indoor]
applies_to: installation
require:
  - {fact: galvanised, is: false}
requirement:
  fr: L’acier galvanisé est permis à l’intérieur, mais déconseillé.
  en: Galvanised steel is allowed indoors, but discouraged.
remedy:
  fr: Préférez le cuivre ou le PVC.
  en: Prefer copper or PVC.
examples:
  pass: [{galvanised: false}]
  warning: [{galvanised: true}]
  missing_data: [{}]
