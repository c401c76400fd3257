"""Yield, capacity, storage and peak, zone by zone, against hand figures."""

import pytest

from tests.scheme.village import (
    DAY_M3,
    PUMPED,
    SUN,
    advice,
    borehole,
    carried_m3,
    cylinder_m3,
    spring,
    unmet,
    village,
)
from tests.studies import values


def near(value):
    return pytest.approx(value, rel=0.003)


def zones(result, figure):
    return {zone.id: getattr(zone, figure) for zone in result.scheme.zones}


def test_a_narrow_adduction_carries_what_its_fall_to_the_top_level_allows(desk):
    result = village(desk, swap=("1500 55.4", "1500 44"))
    assert values(result, "adduction.capacity", "fail") == {None: near(carried_m3(532 - 514.6, 1500, 44))}
    assert "Enlarge the pipes that lead to R" in advice(result, "adduction.capacity")


@pytest.mark.parametrize("crest_m", [529, 531, 535])
def test_a_crest_passes_only_what_the_fall_to_it_allows(desk, crest_m):
    more = {"junctions": f"C {crest_m} 0", "pipes": "A2 C R 700 55.4 0.1"}
    result = village(desk, more=more, swap=("S R 1500", "S C 800"), network={"air_valves": ["C"]})
    fall_m = 532 - (crest_m - 0.8)
    assert result.scheme.zones[0].capacity_m3_day == near(carried_m3(fall_m, 800, 55.4) if fall_m > 0 else 0)
    assert set(unmet(result)) == {"adduction.capacity", "pressure.negative"}
    assert "The crest C" in advice(result, "adduction.capacity")


def test_a_spring_below_its_tank_brings_nothing(desk):
    result = village(desk, swap=("S 532", "S 513"))
    assert values(result, "adduction.capacity", "fail") == {None: 0}
    assert "does not rise to the top level of R" in advice(result, "adduction.capacity")


def test_a_valve_that_holds_the_water_back_is_named(desk):
    more = {
        "junctions": "V1 514 0|V2 513.5 0",
        "valves": "V V1 V2 55 PBV 12",
        "pipes": "A2 V2 R 700 55.4 0.1",
    }
    result = village(desk, more=more, swap=("S R 1500", "S V1 800"))
    assert values(result, "adduction.capacity", "fail") == {None: near(carried_m3(17.4 - 12, 1500, 55.4))}
    assert "the valve V" in advice(result, "adduction.capacity")


def joined_springs(desk, level_m, status="Open", flow_l_s=0.7):
    more = {
        "reservoirs": f"S2 {level_m}",
        "junctions": "T 516 0",
        "pipes": f"A2 S2 T 100 55.4 0.1 0 {status}|A3 T R 700 55.4 0.1",
    }
    sources = [spring(flow_l_s=flow_l_s), spring("S2", 0.7)]
    return village(desk, more=more, swap=("S R 1500", "S T 800"), sources=sources)


def test_two_springs_at_a_tee_add_up_only_while_the_lower_can_enter(desk):
    assert unmet(joined_springs(desk, 525)) == {}
    assert unmet(joined_springs(desk, 517, "CV")).get("adduction.capacity") == "fail"


def test_a_lower_spring_with_no_check_valve_spills_the_water_of_the_higher(desk):
    assert unmet(joined_springs(desk, 516.5, "CV", 1.7)) == {}
    spilling = joined_springs(desk, 516.5, "Open", 1.7)
    assert "runs out at S2" in advice(spilling, "adduction.capacity")


SECOND_VILLAGE = {
    "tanks": "R2 512 1.6 0.2 2.6 4.5",
    "junctions": "K4 488 1.2",
    "pipes": "E R2 K4 300 55.4 0.1",
}


def test_one_zone_s_water_does_not_serve_another(desk):
    more = SECOND_VILLAGE | {
        "reservoirs": "S2 532",
        "pipes": SECOND_VILLAGE["pipes"] + "|B S2 R2 1500 55.4 0.1",
    }
    storage = [{"id": "R2", "volume_m3": 10}]
    result = village(desk, more=more, sources=[spring(), spring("S2", 0.3)], storage=storage)
    assert zones(result, "needs_m3_day") == {"R": near(DAY_M3 / 2), "R2": near(DAY_M3 / 2)}
    assert values(result, "source.yield", "fail") == {"R2": near(0.3 * 86.4)}
    assert values(result, "storage.volume", "fail") == {"R2": 10}


def test_a_spring_that_two_zones_share_is_counted_once(desk):
    more = SECOND_VILLAGE | {"pipes": SECOND_VILLAGE["pipes"] + "|B S R2 1500 55.4 0.1"}
    result = village(desk, more=more, sources=[spring(flow_l_s=1)])
    assert values(result, "source.yield", "fail") == {"R": near(43.2), "R2": near(43.2)}


