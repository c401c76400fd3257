id: fire.special-risk
title:
  fr: Risques à traiter au cas par cas
  en: Risks to be treated case by case
sections: ["9.2", "9.2.3"]
level: mandatory
scope: [fire]
applies_to: building
when: {detailed_method: true, case_by_case: true}
require:
  - fact: case_by_case
    is: false
    otherwise: manual
    advice:
      - fr: >-
          {why_case_by_case}
        en: >-
          {why_case_by_case}
requirement:
  fr: >-
    L’autorité fixe elle-même les besoins des risques spéciaux, de certains ERP et des surfaces qui sortent
    du tableau 3.
  en: >-
    The authority itself sets the needs of special risks, of some public buildings, and of areas beyond
    table 3.
reading:
  fr: >-
    Le type OA figure à la fois en classe 1 et parmi les cas particuliers : nous le traitons au cas par cas,
    comme les types que le tableau ne cite pas.
  en: >-
    Type OA stands both in class 1 and among the special cases. We treat it case by case, like the types
    that the table does not list.
remedy:
  fr: Faites fixer le débit et les autres moyens par l’autorité.
  en: Have the authority set the flow and any other means.
examples:
  given: {detailed_method: true}
  manual: [{case_by_case: true}]
  missing_data: [{}]
  not_applicable: [{case_by_case: false}, {detailed_method: false, case_by_case: true}]
