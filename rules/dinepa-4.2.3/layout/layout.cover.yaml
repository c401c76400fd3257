id: layout.cover
title:
  fr: Couverture des conduites
  en: Cover over pipes
sections: ["4.4"]
level: mandatory
scope: [system]
applies_to: pipe
parameters:
  minimum_m: {value: 0.8, unit: m, tighten: up}
require:
  - {fact: cover_m, at_least: minimum_m}
requirement:
  fr: Au moins {minimum_m:2} m de remblai couvrent le dessus de la conduite.
  en: At least {minimum_m:2} m of fill covers the top of the pipe.
remedy:
  fr: Approfondissez la tranchée.
  en: Deepen the trench.
examples:
  pass: [{cover_m: 0.8}]
  fail: [{cover_m: 0.79}]
  missing_data: [{}]
