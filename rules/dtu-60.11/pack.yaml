format: 1
name: dtu-60.11
edition: "1988"
title:
  fr: Réseaux intérieurs selon le DTU 60.11
  en: Indoor installations by DTU 60.11
citation:
  fr: >-
    DTU 60.11 (octobre 1988), d’après J. Luaka Mbuangi, Détermination de la pression au sol nécessaire pour
    l’alimentation en eau potable dans un bâtiment, cas d’un immeuble multi-usages R+5
  en: >-
    DTU 60.11 (October 1988), as given by J. Luaka Mbuangi, Détermination de la pression au sol nécessaire
    pour l’alimentation en eau potable dans un bâtiment, cas d’un immeuble multi-usages R+5
topics:
  indoor: {fr: Réseaux intérieurs, en: Indoor installations}
