"""What a control does while it keeps a link off, and which tank it really serves."""

import pytest

from tests.scheme.village import (
    DAY_M3,
    PUMPED,
    advice,
    borehole,
    carried_m3,
    cylinder_m3,
    pressure,
    spring,
    unmet,
    village,
)
from tests.studies import example, values

ALL_DAY = [borehole(pumping_hours_day=24)]
# The pump feeds the far end of the village, and the tank floats on its pipes.
FLOATING = ("A H R 300 79.2", "A H K3 100 79.2", "c 5 59", "c 2 62", "H 490", "H 470")


def by_level(link, tank, start_m=1.5, stop_m=2.5):
    return f"LINK {link} OPEN IF NODE {tank} BELOW {start_m}|LINK {link} CLOSED IF NODE {tank} ABOVE {stop_m}"


@pytest.mark.parametrize(
    "more",
    [
        {"controls": by_level("P", "R")},
        {
            "rules": "RULE 1|IF TANK R LEVEL BELOW 1.5|THEN PUMP P STATUS IS OPEN|"
            "RULE 2|IF TANK R LEVEL ABOVE 2.5|THEN PUMP P STATUS IS CLOSED"
        },
    ],
)
def test_a_pump_that_a_full_tank_stops_does_not_hold_up_the_pressure(desk, more):
    swap = (*FLOATING, "K3 480", "K3 498")
    resting = village(desk, PUMPED, swap=swap, more=more, sources=ALL_DAY)
    by_gravity = village(desk, swap=("K3 480", "K3 498"))
    assert values(resting, "pressure.minimum", "fail") == {
        "K3": pytest.approx(pressure(by_gravity, "K3") + 1.5 - 0.2, abs=0.01)
    }
    assert "While P is off" in advice(resting, "pressure.minimum")


def test_a_floating_tank_that_serves_the_village_alone_passes(desk):
    more = {"controls": by_level("P", "R")}
    result = village(desk, PUMPED, swap=FLOATING, more=more, sources=ALL_DAY, network={"washouts": ["H"]})
    assert unmet(result) == {}


def test_a_hydrant_cannot_count_on_a_pump_that_is_resting(desk):
    study, text = example("town")
    study["fire"]["hydrants"].append("H")
    study["sources"].append(study["sources"][0] | {"id": "F2", "pumping_hours_day": 24})
    rows = "[RESERVOIRS]\nF2 0\n[JUNCTIONS]\nH 30 0\n[PIPES]\nX D5 H 900 96.8 0.1\n[PUMPS]\nP2 F2 H HEAD c2\n"
    rows += "[CURVES]\nc2 15 62\n"
    controls = "[CONTROLS]\n" + by_level("P2", "R1", 3.2, 4.6).replace("|", "\n") + "\n"
    for own, failing in (("", []), (controls, ["H"])):
        result = desk.check(text.replace("[END]", rows + own + "[END]"), **study)
        assert list(values(result, "fire.hydrant-flow", "fail")) == failing


def test_the_fire_map_of_a_bare_model_says_which_pumps_it_takes_to_be_on(desk, cli):
    village(desk, PUMPED, swap=FLOATING, more={"controls": by_level("P", "R")}, sources=ALL_DAY)
    bare = cli("fire-map", desk.folder / "network.inp", "--zone", "rural", "--lang", "en")
    assert "to be on: P." in " ".join(bare.out.split())
    assert "to be on" not in " ".join(cli("fire-map", desk.folder / "study.yaml", "--lang", "en").out.split())


LOWER_TANK = {
    "tanks": "R2 450 1.6 0.2 2.8 3",
    "junctions": "K4 430 0.2",
    "pipes": "X K3 R2 200 44 0.1|E R2 K4 200 55.4 0.1",
}


@pytest.mark.parametrize(
    ("controls", "gulps"),
    [
        ("", False),
        (by_level("X", "R2", 2.6, 2.8), False),
        (by_level("X", "R2", 1, 2.7), True),
        ("LINK X OPEN AT CLOCKTIME 5 AM|LINK X CLOSED AT CLOCKTIME 7 AM", True),
    ],
)
def test_an_inlet_that_opens_wide_draws_the_village_down(desk, controls, gulps):
    result = village(desk, more=LOWER_TANK | {"controls": controls}, swap=("300 44", "300 55.4"))
    assert ("K3" in values(result, "pressure.minimum", "fail")) == gulps


def hamlet(desk, watched, level_m, status="Open"):
    more = {
        "tanks": f"R2 {level_m} 1.6 0.2 2.8 3",
        "junctions": f"K4 {level_m - 20} 0.1",
        "pipes": "X H R2 900 44 0.1|E R2 K4 200 55.4 0.1",
        "controls": by_level("P", watched),
    }
    return village(desk, PUMPED, more=more, swap=("A H R 300 79.2 0.1", f"A H R 300 79.2 0.1 0 {status}"))


