"""Only water that can reach a hydrant defends anything."""

import pytest

from tests.scheme.village import advice, unmet
from tests.studies import example, values


def town(desk, sections, *, sources=(), **network):
    """The example, with one more hydrant at H."""
    study, text = example("town")
    study["fire"]["hydrants"].append("H")
    study["sources"] += sources
    study["network"] |= network
    return desk.check(text.replace("[END]", sections.replace("|", "\n") + "\n[END]"), **study)


def test_a_hydrant_behind_a_crest_gives_only_what_passes_it(desk):
    result = town(desk, "[JUNCTIONS]|C 62 0|H 20 0|[PIPES]|X1 A3 C 600 110.2 0.1|X2 C H 100 110.2 0.1")
    assert result.hydrants["H"].residual_pressure_mce > 10
    assert list(values(result, "fire.hydrant-flow", "fail")) == ["H"]
    assert 0 < result.hydrants["H"].available_flow_l_s < 17
    assert "air gets in at C" in advice(result, "fire.hydrant-flow")
    assert "H" not in result.fire_map.suitable


SPUR = "[JUNCTIONS]|H 5 0.3|[PIPES]|X1 D3 H 400 55.4 0.1"
CONNECTION = {"id": "N", "kind": "network", "low_flow_l_s": 0.5, "guaranteed_head_m": 60}


@pytest.mark.parametrize(
    ("prop", "sources"),
    [
        ("|X2 H T 100 141 0.1|[TANKS]|T 66 1 0.2 2.6 2", []),
        ("|X2 T H 100 141 0.1 0 CV|[TANKS]|T 90 1 0.2 2.6 12", []),
        ("|X2 N H 100 141 0.1 0 CV|[RESERVOIRS]|N 60", [CONNECTION]),
    ],
    ids=["a small floating tank", "a tank that nothing fills", "a weak connection"],
)
def test_an_outlet_with_little_water_feeds_no_fire(desk, prop, sources):
    assert list(values(town(desk, SPUR + prop, sources=sources), "fire.hydrant-flow", "fail")) == ["H"]


def test_the_reserve_behind_a_box_is_what_its_inlet_passes(desk):
    box = "[TANKS]|B 40 0.5 0 1 1.5|[JUNCTIONS]|H 10 0.1|[PIPES]|X1 A3 B 900 55.4 0.1|X2 B H 100 141 0.1"
    result = town(desk, box)
    assert 0 < values(result, "fire.reserve", "fail")[None] < 30  # under 4 l/s for 2 h
    assert "cannot reach H" in advice(result, "fire.reserve")


def test_a_hydrant_behind_a_flow_control_valve_gives_its_setting(desk):
    result = town(desk, "[JUNCTIONS]|V 21 0|H 20 0|[VALVES]|F D3 V 141 FCV 5|[PIPES]|X V H 50 141 0.1")
    assert result.hydrants["H"].available_flow_l_s == pytest.approx(5, abs=0.05)
    assert unmet(result)["fire.hydrant-flow"] == "fail"


def test_a_hydrant_that_a_clock_shuts_off_at_night_fails(desk):
    clock = "|[CONTROLS]|LINK X CLOSED AT CLOCKTIME 10 PM|LINK X OPEN AT CLOCKTIME 4 AM"
    spur = "[JUNCTIONS]|H 20 0|[PIPES]|X D3 H 50 141 0.1"
    assert town(desk, spur).rule("fire.hydrant-flow").status == "pass"
    assert values(town(desk, spur + clock), "fire.hydrant-flow", "fail") == {"H": False}
