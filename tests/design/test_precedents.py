"""Which decisions still hold for a new revision."""

import pytest
import yaml

from conformite.derogations import Recorded, Review, Rulings
from conformite.design import DecidedRevision, carried_over, lapsed_rejections
from conformite.design._comparison import changed_findings
from conformite.pipeline import judge
from conformite.rulebook import load_rulebook
from conformite.study import load_bundle, memory_bundle
from tests.studies import example

WORKS, ROUTE, SURVEY = "sources[Captage].spring_works", "declarations.route", "demand.household_survey"
ROUGHNESS, STANDARD = "network.all_in_roughness", "indoor.standard-installation"


def filed(number, study, inp=None, decisions=(), **annexes):
    files = {"study.yaml": yaml.safe_dump(study).encode()} | ({"network.inp": inp.encode()} if inp else {})
    bundle = memory_bundle(files | {f"{name}.pdf": data for name, data in annexes.items()})
    made = [
        Recorded(
            on="rule" if "-" in s or s == "demand.plausibility" else "declaration",
            subject=s,
            accepted=a,
            reason="R",
        )
        for s, a in dict(decisions).items()
    ]
    return DecidedRevision(
        number, load_bundle(bundle, None), bundle, made, lambda each: judge(each, load_rulebook())
    )


def village(number, edit=lambda study: None, decisions=(), **annexes):
    study, inp = example("rural-gravity")
    study["demand"]["household_survey"] = {"met": True, "evidence": "Enquête"}
    edit(study)
    return filed(number, study, inp, decisions, **annexes)


def carried(new, *earlier):
    return {d.subject: (d.accepted, d.carried_from) for d, _ in carried_over(new, earlier[::-1])}


def citing(evidence, met=True):
    return lambda study: study["declarations"].update(route={"met": met, "evidence": evidence})


@pytest.mark.parametrize("accepted", [True, False])
@pytest.mark.parametrize(
    ("edit", "holds"),
    [
        (lambda study: study["storage"][0].update(volume_m3=45), True),
        (citing("CARTE 2 - trace le long des  chemins."), True),
        (citing("Carte 3, tracé le long des chemins"), False),
        (citing("Carte 2, tracé le long des chemins", met=False), False),
        (lambda study: study["declarations"].pop("route"), False),
    ],
)
def test_a_decision_on_a_declaration_holds_while_its_evidence_does(accepted, edit, holds):
    found = carried(village(2, edit), village(1, decisions={ROUTE: accepted}))
    assert found == ({ROUTE: (accepted, 1)} if holds else {})


@pytest.mark.parametrize(
    ("subject", "edit"),
    [
        (WORKS, lambda study: study["sources"][0].update(low_flow_l_s=1.6)),
        (SURVEY, lambda study: study["demand"].update(persons_per_household=4.5)),
    ],
)
def test_other_figures_end_an_acceptance_and_not_a_rejection(subject, edit):
    assert carried(village(2, edit), village(1, decisions={subject: True})) == {}
    assert carried(village(2, edit), village(1, decisions={subject: False})) == {subject: (False, 1)}


def test_another_id_ends_an_acceptance_and_not_a_rejection():
    new = village(2, lambda study: study["sources"][0].update(id="Source"))
    assert carried(new, village(1, decisions={WORKS: True})) == {}
    assert carried(new, village(1, decisions={WORKS: False})) == {"sources[Source].spring_works": (False, 1)}


def test_another_declaration_of_the_same_element_is_no_figure():
    def edit(study):
        study["sources"][0]["flood_flow"]["evidence"] = "Plan 9"

    assert carried(village(2, edit), village(1, decisions={WORKS: True})) == {WORKS: (True, 1)}


def test_smoother_pipes_end_the_acceptance_of_their_roughness():
    study, inp = example("rural-gravity")
    old, smoother = filed(1, study, inp, {ROUGHNESS: True}), inp.replace("55.4  0.1", "55.4  0.01")
    assert smoother != inp and carried(filed(2, study, smoother), old) == {}
    assert carried(filed(2, study, inp), old) == {ROUGHNESS: (True, 1)}


