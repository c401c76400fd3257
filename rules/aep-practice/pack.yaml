format: 1
name: aep-practice
edition: "2023"
title:
  fr: Méthodes usuelles d’adduction d’eau potable
  en: Usual methods of water-supply design
citation:
  fr: >-
    E. Kizito Neza, Conception et dimensionnement d’un réseau d’alimentation en eau potable dans un milieu
    rural : cas de Ngangi III, ULPGL, Goma, 2022-2023
  en: >-
    E. Kizito Neza, Conception et dimensionnement d’un réseau d’alimentation en eau potable dans un milieu
    rural : cas de Ngangi III, ULPGL, Goma, 2022-2023
topics:
  demand: {fr: Demande, en: Demand}
  storage: {fr: Réservoir, en: Tank}
  pumping: {fr: Pompage, en: Pumping}
  network: {fr: Réseau, en: Network}