def test_a_kiosk_with_a_token_demand_has_the_needs_of_its_peers(desk):
    more = SECOND_VILLAGE | {
        "junctions": "K4 488 0.001",
        "pipes": SECOND_VILLAGE["pipes"] + "|B S R2 1500 55.4 0.1",
    }
    assert zones(village(desk, more=more), "needs_m3_day")["R2"] == pytest.approx(
        DAY_M3 * 0.3 / 1.5, rel=0.01
    )


BOX = {"tanks": "B 490 0.8 0.1 1 1.2", "pipes": "T R B 1500 55.4 0.1"}
BELOW_THE_BOX = ("D1 R", "D1 B", "K1 488", "K1 468", "K2 484", "K2 464", "K3 480", "K3 460")


def test_a_box_must_receive_the_peak_of_its_zone(desk):
    result = village(desk, more=BOX, swap=BELOW_THE_BOX)
    inflow_l_s = carried_m3(512.2 - 491, 1500, 55.4) / 86.4
    (finding,) = result.rule("supply.peak").findings
    assert unmet(result) == {"supply.peak": "fail"}
    assert result.scheme.zones[0].peak_inflow_l_s == near(inflow_l_s)
    assert (finding.value, finding.limit) == (
        near(cylinder_m3(1.2, 0.9)),
        near(min(DAY_M3 * (1 - inflow_l_s / 3), DAY_M3 / 3)),
    )


def test_a_float_valve_passes_what_leaves_its_box(desk):
    result = village(desk, more=BOX, swap=(*BELOW_THE_BOX, "B 1500 55.4", "B 300 66"))
    assert (unmet(result), result.hydraulics.links["T"].highest_flow_l_s) == ({}, near(3))


def test_a_spring_with_no_tank_must_give_the_peak(desk):
    result = village(desk, swap=("R 512 1.6 0.2 2.6 4.5", "", "A S R 1500 55.4 0.1", "", "D1 R", "D1 S"))
    assert unmet(result) == {"storage.volume": "fail", "supply.peak": "fail"}
    assert "The source gives 1.70 l/s, and the zone draws 3.00" in advice(result, "supply.peak")


def with_sump(desk, diameter_m, hours=6, tank_m=5.65):
    more = {"tanks": f"Sump 460 1 0 2 {diameter_m}", "pipes": "G S Sump 300 44 0.1"}
    swap = ("S 460", "S 470", "P S H", "P Sump H", "2.6 5.65", f"2.6 {tank_m}")
    return village(desk, PUMPED, more=more, swap=swap, sources=[spring(pumping_hours_day=hours)])


def test_a_sump_keeps_for_the_pump_only_what_it_holds(desk):
    assert unmet(with_sump(desk, 7)) == {}
    small = with_sump(desk, 3)
    assert values(small, "source.yield", "fail") == {None: near(1.7 * 3.6 * 6 + cylinder_m3(3, 2))}
    assert "larger sump" in advice(small, "source.yield")


def test_a_sump_is_the_village_s_storage_only_if_its_pump_never_stops(desk):
    assert values(with_sump(desk, 7, tank_m=2), "storage.volume", "fail") == {None: near(cylinder_m3(2, 2.4))}
    always = with_sump(desk, 7, hours=24, tank_m=2)
    assert (always.verdict, always.rule("storage.volume").status) == ("compliant", "warning")


def test_a_hamlet_s_pump_makes_only_the_hamlet_pumped(desk):
    more = {
        "tanks": "R2 545 1 0.2 2 2",
        "junctions": "H 513 0|K4 525 0.05",
        "pumps": "P R H HEAD c",
        "curves": "c 0.9 37",
        "pipes": "M H R2 300 44 0.1|E R2 K4 200 44 0.1",
    }
    result = village(desk, more=more)
    assert (unmet(result), zones(result, "pumped_percent")) == ({}, {"R": 0, "R2": 100})
    assert result.quantities["storage_required_m3"] == near(DAY_M3 * (0.96 / 3 + 0.04 / 2))


@pytest.mark.parametrize(
    "hours",
    [
        {"more": {"patterns": SUN}, "swap": ("HEAD c", "HEAD c PATTERN sun")},
        {"more": {"controls": "LINK P OPEN AT CLOCKTIME 9 AM|LINK P CLOSED AT CLOCKTIME 3 PM"}},
        {"more": {"controls": "LINK P CLOSED AT TIME 6"}},
        {
            "more": {
                "rules": "RULE 1|IF SYSTEM CLOCKTIME >= 9 AM|AND SYSTEM CLOCKTIME < 3 PM|"
                "AND TANK R LEVEL BELOW 2.5|THEN PUMP P STATUS IS OPEN|ELSE PUMP P STATUS IS CLOSED"
            }
        },
    ],
)
@pytest.mark.parametrize("stated", [24, None])
def test_a_pump_runs_no_longer_than_the_model_lets_it(desk, hours, stated):
    result = village(desk, PUMPED, sources=[borehole(pumping_hours_day=stated)], **hours)
    assert (unmet(result), result.quantities["source_yield_m3"]) == ({}, near(5.5 * 3.6 * 6))


