format: 1
name: hot-water
edition: "1993"
title:
  fr: Eau chaude sanitaire
  en: Domestic hot water
citation:
  fr: >-
    B. D. Hounkanrin, Étude, réhabilitation et extension à l’eau chaude des réseaux d’alimentation en eau
    des bâtiments H2 et H3, École polytechnique de Thiès, 1993
  en: >-
    B. D. Hounkanrin, Étude, réhabilitation et extension à l’eau chaude des réseaux d’alimentation en eau
    des bâtiments H2 et H3, École polytechnique de Thiès, 1993
topics:
  production: {fr: Production, en: Production}
  distribution: {fr: Distribution, en: Distribution}
