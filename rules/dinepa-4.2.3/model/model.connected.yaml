id: model.connected
title:
  fr: Conduites isolées
  en: Isolated pipes
sections: ["3.1"]
level: recommended
scope: [system]
applies_to: pipe
require:
  - {fact: joined, is: true}
requirement:
  fr: Chaque conduite est reliée à une ressource ou à un réservoir.
  en: Every pipe is joined to a source or a tank.
remedy:
  fr: Raccordez ces conduites et donnez-leur leur demande, ou retirez-les du modèle. L’eau n’y arrive pas.
  en: Connect these pipes and give them their demand, or take them out of the model. No water reaches them.
examples:
  pass: [{joined: true}]
  warning: [{joined: false}]
