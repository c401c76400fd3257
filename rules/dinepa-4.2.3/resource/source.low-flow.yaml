id: source.low-flow
title:
  fr: Jaugeage d’étiage
  en: Dry-season gauging
sections: ["7.6.1.2"]
level: mandatory
scope: [system]
applies_to: source
when: {kind: spring}
require:
  - fact: gauged_in_dry_season
    is: true
    otherwise: manual
    advice:
      - fr: >-
          Sans jaugeage daté de la saison sèche, le contrôleur doit juger si ce débit est bien celui de
          l’étiage.
        en: >-
          With no gauging dated in the dry season, the reviewer must judge whether this really is the low
          flow.
requirement:
  fr: Le débit d’étiage d’une source a été mesuré en fin de saison sèche.
  en: A spring’s low flow was measured at the end of the dry season.
reading:
  fr: >-
    Le texte impose une estimation rigoureuse de la ressource, et place « en principe » l’étiage en janvier ou
    février. Une autre date se juge au cas par cas.
  en: >-
    The text demands a rigorous estimate of the resource, and puts the low flow “in principle” in January or
    February. Another date is judged case by case.
remedy:
  fr: Jaugez la source en janvier ou en février, et ajoutez la mesure avec sa date.
  en: Gauge the spring in January or February, and add the measurement with its date.
examples:
  given: {kind: spring}
  pass: [{gauged_in_dry_season: true}]
  manual: [{gauged_in_dry_season: false}]
  not_applicable: [{kind: borehole}]
