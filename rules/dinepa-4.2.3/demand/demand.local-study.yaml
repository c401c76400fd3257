id: demand.local-study
title:
  fr: Étude locale des besoins
  en: Local study of needs
sections: ["7.1", "3"]
level: recommended
scope: [system]
applies_to: study
require:
  - {fact: local_study, is: true}
requirement:
  fr: >-
    Les débits moyen et de pointe viennent d’une étude faite sur place, ou dans une zone voisine aux usages
    semblables.
  en: Mean and peak flows come from a study made on the spot, or in a nearby area with similar habits.
reading:
  fr: >-
    Le texte demande cette étude, puis donne des valeurs pour s’en passer : nous en faisons une
    recommandation.
  en: The text asks for this study, then gives values for doing without it, so we make it a recommendation.
remedy:
  fr: Enquêtez sur les usages et joignez les résultats.
  en: Survey how water is used and annex the results.
examples:
  pass: [{local_study: true}]
  warning: [{local_study: false}]
  missing_data: [{}]
