id: indoor.standard-installation
title:
  fr: Domaine de la méthode simplifiée
  en: Scope of the simplified method
sections: ["11.2.2", "11.3.1", "11.3.2"]
level: mandatory
scope: [indoor]
applies_to: installation
parameters:
  continuous_min: {value: 15, unit: min, tighten: down}
require:
  - {when: {method: load_units}, fact: only_tabled_fixtures, is: true}
  - {when: {method: load_units}, fact: longest_use_min, at_most: continuous_min}
  - when: {method: load_units}
    fact: tabled_material
    is: true
    otherwise: manual
    advice:
      - fr: >-
          Les tableaux 8 à 10 n’ont pas ce matériau : ses diamètres sont à juger par le contrôleur.
        en: Tables 8 to 10 do not have this material, so the reviewer must judge its sizes.
  - fact: method
    is: load_units
    otherwise: manual
    advice:
      - fr: >-
          Le calcul selon {method} n’est pas refait ici : le contrôleur doit le vérifier.
        en: The calculation by {method} is not redone here, so the reviewer must check it.
requirement:
  fr: >-
    Les unités de charge ne servent que pour les appareils du tableau 7, sans usage de plus de
    {continuous_min} min. Sinon, il faut une méthode détaillée.
  en: >-
    Load units serve only for the fixtures of table 7, with no use longer than {continuous_min} min.
    Otherwise a detailed method is needed.
reading:
  fr: >-
    Une installation qui ne signale ni autre appareil ni usage prolongé est tenue pour standard, sur
    déclaration.
  en: An installation that mentions no other fixture and no long use is held to be standard, as declared.
remedy:
  fr: Calculez cette installation par une méthode détaillée approuvée (§11.3.2).
  en: Size this installation by an approved detailed method (§11.3.2).
examples:
  given: {method: load_units, only_tabled_fixtures: true, longest_use_min: 15, tabled_material: true}
  pass: [{}]
  fail: [{longest_use_min: 15.1}, {only_tabled_fixtures: false}]
  manual: [{tabled_material: false}, {method: dtu_60_11, longest_use_min: 60}]
