"""A published study. The expected figures are its own, or were computed apart with EPANET."""

import json

import pytest

import conformite
from tests.studies import EXAMPLES, values

HEADS_M = {
    "N2": 1618.33,
    "N3": 1605.75,
    "N5": 1603.76,
    "N6": 1599.61,
    "N7": 1597.96,
    "N8": 1593.03,
    "N9": 1595.41,
    "N10": 1603.08,
    "N11": 1607.69,
    "N12": 1605.89,
    "N13": 1603.45,
}
FLOWS_L_S = {
    "T2": 55.11,
    "T3": -25.53,
    "T4": 30.08,
    "T5": 13.28,
    "T6": 7.89,
    "T7": 3.92,
    "T8": 0.1,
    "T9": -3.41,
    "T10": -8.52,
    "T11": -14.19,
    "T12": 5.36,
    "T13": 2.41,
    "T14": 7.84,
    "T15": 1.96,
}


@pytest.fixture(scope="module")
def result():
    return conformite.check(EXAMPLES / "ngangi")


def test_simulate_gives_the_published_heads_and_flows(cli):
    state = json.loads(cli("simulate", EXAMPLES / "ngangi/network.inp", "--format", "json").out)
    assert {name: state["nodes"][name]["head_m"] for name in HEADS_M} == pytest.approx(HEADS_M, abs=0.02)
    assert {name: state["links"][name]["flow_l_s"] for name in FLOWS_L_S} == pytest.approx(
        FLOWS_L_S, abs=0.02
    )
    assert state["nodes"]["N2"]["pressure_mce"] == pytest.approx(10.33, abs=0.02)
    assert state["links"]["T2"]["velocity_m_s"] == pytest.approx(0.57, abs=0.005)


def test_the_sizing_is_the_published_one(result):
    assert result.quantities["population_horizon"] == 101_859
    assert result.quantities["daily_production_m3"] == pytest.approx(4744.3, abs=0.05)
    assert result.quantities["peak_flow_l_s"] == pytest.approx(78.52, abs=0.005)


def test_the_model_carries_too_little_and_is_scaled_up(result):
    assert values(result, "model.demand", "warning") == {None: pytest.approx(55.6, abs=0.05)}
    factors = [a.factor for a in result.hydraulics.adjustments if a.name == "demand_scale"]
    assert factors == [pytest.approx(1.412, abs=0.0005)]


def test_pressure_fails_at_one_node_that_the_study_shows_as_sound(result):
    assert values(result, "pressure.minimum", "fail") == {"N3": pytest.approx(3.47, abs=0.005)}
    assert result.rule("pressure.minimum").checked == 10
    assert result.hydraulics.nodes["N3"].submitted_pressure_mce == pytest.approx(14.75, abs=0.02)


def test_seven_mains_run_too_fast_and_the_adduction_does_not(result):
    too_fast = {"T3": 1.42, "T4": 2.11, "T6": 1.17, "T9": 1.09, "T10": 1.27, "T11": 1.69, "T12": 1.16}
    assert values(result, "velocity.distribution-maximum", "fail") == pytest.approx(too_fast, abs=0.005)
    adduction = result.rule("velocity.adduction")
    assert (adduction.status, adduction.closest.element) == ("pass", "T2")
    assert adduction.closest.value == pytest.approx(0.57, abs=0.005)


def test_diameter_storage_and_length_fail(result):
    assert result.verdict == "non_compliant"
    assert values(result, "diameter.minimum", "fail") == {"T8": 20}
    (storage,) = result.rule("storage.volume").findings
    assert (storage.status, storage.value, storage.limit) == ("fail", 1662, pytest.approx(2372.1, abs=0.05))
    assert values(result, "layout.length", "fail") == {None: pytest.approx(15.97, abs=0.005)}


def test_the_pipes_around_the_lowest_node_exceed_their_rating(result):
    assert values(result, "pressure.pipe-rating", "fail") == pytest.approx(
        {"T9": 72, "T10": 72, "T8": 66}, abs=0.01
    )
