format: 1
name: nf-p41-204
edition: "course"
title:
  fr: Réseaux intérieurs selon la NF P 41-204
  en: Indoor installations by NF P 41-204
citation:
  fr: >-
    NF P 41-201 à 204, d’après le cours « Distribution intérieure d’eau potable » et B. D. Hounkanrin, École
    polytechnique de Thiès, 1993
  en: >-
    NF P 41-201 to 204, as given by the course "Distribution intérieure d’eau potable" and by B. D.
    Hounkanrin, École polytechnique de Thiès, 1993
topics:
  indoor: {fr: Réseaux intérieurs, en: Indoor installations}
