"""Models that cannot carry a verdict. Each flaw is made in a study that is otherwise compliant."""

import re
from dataclasses import replace

import pytest

from conformite.hydraulics._epanet import Solver
from tests.studies import example, model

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
    "a spring below its tank": (
        lambda t: t.replace("Captage   532", "Captage 505").replace("A1      521", "A1 500"),
        "back to this source",
    ),
    "a hill on the adduction": (lambda t: t.replace("A2      498", "A2 545"), "cannot pass"),
}


@pytest.mark.parametrize("name", FLAWS)
def test_a_flawed_model_is_named_and_passes_no_hydraulic_rule(desk, name):
    (study, text), (spoil, words) = example("rural-gravity"), FLAWS[name]
    result = desk.check(spoil(text), **study)
    integrity = result.rule("model.integrity")
    assert integrity.status == "missing_data"
    # Moving a node also moves the high and low points, which their own rules see.
    assert result.verdict == ("non_compliant" if "spring" in name or "hill" in name else "incomplete")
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


@pytest.mark.parametrize(("failing_hour", "status"), [(5, "missing_data"), (6, "missing_data"), (7, "pass")])
def test_a_run_that_fails_blocks_the_verdict_only_up_to_the_peak(desk, monkeypatch, failing_hour, status):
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


def test_a_tank_that_runs_dry_is_noted(desk):
    # 12.57 m³ at 2 l/s last 1 h 44.
    result = desk.check(
        model(tanks="T 100 1 0 3 4", junctions="J 70 2", pipes="P T J 100 80 140", times="Duration 4")
    )
    assert "In the submitted model a tank runs dry: T (1:44)." in result.to_dict("en")["notes"]
