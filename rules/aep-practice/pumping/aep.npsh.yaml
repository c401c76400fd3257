id: aep.npsh
title:
  fr: Cavitation de la pompe
  en: Cavitation of the pump
sections: ["II.3.3.3"]
level: recommended
scope: [system]
applies_to: pump
require:
  - {fact: npsh_available_m, above: npsh_required_m}
requirement:
  fr: Le NPSH disponible dépasse le NPSH requis.
  en: The NPSH available exceeds the NPSH required.
remedy:
  fr: Abaissez la pompe, ou élargissez son aspiration.
  en: Lower the pump, or widen its suction.
examples:
  given: {npsh_required_m: 4.68}
  pass: [{npsh_available_m: 4.69}]
  warning: [{npsh_available_m: 4.68}]