def test_a_pump_that_follows_the_hamlet_s_tank_leaves_the_village_short(desk):
    assert "adduction.capacity" not in unmet(hamlet(desk, "R", 497, "CV"))
    result = hamlet(desk, "R2", 497, "CV")
    # While the hamlet takes its day by its thin pipe, the village gets the rest of the pump's flow.
    hamlet_m3_day = carried_m3(514.6 + 3 - 499.8, 900, 44)
    expected_m3 = DAY_M3 / 13 * (5.2 * 86.4 - hamlet_m3_day) / hamlet_m3_day
    assert values(result, "adduction.capacity", "fail") == {"R": pytest.approx(expected_m3, rel=0.15)}
    assert "The level of another tank stops P" in advice(result, "adduction.capacity")


def test_a_tank_that_keeps_the_watched_one_full_empties_before_the_pump_starts(desk):
    assert values(hamlet(desk, "R2", 497), "adduction.capacity", "fail") == {"R": 0}


def test_an_inlet_that_gives_way_to_another_tank_is_not_always_shut(desk):
    more = {
        "tanks": "R2 500 1.6 0.2 2.8 3.5",
        "junctions": "T 513 0|K4 480 0.4",
        "pipes": "A2 T R 700 55.4 0.1|X T R2 900 32.6 0.1|E R2 K4 200 55.4 0.1",
        "controls": "LINK X CLOSED IF NODE R BELOW 1|LINK X OPEN IF NODE R ABOVE 2",
    }
    assert "adduction.capacity" not in unmet(village(desk, more=more, swap=("S R 1500", "S T 800")))


def test_a_reserve_borehole_may_be_drawn_with_its_pump_closed(desk):
    more = {
        "reservoirs": "F 460",
        "junctions": "H 490 0",
        "pipes": "B H R 300 79.2 0.1",
        "pumps": "P F H HEAD c",
        "curves": "c 5 59",
        "status": "P Closed",
    }
    project = example("rural-gravity")[0]["project"] | {"supply": "pumped"}
    assert unmet(village(desk, more=more, sources=[spring(), borehole("F")], project=project)) == {}


@pytest.mark.parametrize("role", [{}, {"role": "adduction"}])
def test_a_box_below_a_pumped_village_passes_only_what_leaves_it(desk, role):
    more = {
        "tanks": "B 455 0.8 0.1 1 1.2",
        "junctions": "K4 435 0.2",
        "pipes": "X K1 B 400 44 0.1|E B K4 200 55.4 0.1",
    }
    pipes = [{"material": "pehd", "pn_bar": 10, "cover_m": 0.8}, {"ids": ["X"]} | role]
    result = village(desk, PUMPED, swap=FLOATING, more=more, sources=ALL_DAY, network={"pipes": pipes})
    assert not {"velocity.adduction", "velocity.distribution-maximum", "supply.peak"} & unmet(result).keys()
    assert result.hydraulics.links["X"].peak_flow_l_s == pytest.approx(1, abs=0.01)


def test_twin_tanks_rise_and_fall_together(desk):
    more = {"tanks": "R2 512 1.6 0.2 2.6 3", "pipes": "X R R2 10 110 0.1|E R2 K1 300 79.2 0.1"}
    first, second = (
        work
        for work in village(desk, more=more, sources=[spring(flow_l_s=1.2)]).scheme.works
        if work.kind == "tank"
    )
    assert min(first.held_m3) < 0.9 * first.volume_m3
    assert [own / first.volume_m3 for own in first.held_m3] == pytest.approx(
        [own / second.volume_m3 for own in second.held_m3], abs=0.001
    )


def test_a_pump_that_only_the_clock_restarts_stays_off_once_its_tank_is_full(desk):
    def judged(*hours):
        controls = [
            *(f"LINK P OPEN AT CLOCKTIME {hour}" for hour in hours),
            "LINK P CLOSED IF NODE R ABOVE 2.5",
        ]
        return village(desk, PUMPED, more={"controls": "|".join(controls)}, sources=ALL_DAY)

    # The day is drawn at the peak from 3:25 to 20:35. The tank fills from 6:00 to about 11:00, so its 60 m³
    # must give 12 h of that, within the hour of a step.
    (short_m3,) = values(judged("6 AM"), "storage.day", "warning").values()
    assert (short_m3 + cylinder_m3(5.65, 2.4)) / (1.4 * DAY_M3 / 24) == pytest.approx(12, abs=1)
    assert judged("6 AM", "4 PM").rule("storage.day").status == "pass"


RISING_MAIN_TAP = {"junctions": "K4 492 0.1", "pipes": "B H K4 30 55.4 0.1"}


def test_a_tap_on_the_rising_main_is_dry_while_the_pump_and_the_inlet_are_both_shut(desk):
    def judged(*links):
        more = RISING_MAIN_TAP | {"controls": "|".join(by_level(link, "R") for link in links)}
        return village(desk, PUMPED, more=more, sources=ALL_DAY, network={"washouts": ["H"]})

    assert "model.integrity" not in unmet(judged("P"))
    assert list(values(judged("P", "A"), "model.integrity")) == ["K4"]


@pytest.mark.parametrize(("duty", "failing"), [("c 1.4 54", []), ("c 6 62", ["K3"])])
def test_a_pump_too_large_to_run_all_day_does_not_hold_up_the_pressure(desk, duty, failing):
    swap = (*FLOATING, "c 2 62", duty, "K3 480", "K3 498")
    result = village(desk, PUMPED, swap=swap, sources=[borehole(flow_l_s=7, pumping_hours_day=24)])
    assert list(values(result, "pressure.minimum", "fail")) == failing
