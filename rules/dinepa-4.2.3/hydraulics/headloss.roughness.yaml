id: headloss.roughness
title:
  fr: Rugosité des conduites
  en: Pipe roughness
sections: ["10.2"]
level: recommended
scope: [system]
applies_to: pipe
parameters:
  main_lowest_k_mm: {value: 0.1, unit: mm, tighten: up}
  main_highest_k_mm: {value: 0.4, unit: mm}
  secondary_lowest_k_mm: {value: 0.4, unit: mm, tighten: up}
  secondary_highest_k_mm: {value: 1, unit: mm}
  standard_k_mm: {value: 0.1, unit: mm, tighten: up}
  highest_c: {value: 150, tighten: down}
  aged_k_mm: {value: 0.25, unit: mm, tighten: up}
  viscosity_m2_s: {value: 1.31e-6, unit: m2/s}  # water at 10 °C, which reproduces table 6
tables:
  hazen_williams_c:
    concrete: [130, 150]
    asbestos_cement: [130, 150]
    lined_steel: [130, 150]
    pvc: [140, 150]
    ductile_iron: [135, 150]
    pehd: [150, 150]
  ageing: [cast_iron, galvanised_steel]
  equivalents:  # table 5
    c: [95, 106, 116, 130, 136, 141, 145]
    k_mm: [2.0, 1.0, 0.5, 0.25, 0.1, 0.05, 0.025]
require:
  - when: {law: hazen_williams, judged_as_k2: false, material_has_range: true}
    fact: hazen_williams_c
    at_least: material_lowest_c
    at_most: material_highest_c
  - when: {judged_as_k2: true, role: [adduction, main]}
    fact: roughness_mm
    at_least: main_lowest_k_mm
    at_most: main_highest_k_mm
  - when: {judged_as_k2: true, role: secondary}
    fact: roughness_mm
    at_least: secondary_lowest_k_mm
    at_most: secondary_highest_k_mm
  - when: {ages: true, law: [hazen_williams, darcy_weisbach]}
    fact: roughness_mm
    at_least: aged_k_mm
    advice:
      - fr: >-
          Un métal sans revêtement s’entartre et rouille : il ne reste pas aussi lisse.
        en: >-
          Unlined metal scales and rusts: it does not stay so smooth.
requirement:
  fr: >-
    Le coefficient C est dans la plage du matériau. La rugosité k2 est de {main_lowest_k_mm} à
    {main_highest_k_mm} mm sur l’adduction et les conduites principales, de {secondary_lowest_k_mm} à
    {secondary_highest_k_mm} mm sur les secondaires.
  en: >-
    The coefficient C is within the material’s range. The roughness k2 is {main_lowest_k_mm} to
    {main_highest_k_mm} mm on the adduction and mains, and {secondary_lowest_k_mm} to
    {secondary_highest_k_mm} mm on secondaries.
reading:
  fr: >-
    Les bornes sont admises. Un C déclaré global est converti en k2 par le tableau 5. Le texte ne dit rien de
    la fonte grise ni de l’acier galvanisé : nous en attendons au moins {aged_k_mm} mm. Quoi que dise le
    modèle, nos calculs limitent C à {highest_c} et prennent une rugosité d’au moins {standard_k_mm} mm.
  en: >-
    The bounds are allowed. A C that is declared all-in is converted to k2 by table 5. The text is silent on
    grey cast iron and galvanised steel: we expect at least {aged_k_mm} mm of them. Whatever the model says,
    our cases cap C at {highest_c} and take a roughness of at least {standard_k_mm} mm.
remedy:
  fr: Retenez la rugosité du matériau, vieillissement compris.
  en: Take the roughness of the material, ageing included.
examples:
  given: {ages: false, law: darcy_weisbach, judged_as_k2: true, role: main, material_lowest_c: 140, material_highest_c: 150}
  pass:
    - {roughness_mm: 0.1}
    - {roughness_mm: 0.4}
    - {ages: true, roughness_mm: 0.25}
    - {role: secondary, roughness_mm: 0.4}
    - {role: secondary, roughness_mm: 1}
    - {law: hazen_williams, judged_as_k2: false, material_has_range: true, hazen_williams_c: 140}
    - {law: hazen_williams, judged_as_k2: false, material_has_range: true, hazen_williams_c: 150}
  warning:
    - {roughness_mm: 0.09}
    - {ages: true, roughness_mm: 0.24}
    - {roughness_mm: 0.41}
    - {role: secondary, roughness_mm: 0.39}
    - {role: secondary, roughness_mm: 1.01}
    - {law: hazen_williams, judged_as_k2: false, material_has_range: true, hazen_williams_c: 139}
    - {law: hazen_williams, judged_as_k2: false, material_has_range: true, hazen_williams_c: 151}
  missing_data: [{law: hazen_williams, judged_as_k2: false, hazen_williams_c: 145}]
  not_applicable: [{law: hazen_williams, judged_as_k2: false, material_has_range: false}]
