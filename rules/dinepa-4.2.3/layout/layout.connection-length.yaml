id: layout.connection-length
title:
  fr: Longueur des branchements
  en: Length of connections
sections: ["7.6.1.3"]
level: recommended
scope: [system]
applies_to: pipe
when: {role: connection, leads_connection: true}
parameters:
  longest_m: {value: 100, unit: m, tighten: down}
require:
  - {fact: connection_length_m, at_most: longest_m}
requirement:
  fr: Un branchement mesure au plus {longest_m} m.
  en: A connection is at most {longest_m} m long.
reading:
  fr: >-
    La note 5 dispense les branchements du diamètre minimal, sans les définir. Pour nous, c’est une suite de
    conduites qui dessert un seul point ; la longueur est la nôtre.
  en: >-
    Note 5 spares connections the minimum diameter, and does not define them. We take one to be a chain of
    pipes that serves a single point; the length is ours.
remedy:
  fr: Traitez cette ligne comme une conduite du réseau, au diamètre minimal.
  en: Treat this line as a pipe of the network, at the minimum diameter.
examples:
  given: {role: connection, leads_connection: true}
  pass: [{connection_length_m: 100}]
  warning: [{connection_length_m: 100.1}]
  not_applicable: [{role: main}]
