fr: point d’eau
en: water point
facts:
  volume_m3: {fr: volume, en: volume, unit: m3, declared: true}
  access: {fr: accès garanti, en: guaranteed access, type: flag, declared: true}
