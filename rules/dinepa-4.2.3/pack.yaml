format: 1
name: dinepa-4.2.3
edition: FAT1, 2013-07-17
title:
  fr: Conception des réseaux d’adduction et de distribution d’eau potable
  en: Design of drinking-water transmission and distribution networks
# The form of reference that the fascicule's preface asks for. It stays in French in both languages.
citation:
  fr: >-
    Référentiel technique national EPA, République d’Haïti : Fascicule technique 4.2.3 FAT1
    (projet DINEPA-OIEau-UNICEF 2012/2013)
  en: >-
    Référentiel technique national EPA, République d’Haïti : Fascicule technique 4.2.3 FAT1
    (projet DINEPA-OIEau-UNICEF 2012/2013)
topics:
  model: {fr: Modèle hydraulique, en: Hydraulic model}
  demand: {fr: Demande, en: Demand}
  resource: {fr: Ressource, en: Resource}
  storage: {fr: Stockage et traitement, en: Storage and treatment}
  hydraulics: {fr: "Pressions, vitesses et diamètres", en: "Pressures, velocities and diameters"}
  layout: {fr: Tracé et équipements, en: Layout and equipment}
