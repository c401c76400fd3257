"""Where study and model differ, the higher figure may be the worse one."""

import pytest

from tests.scheme.village import GRAVITY, PUMPED, SUN, advice, borehole, carried_m3, notes, unmet, village
from tests.studies import YES, example, values


@pytest.mark.parametrize("drawn", [{}, {"tanks": "", "reservoirs": "S 532|R 512.2"}])
def test_a_tank_that_the_study_sets_above_the_spring_gets_nothing(desk, drawn):
    result = village(desk, GRAVITY | drawn, storage=[{"id": "R", "volume_m3": 38, "low_level_m": 533}])
    assert values(result, "adduction.capacity", "fail") == {None: 0}
    assert "R, top level" in notes(result)


def test_a_tank_that_the_study_makes_deeper_is_harder_to_fill(desk):
    result = village(desk, storage=[{"id": "R", "volume_m3": 38, "depth_m": 15}])
    assert values(result, "adduction.capacity", "fail") == {
        None: pytest.approx(carried_m3(532 - 527, 1500, 55.4), rel=0.01)
    }


def test_a_guaranteed_head_above_the_model_s_bears_on_the_pipes(desk):
    source = {"id": "S", "kind": "network", "low_flow_l_s": 2, "guaranteed_head_m": 640}
    more, swap = {"junctions": "T 516 0", "pipes": "A2 T R 700 55.4 0.1"}, ("S R 1500", "S T 800")
    result = village(desk, more=more, swap=swap, sources=[source])
    assert values(result, "pressure.pipe-rating", "fail")["A"] == pytest.approx(640 - 516, abs=0.01)


def test_a_pump_that_the_study_makes_stronger_must_suit_its_borehole_too(desk):
    assert unmet(village(desk, PUMPED, pumps=[{"id": "P", "flow_l_s": 5, "head_m": 60}])) == {}
    result = village(desk, PUMPED, pumps=[{"id": "P", "flow_l_s": 5, "head_m": 90}])
    assert unmet(result)["source.drawn"] == "fail"
    assert "We take 90" in notes(result)


@pytest.mark.parametrize("flow", [{"flow_l_s": 5}, {}])
def test_a_pump_drawn_by_its_power_has_no_more_head_than_the_study_s(desk, flow):
    def judged(head_m):
        return village(
            desk, PUMPED, swap=("HEAD c", "POWER 2.9"), pumps=[{"id": "P", "head_m": head_m} | flow]
        )

    # 2.9 kW lift 5 l/s by 59 m. At no flow a pump of 40 m gives 53, under the 54.6 m to the top level.
    assert unmet(judged(59)) == {}
    assert values(judged(40), "adduction.capacity", "fail") == {None: 0}


def test_a_pump_that_outdraws_a_network_with_no_sump_is_a_warning(desk):
    source = {"id": "S", "kind": "network", "low_flow_l_s": 1.5, "guaranteed_head_m": 460}
    result = village(desk, PUMPED, sources=[source | {"pumping_hours_day": 24}])
    assert result.rule("source.drawn").status == "warning"
    assert "add a sump" in advice(result, "source.drawn")


def test_a_manning_s_n_is_no_smoother_than_the_standard_roughness(desk):
    smooth = GRAVITY | {"pipes": GRAVITY["pipes"].replace(" 0.1", " 0.006")}
    (zone,) = village(desk, smooth, swap=("D-W", "C-M")).scheme.zones
    assert zone.capacity_m3_day == pytest.approx(carried_m3(17.4, 1500, 55.4), rel=0.04)


def test_a_tank_that_is_listed_as_a_water_point_counts_once(desk):
    def reserve_m3(name):
        study, text = example("town")
        study["storage"][0]["volume_m3"] = 712
        study["fire"]["water_points"] = [{"id": name, "volume_m3": 100, "access": YES}]
        study["fire"]["buildings"] = [study["fire"]["buildings"][0] | {"water_points": [name]}]
        (value,) = values(desk.check(text, **study), "fire.building-reserve").values()
        return value

    spare_m3 = 712 - 0.5 * (9000 * 0.070 + 60) * 1.025**20
    assert (reserve_m3("Citerne"), reserve_m3("R1")) == pytest.approx((spare_m3 + 100, spare_m3), abs=0.01)