def test_a_borehole_s_hours_are_shared_by_its_pumps(desk):
    controls = "LINK P CLOSED AT TIME 12|LINK Q OPEN AT TIME 12"
    result = village(desk, PUMPED, more={"pumps": "Q S H HEAD c", "status": "Q Closed", "controls": controls})
    assert result.quantities["source_yield_m3"] == near(5.5 * 3.6 * 6)


@pytest.mark.parametrize(
    "controls",
    [
        "LINK P OPEN IF NODE R ABOVE 2.5|LINK P CLOSED IF NODE R BELOW 1",
        "LINK P OPEN IF NODE R BELOW 0.1|LINK P CLOSED IF NODE R ABOVE 2.5",
        "LINK P CLOSED IF NODE R ABOVE 2.5",
        "LINK P OPEN IF NODE H BELOW 23|LINK P CLOSED IF NODE H ABOVE 24",
    ],
)
def test_controls_that_keep_a_pump_off_leave_no_capacity(desk, controls):
    result = village(desk, PUMPED, more={"controls": controls})
    assert values(result, "adduction.capacity", "fail") == {None: 0}
    assert "The controls leave P stopped" in advice(result, "adduction.capacity")


@pytest.mark.parametrize(
    "controls",
    [
        "LINK P OPEN IF NODE R BELOW 1|LINK P CLOSED IF NODE R ABOVE 2.5",
        "LINK P OPEN IF NODE H BELOW 23|LINK P CLOSED IF NODE H ABOVE 30",
    ],
)
def test_controls_that_work_take_nothing_from_a_pump(desk, controls):
    assert village(desk, PUMPED, more={"controls": controls}).scheme == village(desk, PUMPED).scheme


@pytest.mark.parametrize(
    ("controls", "depth_m"),
    [
        ("LINK P OPEN IF NODE R BELOW 0.5|LINK P CLOSED IF NODE R ABOVE 1", 0.8),
        ("LINK D1 OPEN IF NODE R ABOVE 2.1|LINK D1 CLOSED IF NODE R BELOW 2", 0.6),
    ],
)
def test_a_tank_holds_only_what_its_controls_let_it_use(desk, controls, depth_m):
    result = village(desk, PUMPED, more={"controls": controls})
    assert values(result, "storage.volume", "fail") == {None: near(cylinder_m3(5.65, depth_m))}


def test_the_leanest_day_of_the_week_governs(desk):
    more = {"controls": "LINK A CLOSED AT TIME 120|LINK A OPEN AT TIME 138", "times": "DURATION 168"}
    result = village(desk, more=more)
    assert values(result, "adduction.capacity", "fail") == {None: near(carried_m3(17.4, 1500, 55.4) / 4)}
    assert "A stays shut for too long" in advice(result, "adduction.capacity")


def test_a_leak_is_not_one_of_the_consumers(desk):
    more = {"junctions": "L 520 0", "emitters": "L 0.25", "pipes": "A2 L R 1400 55.4 0.1"}
    needs = zones(village(desk, more=more, swap=("S R 1500", "S L 100")), "needs_m3_day")
    assert needs["R"] == near(DAY_M3)
    assert needs["S"] > 0.25 * 10**0.5 * 86.4 * 0.9


def test_the_day_s_levels_follow_the_inflow_and_the_pattern(desk):
    result = village(desk, PUMPED, sources=[borehole(pumping_start_h=9)])
    (tank,) = (work for work in result.scheme.works if work.kind == "tank")
    # With no pattern the day is drawn at 1.4 times the mean, from 3:26 to 20:34. The pump runs from 9 to 15.
    hourly_m3, inflow_m3 = 1.4 * DAY_M3 / 24, result.scheme.zones[0].capacity_m3_day / 6
    assert tank.held_m3[15] == near(min(tank.volume_m3, 6 * (inflow_m3 - hourly_m3)))
    assert tank.held_m3[20] == near(tank.held_m3[15] - 5 * hourly_m3)
    unserved_m3 = (24 / 1.4 - 6) * hourly_m3 - tank.held_m3[15]
    assert values(result, "storage.day", "warning") == {None: pytest.approx(unserved_m3, abs=0.05)}


def test_too_few_taps_for_the_day_are_a_warning(desk):
    swap = ("K2 484 0.4", "N2 484 0", "K3 480 0.4", "N3 480 0", "K1 K2", "K1 N2", "K2 K3", "N2 N3")
    result = village(desk, swap=swap, network={"kiosks": [{"node": "K1", "taps": 1}]})
    assert values(result, "kiosk.capacity", "warning") == {None: near(0.25 * 86.4)}
