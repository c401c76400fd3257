id: layout.route
title:
  fr: Choix du tracé
  en: Choice of route
sections: ["4.4"]
level: recommended
scope: [system]
applies_to: study
require:
  - {fact: route, is: true}
requirement:
  fr: >-
    Le tracé est court, suit les voies publiques, et évite les traversées coûteuses, les bois et les
    terrains privés.
  en: The route is short, follows public ways, and avoids costly crossings, woods and private land.
reading:
  fr: >-
    Ces critères se contredisent souvent, et le texte demande de les peser : nous en faisons une
    recommandation.
  en: These criteria often conflict, and the text asks that they be weighed, so we make them a recommendation.
remedy:
  fr: Justifiez le tracé au regard de ces critères.
  en: Justify the route against these criteria.
examples:
  pass: [{route: true}]
  warning: [{route: false}]
  missing_data: [{}]
