id: layout.sidewalks
title:
  fr: Pose sous les trottoirs
  en: Laying under pavements
sections: ["4.4"]
level: mandatory
scope: [system]
applies_to: study
when: {zone: urban}
require:
  - {fact: sidewalks, is: true}
requirement:
  fr: En ville, les conduites passent sous les trottoirs et traversent le moins possible les grandes rues.
  en: In a town, pipes run under the pavements and cross main streets as seldom as possible.
remedy:
  fr: Reportez le tracé sous les trottoirs et joignez le plan.
  en: Move the route under the pavements and annex the plan.
examples:
  given: {zone: urban}
  pass: [{sidewalks: true}]
  fail: [{sidewalks: false}]
  missing_data: [{}]
  not_applicable: [{zone: rural}]
