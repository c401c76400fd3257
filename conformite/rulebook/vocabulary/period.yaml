fr: séquence de chauffe
en: heating period
facts:
  heater:
    fr: type de production
    en: kind of heater
    type: choice
    choices:
      storage: {fr: à accumulation, en: storage}
      instantaneous: {fr: instantané, en: instantaneous}
  supplied_kcal: {fr: chaleur fournie, en: heat supplied, unit: kcal}
  drawn_kcal: {fr: chaleur puisée, en: heat drawn, unit: kcal}
  lost_kcal: {fr: chaleur perdue, en: heat lost, unit: kcal}
