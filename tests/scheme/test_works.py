"""The study's works and the model's, as one list."""

import pytest

from tests.scheme.village import (
    DAY_M3,
    PUMPED,
    advice,
    borehole,
    cylinder_m3,
    notes,
    pressure,
    spring,
    unmet,
    village,
)
from tests.studies import YES, values

TANK = "R 512 1.6 0.2 2.6 4.5"
AS_RESERVOIR = (TANK, "", "S 532", "S 532\nR 514.6")


@pytest.mark.parametrize(("base", "share"), [({}, 1 / 3), ({"base": PUMPED}, 1 / 2)])
def test_the_two_villages_that_these_tests_spoil_are_compliant(desk, base, share):
    result = village(desk, **base)
    (zone,) = result.scheme.zones
    assert unmet(result) == {}
    assert (zone.needs_m3_day, zone.storage_required_m3) == pytest.approx((DAY_M3, share * DAY_M3), abs=1e-3)


@pytest.mark.parametrize(("stated_m3", "diameter_m"), [(38, 3), (20, 4.5)])
def test_a_tank_holds_the_lesser_of_its_two_volumes_and_the_result_says_which(desk, stated_m3, diameter_m):
    storage = [{"id": "R", "volume_m3": stated_m3}]
    result = village(desk, swap=("2.6 4.5", f"2.6 {diameter_m}"), storage=storage)
    least_m3 = min(stated_m3, cylinder_m3(diameter_m, 2.4))
    assert values(result, "storage.volume", "fail") == {None: pytest.approx(least_m3)}
    assert f"We take {round(least_m3, 2):g}\u00a0m³" in notes(result)


def test_one_leftover_on_each_side_is_the_same_work(desk):
    result = village(desk, sources=[spring("Fontaine")], storage=[{"id": "Cuve", "volume_m3": 30}])
    assert (result.rule("scheme.works").status, result.quantities["storage_m3"]) == ("pass", 30)
    assert "Fontaine, in the study, is taken to be S" in notes(result)


def test_works_that_only_the_study_has_count_for_nothing(desk):
    result = village(
        desk,
        sources=[spring(flow_l_s=0.5), spring("Other")],
        storage=[{"id": "R", "volume_m3": 10}, {"id": "R2", "volume_m3": 40}],
    )
    assert set(values(result, "scheme.works", "missing_data")) == {"Other", "R2"}
    assert values(result, "source.yield", "fail") == {None: pytest.approx(0.5 * 86.4)}
    assert values(result, "storage.volume", "fail") == {None: 10}


def test_an_inflow_that_is_no_source_is_named_and_lifts_no_pressure(desk):
    spur = {"junctions": "X 470 -0.8", "pipes": "X1 K3 X 10 44 0.1"}
    result = village(desk, more=spur, network={"washouts": ["X"]})
    assert values(result, "scheme.works", "missing_data") == {"X": False}
    assert pressure(result, "K3") == pressure(village(desk), "K3")


def test_a_reservoir_that_is_no_source_leaves_the_yield_unknown(desk):
    result = village(desk, more={"reservoirs": "X 540", "pipes": "X1 X R 900 44 0.1"})
    assert (unmet(result)["scheme.works"], unmet(result)["source.yield"]) == ("missing_data",) * 2


@pytest.mark.parametrize("level", [{"low_level_m": 512.2}, {"depth_m": 2.4}])
def test_a_tank_drawn_as_a_reservoir_is_judged_at_its_low_level(desk, level):
    result = village(desk, swap=AS_RESERVOIR, storage=[{"id": "R", "volume_m3": 38} | level])
    assert (unmet(result), pressure(result)) == ({}, pytest.approx(pressure(village(desk)), abs=1e-3))


def test_a_tank_drawn_as_a_reservoir_needs_its_low_level(desk):
    result = village(desk, swap=AS_RESERVOIR, storage=[{"id": "R", "volume_m3": 38}])
    assert result.rule("pressure.minimum").missing == ("storage[R].low_level_m",)
    assert result.verdict == "incomplete"


def test_a_tank_of_no_diameter_has_the_volume_of_its_curve(desk):
    result = village(desk, more={"curves": "v 0 0|v 2.6 26"}, swap=("2.6 4.5", "2.6 0 0 v"))
    assert values(result, "storage.volume", "fail") == {None: pytest.approx(24)}


@pytest.mark.parametrize(
    "drawing",
    [
        {"swap": ("S 532", "", "K1 488", "S 532 -0.9\nK1 488")},
        {
            "swap": ("A S R", "A V2 R"),
            "more": {
                "junctions": "V1 531 0|V2 531 0",
                "valves": "V V1 V2 55 FCV 0.9",
                "pipes": "A0 S V1 2 55.4 0.1",
            },
        },
    ],
)
def test_a_spring_gives_no_more_than_the_model_draws_it_with(desk, drawing):
    assert values(village(desk, **drawing), "source.yield", "fail") == {None: pytest.approx(0.9 * 86.4)}


