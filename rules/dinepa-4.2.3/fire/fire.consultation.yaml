id: fire.consultation
title:
  fr: Concertation sur la défense incendie
  en: Consultation on fire defence
sections: ["9.1"]
level: recommended
scope: [fire]
applies_to: study
require:
  - {fact: fire_consultation, is: true}
requirement:
  fr: Le mode de défense est choisi avec ceux qui luttent contre les incendies.
  en: The kind of defence is chosen with those who fight fires.
remedy:
  fr: Consultez les pompiers ou la protection civile, et joignez le compte rendu.
  en: Consult the fire service or civil protection, and annex the minutes.
examples:
  pass: [{fire_consultation: true}]
  warning: [{fire_consultation: false}]
  missing_data: [{}]