def test_a_file_that_the_evidence_names_is_part_of_it():
    old = village(1, decisions={ROUTE: False}, carte_2=b"first")
    assert carried(village(2, carte_2=b"redrawn"), old) == {}
    for annexes in ({"carte_2": b"first"}, {}, {"carte_2": b"first", "carte": b"new", "carte21": b"new"}):
        assert carried(village(2, **annexes), old) == {ROUTE: (False, 1)}


def test_an_acceptance_ends_with_the_file_that_was_accepted():
    old = village(1, decisions={ROUTE: True}, Carte2=b"first")
    assert carried(village(2, carte_2=b"first", photos=b"new"), old) == {ROUTE: (True, 1)}
    assert carried(village(2), old) == carried(village(2, carte_2=b"redrawn"), old) == {}


def test_the_last_word_on_the_same_evidence_governs():
    other = citing("Carte 3")
    rejected, accepted = village(1, decisions={ROUTE: False}), village(1, decisions={ROUTE: True})
    assert carried(village(3), rejected, village(2, decisions={ROUTE: True})) == {ROUTE: (True, 2)}
    assert carried(village(3), rejected, village(2, other, {ROUTE: True})) == {ROUTE: (False, 1)}
    assert carried(village(3), accepted, village(2, other, {ROUTE: False})) == {}
    assert carried(village(3, decisions={ROUTE: True}), rejected) == {}


def test_an_acceptance_that_lapses_does_not_wake_the_rejection_that_it_overruled():
    earlier = village(1, decisions={WORKS: False}), village(2, decisions={WORKS: True})
    assert carried(village(3, lambda study: study["sources"][0].update(low_flow_l_s=1.6)), *earlier) == {}


def building(number, decisions=(), bore_mm=16, **installation):
    study, _ = example("building")
    study["installations"][0] |= installation
    study["installations"][0]["sections"][7] |= {
        "material": "pehd",
        "size_mm": 20,
        "inner_diameter_mm": bore_mm,
    }
    return filed(number, study, decisions=decisions)


@pytest.mark.parametrize("accepted", [True, False])
def test_a_decision_on_a_rule_holds_while_what_was_judged_is_the_same(accepted):
    old = building(1, {STANDARD: accepted})
    assert carried(building(2, supply_pressure_bar=3.6), old) == {STANDARD: (accepted, 1)}
    assert carried(building(2, bore_mm=14), old) == {}
    assert carried(filed(2, example("building")[0]), old) == {}


def test_a_rejected_rule_is_recalled_while_it_is_left_to_the_reviewer():
    rejection = building(1, {STANDARD: False}).decisions
    changed, mended = building(2, bore_mm=14), filed(2, example("building")[0])
    assert lapsed_rejections(judge(changed.submission, load_rulebook()), rejection) == tuple(rejection)
    assert lapsed_rejections(judge(mended.submission, load_rulebook()), rejection) == ()


def test_a_low_figure_that_was_let_pass_is_not_let_pass_lower_or_on_another_survey():
    def household(persons, survey="Enquête"):
        evidence = {"met": True, "evidence": survey}
        return lambda study: study["demand"].update(persons_per_household=persons, household_survey=evidence)

    old = village(1, household(2.5), {"demand.plausibility": True})
    assert carried(village(2, household(2.5)), old) == {"demand.plausibility": (True, 1)}
    assert carried(village(2, household(2)), old) == carried(village(2, household(2.5, "Autre")), old) == {}


def test_what_a_reviewer_lets_pass_is_not_mended():
    study, decision = building(1).submission, Recorded(on="rule", subject=STANDARD, accepted=True, reason="R")
    passed = judge(
        study, load_rulebook(), rulings=Rulings(review=Review(reviewer="R", decisions=(decision,)))
    )
    assert [
        c.state for c in changed_findings(judge(study, load_rulebook()), passed) if c.rule == STANDARD
    ] == ["set_aside"]
