"""Models that cannot carry a verdict. Each flaw is made in a study that is otherwise compliant."""

import re
from dataclasses import replace

import pytest

from conformite.hydraulics import Solver
from tests.studies import example

FLAWS = {
    "no demand": (lambda t: re.sub(r"[\d.]+( +day\n)", r"0\1", t), "no demand"),
    "a pattern of zeros": (lambda t: re.sub(r"\nday .*", "\nday 0", t), "no demand"),
    "no convergence": (lambda t: t.replace("Units", "Trials 1\nUnits"), "does not converge"),
    "no convergence, run on": (
        lambda t: t.replace("Units", "Trials 1\nUnbalanced Continue\nUnits"),
        "does not converge",
    ),
    "lengths in degrees": (lambda t: re.sub(r" (\d+)( +[\d.]+ +0\.1\n)", r" \1e-5\2", t), "degrees"),
    "a C under Darcy": (lambda t: t.replace("  0.1\n", "  140\n"), "roughness of 140"),
    "a k under Hazen-Williams": (lambda t: t.replace("D-W", "H-W"), "roughness of 0.1"),
    "placeholder diameters": (lambda t: t.replace("79.2", "0.0001"), "Implausible diameter"),
    "no elevations": (
        lambda t: re.sub(r"(?m)^(\w+ +)[\d.]+( +[\d.]+(?: +day)?)$", r"\g<1>0\2", t),
        "elevation 0",
    ),
    "a closed pipe": (lambda t: t.replace("[END]", "[STATUS]\nD7 Closed"), "not supplied"),
    "a check valve the wrong way": (lambda t: re.sub(r"D7 +N4 +K3(.*)", r"D7 K3 N4\1 CV", t), "not supplied"),
    "an island": (lambda t: re.sub(r"\nD6 .*", "", t), "not supplied"),
    "a lone node": (lambda t: re.sub(r"\nEcole +473.*", r"\g<0>\nLone 470 0.01", t), "not supplied"),
}


@pytest.mark.parametrize("name", FLAWS)
def test_a_flawed_model_is_named_and_passes_no_hydraulic_rule(desk, name):
    (study, text), (spoil, words) = example("rural-gravity"), FLAWS[name]
    result = desk.check(spoil(text), **study)
    integrity = result.rule("model.integrity")
    assert integrity.status == "missing_data"
    assert result.verdict == "incomplete"
    assert any(words in finding.advice.render("en") for finding in integrity.findings)
    for rule in ("pressure.minimum", "kiosk.flow", "velocity.adduction", "velocity.distribution-maximum"):
        assert result.rule(rule).status in ("missing_data", "fail")


def test_a_study_with_no_model_is_incomplete_and_asks_for_it(desk):
    study, _ = example("rural-gravity")
    del study["network"]["file"]
    result = desk.check(**study)
    assert result.verdict == "incomplete"
    assert [need.field for need in result.needed if need.blocking] == ["network.file"]


def test_an_island_with_no_demand_is_noted_and_not_judged(desk):
    study, text = example("rural-gravity")
    result = desk.check(
        text.replace("[END]", "[JUNCTIONS]\nX 600 0\nY 600 0\n[PIPES]\nXY X Y 10 50 0.1"), **study
    )
    assert result.verdict == "compliant"
    assert "Nodes with no demand and no supply, not judged: X, Y." in result.to_dict("en")["notes"]


@pytest.mark.parametrize("field", ["head_m", "flow_l_s"])
def test_a_wrong_solution_is_caught_by_the_independent_check(desk, monkeypatch, field):
    solve = Solver.solve

    def spoiled(self):
        solution = solve(self)
        values = getattr(solution, field).copy()
        values[7] += 0.1
        return replace(solution, **{field: values})

    monkeypatch.setattr(Solver, "solve", spoiled)
    study, text = example("rural-gravity")
    result = desk.check(text, **study)
    assert result.verdict == "incomplete"
    assert "independent check rejects" in result.rule("model.integrity").findings[0].advice.render("en")


@pytest.mark.parametrize(("failing_hour", "status"), [(0, "missing_data"), (5, "pass"), (7, "pass")])
def test_a_run_that_fails_blocks_the_verdict_only_if_the_peak_hour_alone_fails_too(
    desk, monkeypatch, failing_hour, status
):
    steps = Solver.steps
    monkeypatch.setattr(
        Solver,
        "steps",
        lambda self: (replace(s, converged=s.time_s < failing_hour * 3600) for s in steps(self)),
    )
    study, text = example("rural-gravity")
    result = desk.check(text, **study)
    assert result.rule("pressure.minimum").status == status
    assert f"at {failing_hour}:00" in result.to_json("en")
