import pytest
from pytest import approx

from tests.studies import model, one_pipe, values, velocity

AUDIT = "audit.declared-figures"


def declaring(*figures):
    return {"figures": [dict(zip(("of", "element", "figure", "value"), row, strict=True)) for row in figures]}


@pytest.mark.parametrize(("declared", "status"), [(1002.5, "pass"), (1002.6, "warning"), (997.4, "warning")])
def test_a_gap_beyond_the_tolerance_is_a_finding(desk, declared, status):
    result = desk.check(one_pipe(), declared=declaring(("pipe", "P", "length_m", declared)))
    assert result.rule(AUDIT).status == status


@pytest.mark.parametrize(("declared", "status"), [(0.4, "warning"), (1.6, "pass"), (1.7, "warning")])
def test_a_figure_may_be_rounded(desk, declared, status):
    assert velocity(8, 80) == approx(1.59, abs=0.005)
    result = desk.check(one_pipe(demand=8), declared=declaring(("pipe", "P", "peak_velocity_m_s", declared)))
    assert result.rule(AUDIT).status == status


def test_a_figure_may_be_named_by_its_label(desk):
    result = desk.check(one_pipe(), declared=declaring(("nœud", "J", "Pression statique", 35)))
    assert [(entry.figure, entry.recomputed) for entry in result.audit] == [
        ("static_pressure_mce", approx(30))
    ]


def test_a_figure_that_cannot_be_recomputed_is_not_confirmed(desk):
    result = desk.check(one_pipe(), declared=declaring(("study", None, "hour_factor_max", 1.43)))
    assert result.rule(AUDIT).status == "missing_data"
    assert result.rule(AUDIT).findings[0].missing == ("packs",)


@pytest.mark.parametrize(
    ("figures", "message"),
    [
        ([("pipe", "P", "lenght_m", 1)], "length_m"),
        ([("pipe", "Q", "length_m", 1)], "Unknown element"),
        ([("pipe", None, "length_m", 1)], "Name the element"),
        ([("pipe", "P", "length_m", 1)] * 2, "twice"),
    ],
)
def test_a_figure_of_nothing_is_an_error_with_its_place(desk, figures, message):
    said = desk.refusal(desk.write(one_pipe(), declared=declaring(*figures)))
    assert message in said
    assert "declared.figures" in said


@pytest.mark.parametrize(("factors", "flagged"), [("0.5 1.5", False), ("0.5 2", True)])
def test_a_day_s_pattern_in_the_model_must_average_one(desk, factors, flagged):
    inp = one_pipe(junctions="J 70 2 Day", patterns=f"Day {factors}", times="PATTERN TIMESTEP 12:00")
    assert values(desk.check(inp), AUDIT, "warning") == ({"pattern[Day].mean": approx(25)} if flagged else {})


@pytest.mark.parametrize(("volume_m3", "status"), [(78.5, "pass"), (100, "warning")])
def test_a_tank_must_hold_in_the_model_what_the_study_says(desk, volume_m3, status):
    inp = model(tanks="T 100 2 0 4 5", junctions="J 70 2", pipes="P T J 1000 80 140")
    assert desk.check(inp, storage=[{"id": "T", "volume_m3": volume_m3}]).rule(AUDIT).status == status
