id: indoor.velocity
title:
  fr: Vitesse dans les réseaux intérieurs
  en: Velocity indoors
sections: ["11.2.4"]
level: mandatory
scope: [indoor]
applies_to: section
parameters:
  maximum_m_s: {value: 2, unit: m/s, tighten: down}
  branch_m_s: {value: 4, unit: m/s, tighten: down}
when: {sized_by_tables: false}
require:
  - {when: {single_fixture: false}, fact: velocity_m_s, at_most: maximum_m_s}
  - {when: {single_fixture: true}, fact: velocity_m_s, at_most: branch_m_s}
requirement:
  fr: >-
    La vitesse ne dépasse pas {maximum_m_s} m/s, ni {branch_m_s} m/s dans le raccordement d’un seul
    appareil.
  en: Velocity does not exceed {maximum_m_s} m/s, or {branch_m_s} m/s in a branch to a single fixture.
reading:
  fr: Avec les unités de charge, les tableaux 8 à 10 répondent de la vitesse.
  en: With load units, tables 8 to 10 answer for the velocity.
remedy:
  fr: Agrandissez ces tronçons.
  en: Enlarge these sections.
examples:
  given: {sized_by_tables: false, single_fixture: false}
  pass: [{velocity_m_s: 2}, {single_fixture: true, velocity_m_s: 4}]
  fail: [{velocity_m_s: 2.01}, {single_fixture: true, velocity_m_s: 4.01}]
  not_applicable: [{sized_by_tables: true, velocity_m_s: 3}]