def test_a_source_with_no_adduction_must_say_which_of_two_tanks_it_fills(desk):
    apart = {"tanks": "R2 512 1.6 0.2 2.6 4.5", "junctions": "K4 488 0.4", "pipes": "E R2 K4 300 44 0.1"}

    def second(**fields):
        return village(desk, more=apart, sources=[spring(), spring("S2", 0.2, at_tank=True, **fields)])

    assert values(second(), "scheme.works", "missing_data") == {"S2": False}
    assert values(second(tank="R2"), "source.yield", "fail") == {"R2": pytest.approx(0.2 * 86.4)}


def test_an_existing_network_counts_for_the_flow_and_the_head_that_it_guarantees(desk):
    def connected(**fields):
        return village(desk, sources=[{"id": "S", "kind": "network", "low_flow_l_s": 2} | fields])

    assert unmet(connected(guaranteed_head_m=532)) == {}
    assert unmet(connected(guaranteed_head_m=518)) == {"adduction.capacity": "fail"}
    assert unmet(connected(guaranteed_head_m=532, low_flow_l_s=1)) == {"source.yield": "fail"}
    assert connected().rule("source.yield").missing == ("sources[S].guaranteed_head_m",)


def test_a_borehole_is_pumped_unless_it_is_shown_to_be_artesian(desk):
    flowing = borehole(flow_l_s=1.7, pumping_hours_day=None)
    assert unmet(village(desk, sources=[flowing | {"artesian": YES}])) == {}
    claimed = village(desk, sources=[flowing | {"artesian": True}])
    assert claimed.quantities["storage_required_m3"] == pytest.approx(DAY_M3 / 2, abs=1e-3)
    assert unmet(claimed)["layout.rising-main"] == "missing_data"


def test_a_pumped_well_needs_the_test(desk):
    well = {"id": "S", "kind": "well", "low_flow_l_s": 5.5, "pumping_hours_day": 6, "surface_protection": YES}
    assert unmet(village(desk, PUMPED, sources=[well])) == {"source.pumping-test": "missing_data"}


def test_a_borehole_is_worked_within_its_test_and_its_pump_within_that(desk):
    assert set(unmet(village(desk, PUMPED, sources=[borehole(flow_l_s=4.8)]))) == {"source.drawn"}
    beyond = village(desk, PUMPED, sources=[borehole(flow_l_s=10)])
    assert values(beyond, "source.drawn", "fail") == {"S": 36}
    assert beyond.quantities["source_yield_m3"] == pytest.approx(26 * 6)


def test_a_spring_that_was_never_gauged_in_the_dry_season_is_for_the_reviewer(desk):
    source = spring()
    source["measurements"] = [m for m in source["measurements"] if m["date"].month > 2]
    assert unmet(village(desk, sources=[source])) == {"source.low-flow": "manual"}


@pytest.mark.parametrize(
    ("pump", "rule"),
    [
        ({"flow_l_s": 3}, "adduction.capacity"),
        ({"hours_day": 4}, "adduction.capacity"),
        ({"head_m": 40}, "adduction.capacity"),
        ({"static_head_m": 70}, "adduction.capacity"),
        ({"main_diameter_mm": 44}, "adduction.capacity"),
        ({"main_length_m": 3000}, "adduction.capacity"),
        ({"main_pn_bar": 2}, "pressure.pipe-rating"),
        ({"flow_l_s": 7}, "source.drawn"),
    ],
)
def test_the_study_s_own_figure_for_a_pump_governs_where_it_is_the_worse(desk, pump, rule):
    assert unmet(village(desk, PUMPED, pumps=[{"id": "Pompe"} | pump]))[rule] == "fail"


def test_better_figures_for_a_pump_change_nothing(desk):
    better = {"id": "P", "static_head_m": 30, "main_diameter_mm": 150, "main_length_m": 100}
    assert village(desk, PUMPED, pumps=[better]).scheme == village(desk, PUMPED).scheme


def test_a_source_lower_than_the_tank_on_its_network_needs_a_check_valve(desk):
    def joined(status):
        more = {"reservoirs": "S2 495", "pipes": f"X S2 K3 100 44 0.1 0 {status}"}
        return village(desk, more=more, sources=[spring(), spring("S2", 0.3)], network={"washouts": ["K3"]})

    assert (unmet(joined("Open")), unmet(joined("CV"))) == ({"source.backflow": "fail"}, {})
    assert "check valve" in joined("Open").rule("source.backflow").remedy.render("en")
    assert advice(joined("CV"), "source.backflow") == ""
