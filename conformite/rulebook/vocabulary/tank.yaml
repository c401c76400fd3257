fr: réservoir
en: tank
facts:
  volume_m3: {fr: volume utile, en: useful volume, unit: m3}
  depth_m: {fr: hauteur d’eau, en: depth of water, unit: m}
  diameter_m: {fr: diamètre de la cuve, en: diameter of the tank, unit: m}
