id: pressure.no-suction
title:
  fr: Ni aspiration ni retour d’eau
  en: No suction or backflow
sections: ["5"]
level: mandatory
scope: [system]
applies_to: study
require:
  - {fact: no_suction, is: true}
requirement:
  fr: >-
    Aucun abonné ne pompe dans la conduite publique ni n’y renvoie d’eau ; un surpresseur puise dans une
    bâche privée.
  en: >-
    No customer pumps from the public main or sends water back into it; a booster draws from a private break
    tank.
remedy:
  fr: Inscrivez l’interdiction au règlement du service, et prévoyez clapets et bâches de disconnexion.
  en: Write the ban into the service rules, and provide check valves and break tanks.
examples:
  pass: [{no_suction: true}]
  fail: [{no_suction: false}]
  missing_data: [{}]