def test_a_town_with_no_hourly_pattern_keeps_its_fire_reserve(desk):
    study, text = example("town")
    flat = text.replace("[PATTERNS]", "[PATTERNS]\nflat 1\n").replace(" day\n", " flat\n")
    study["demand"].pop("hourly_pattern", None)
    (zone,) = (result := desk.check(flat, **study)).scheme.zones
    assert unmet(result) == {}
    assert zone.own_storage_needed_m3 == pytest.approx(0.5 * (9000 * 0.070 + 60) * 1.025**20, abs=0.01)


def test_behind_a_box_the_advice_blames_the_line_and_not_the_pump(desk):
    more = {"tanks": "B 530 0.8 0.1 1 1.2", "pipes": "T B R 900 55.4 0.1"}
    result = village(
        desk, PUMPED, more=more, swap=("A H R", "A H B", "c 5 59", "c 5 75"), sources=[borehole()]
    )
    assert "Enlarge the pipes that lead to R." in advice(result, "adduction.capacity")


NO_ADDUCTION = GRAVITY | {"reservoirs": "", "pipes": GRAVITY["pipes"].split("|", 1)[1]}


@pytest.mark.parametrize(
    ("pump", "yield_m3"),
    [
        ({"id": "P", "flow_l_s": 2}, 2 * 6 * 3.6),
        ({"id": "S", "flow_l_s": 5, "hours_day": 3}, 5 * 3 * 3.6),
        ({"id": "P", "head_m": 40, "static_head_m": 58}, 0),
    ],
)
def test_a_borehole_at_its_tank_gives_what_the_study_s_pump_lifts(desk, pump, yield_m3):
    result = village(desk, NO_ADDUCTION, sources=[borehole(at_tank=True)], pumps=[pump])
    assert values(result, "source.yield", "fail") == {None: pytest.approx(yield_m3)}
    assert f"by its pump {pump['id']}" in notes(result)


def test_a_pump_outside_the_model_may_not_outdraw_its_borehole(desk):
    result = village(
        desk, NO_ADDUCTION, sources=[borehole(at_tank=True)], pumps=[{"id": "P", "flow_l_s": 10}]
    )
    assert values(result, "source.drawn", "fail") == {"S": 36}


def test_a_pump_throttled_to_its_borehole_s_flow_passes(desk):
    more = {"junctions": "V1 490 0", "valves": "V V1 H 79.2 FCV 5"}
    swap = ("P S H", "P S V1", "c 5 59", "c 6 70")
    assert unmet(village(desk, PUMPED, more=more, swap=swap, sources=[borehole(flow_l_s=5)])) == {}


@pytest.mark.parametrize("head_m", [59, 59 / 0.81 * 1.06])
def test_a_slowed_pump_is_not_slowed_twice(desk, head_m):
    # At 0.9 of its speed this curve gives 5 l/s at 59 m; at full speed, 5 l/s at 77 m.
    swap = ("HEAD c", "HEAD c SPEED 0.9", "c 5 59", f"c {5 / 0.9} {59 / 0.81}")
    assert unmet(village(desk, PUMPED, swap=swap, pumps=[{"id": "P", "flow_l_s": 5, "head_m": head_m}])) == {}


@pytest.mark.parametrize(
    ("stated", "drawn"),
    [
        ({"storage": [{"id": "R", "volume_m3": 60, "low_level_m": 527.2}]}, "R 527"),
        ({"pumps": [{"id": "P", "static_head_m": 514.6 + 15 - 460}]}, "R 527"),
    ],
)
def test_a_floating_tank_is_filled_at_the_study_s_higher_level(desk, stated, drawn):
    def capacity_m3(*swap, **sections):
        swap = ("A H R 300", "A H K3 100", "c 5 59", "c 4 62", *swap)
        return village(desk, PUMPED, swap=swap, **sections).scheme.zones[0].capacity_m3_day

    assert capacity_m3(**stated) == pytest.approx(capacity_m3("R 512", drawn), rel=0.01)
    assert capacity_m3(**stated) < 0.85 * capacity_m3()


def test_a_borehole_drawn_as_an_inflow_waits_for_its_pump_and_is_not_refused(desk):
    more = {"junctions": "S 489 -5 sun|K4 492 0.1", "pipes": "F S H 10 79.2 0.1|B H K4 30 55.4 0.1"}
    base = PUMPED | {"reservoirs": "", "pumps": "", "patterns": SUN}
    result = village(desk, base, more=more, sources=[borehole()], network={"washouts": ["H", "S"]})
    assert unmet(result) == {"layout.rising-main": "missing_data"}
