id: source.drawn
title:
  fr: Débit pompé
  en: Flow drawn by the pump
sections: ["7.6.1.2"]
level: mandatory
scope: [system]
applies_to: source
parameters:
  rounding_percent: {value: 1, unit: "%", tighten: down}
require:
  - when: {kind: [borehole, well], has_own_pump: true}
    fact: drawn_m3_h
    at_most: safe_flow_m3_h * (1 + rounding_percent / 100)
    advice:
      - fr: La pompe viderait l’ouvrage. Prenez une pompe plus petite, ou bridez-la par une vanne.
        en: The pump would draw it dry. Take a smaller pump, or throttle it with a valve.
  - when: {kind: [spring, river, lake, network], has_own_pump: true}
    fact: drawn_m3_h
    at_most: safe_flow_m3_h * (1 + rounding_percent / 100)
    otherwise: warning
    advice:
      - fr: La pompe tire plus qu’il n’arrive, et tournera à sec. Prenez-la plus petite, ou ajoutez une bâche.
        en: The pump draws more than comes in, and will run dry. Take a smaller one, or add a sump.
  - when: {kind: [borehole, well], tested: true}
    fact: operating_flow_m3_h
    at_most: highest_tested_m3_h
    advice:
      - fr: Rien ne montre que l’ouvrage donne ce débit ; il ne compte que pour {limit} m³/h.
        en: Nothing shows that it gives this flow; it counts for only {limit} m³/h.
requirement:
  fr: >-
    Aucune pompe ne tire plus que le débit d’exploitation de son forage ou de son puits, et ce débit a été
    atteint à l’essai.
  en: No pump draws more than the operating flow of its borehole or well, and the test reached that flow.
reading:
  fr: >-
    Le texte veut que l’essai établisse ce que le forage peut donner. Nous en déduisons que l’on n’exploite
    pas au-delà, à {rounding_percent} % près, car une courbe de pompe est arrondie. Pour une autre ressource,
    dont le bilan ne compte que le débit, c’est un avertissement.
  en: >-
    The text has the test establish what a borehole can give. We infer that it is not worked beyond that,
    within {rounding_percent} %, since a pump’s curve is rounded. For any other source,
    of which the balance counts only the flow, it is a warning.
remedy:
  fr: Accordez la pompe et le débit d’exploitation à l’essai, ou refaites l’essai à un plus fort débit.
  en: Match the pump and the operating flow to the test, or test again at a higher flow.
examples:
  given:
    {kind: borehole, has_own_pump: true, drawn_m3_h: 18, safe_flow_m3_h: 18, tested: true, operating_flow_m3_h: 18,
     highest_tested_m3_h: 18}
  pass: [{drawn_m3_h: 18.18}, {kind: well, tested: false}]
  fail: [{drawn_m3_h: 18.19}, {highest_tested_m3_h: 17.9}]
  missing_data: [{safe_flow_m3_h: null}]
  warning: [{kind: network, drawn_m3_h: 18.19}]
  not_applicable: [{kind: spring, has_own_pump: false}, {has_own_pump: false, tested: false}]
