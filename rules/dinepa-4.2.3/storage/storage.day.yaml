id: storage.day
title:
  fr: Réservoirs au fil de la journée
  en: Tanks through the day
sections: ["3"]
level: recommended
scope: [system]
applies_to: supply_zone
require:
  - fact: unserved_m3
    at_most: 0
    figures: {extra_m3: ceil(value)}
    advice:
      - when: {day_arrives: false}
        fr: >-
          La zone ne reçoit pas sa production du jour : aucun réservoir n’y peut rien.
        en: >-
          The zone does not receive its day’s production: no tank can mend that.
      - fr: >-
          La zone manque d’eau dès {first_dry_hour}. Il lui faut environ {extra_m3} m³ de stockage en plus, ou
          un apport mieux réparti.
        en: >-
          The zone runs short from {first_dry_hour}. It needs about {extra_m3} m³ more storage, or an inflow
          that is better spread.
requirement:
  fr: Heure par heure, le jour de pointe, aucune zone ne manque d’eau.
  en: Hour by hour, on the peak day, no zone goes without water.
reading:
  fr: >-
    Le volume du §7.6.1.3 n’y suffit pas toujours : c’est donc une recommandation. La demande suit la courbe
    de l’étude, sinon celle du modèle. Sans courbe, la journée est tirée au débit de pointe autour de midi ;
    une pompe sans heure de départ tourne aussi autour de midi.
  en: >-
    The volume of §7.6.1.3 does not always achieve this, so it is a recommendation. Demand follows the study’s
    pattern, or else the model’s. With neither, the day is drawn at the peak flow around noon; a pump with no
    starting hour also runs around noon.
remedy:
  fr: Faites arriver l’eau aux heures où elle est tirée, ou stockez celle qui arrive aux autres.
  en: Bring the water in at the hours when it is drawn, or store what comes at the others.
examples:
  pass: [{unserved_m3: 0}]
  warning: [{unserved_m3: 0.1}]
  missing_data: [{}]
