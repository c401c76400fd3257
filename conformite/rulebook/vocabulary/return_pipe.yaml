fr: conduite de retour
en: return pipe
facts:
  fixture_count: {fr: nombre d’appareils, en: number of fixtures}
  gross_flow_l_s: {fr: débit brut, en: gross flow, unit: l/s}
  simultaneity_factor: {fr: coefficient de simultanéité, en: simultaneity}
  flow_l_s: {fr: débit probable, en: probable flow, unit: l/s}
  velocity_m_s: {fr: vitesse, en: velocity, unit: m/s}
