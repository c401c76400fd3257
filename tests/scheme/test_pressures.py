"""Pressures and velocities with finite water, at each point's own hour, however the works are drawn."""

import pytest

from tests.scheme.village import PUMPED, advice, borehole, notes, pressure, spring, unmet, village
from tests.studies import example, model, values

HIGH_END = ("K3 480", "K3 499")


@pytest.mark.parametrize(
    ("more", "sources"),
    [
        ({"reservoirs": "S2 520", "pipes": "X S2 K3 50 44 0.1 0 CV"}, [0.02]),
        (
            {
                "reservoirs": "S2 530",
                "tanks": "X 516 1 0.2 2 2.5",
                "pipes": "X1 S2 X 200 44 0.1|X2 X K3 50 44 0.1 0 CV",
            },
            [0.01],
        ),
        ({"tanks": "X 516 1 0.2 2 3", "pipes": "X2 X K3 50 44 0.1"}, []),
    ],
    ids=["a trickle", "a tank on a trickle", "a tank that nothing fills"],
)
def test_an_outlet_with_no_water_holds_up_no_pressure(desk, more, sources):
    alone = village(desk, swap=HIGH_END)
    propped = village(desk, more=more, swap=HIGH_END, sources=[spring(), *(spring("S2", q) for q in sources)])
    assert unmet(alone)["pressure.minimum"] == unmet(propped)["pressure.minimum"] == "fail"
    assert pressure(propped, "K3") == pytest.approx(pressure(alone, "K3"), abs=0.6)


def test_a_point_is_judged_at_its_own_hour(desk):
    noon = {"patterns": "am 0 4 0 0|noon 0 0 7 0", "times": "PATTERN TIMESTEP 6"}
    swap = ("488 0.4", "488 0.4 am", "484 0.4", "484 0.4 am", "480 0.4", "485 0.4 noon")
    result = village(desk, more=noon, swap=swap, network={"kiosks": []})
    alone = village(
        desk, swap=("488 0.4", "488 0", "484 0.4", "484 0", "480 0.4", "485 2.8"), network={"kiosks": []}
    )
    assert values(result, "pressure.minimum", "fail") == {
        "K3": pytest.approx(pressure(alone, "K3"), abs=1e-3)
    }
    assert "At 12:00, its worst hour" in advice(result, "pressure.minimum")
    assert "D3" in values(result, "velocity.distribution-maximum", "fail")


def test_a_rural_transit_node_needs_the_pressure_once_the_line_has_had_it(desk):
    more = {
        "junctions": "N0 511 0|N1 495 0|N2 505 0|E 506 0",
        "pipes": "D0 R N0 20 79.2 0.1|Da N0 N1 100 79.2 0.1|Db N1 N2 100 79.2 0.1|De N0 E 200 44 0.1",
    }
    result = village(desk, more=more, swap=("D1 R", "D1 N2"))
    assert set(values(result, "pressure.transit", "fail")) == {"N2", "E"}


def test_the_stub_of_a_washout_is_no_delivery_point(desk):
    more = {"junctions": "W 511 0", "pipes": "X R W 20 44 0.1"}
    assert unmet(village(desk, more=more, network={"washouts": ["W"]})) == {}


@pytest.mark.parametrize("overflow", ["NO", "YES"])
def test_a_shut_inlet_bears_the_head_of_its_spring_with_or_without_overflow(desk, overflow):
    result = village(desk, swap=("S 532", "S 640", "2.6 4.5", f"2.6 4.5 0 * {overflow}"))
    assert values(result, "pressure.pipe-rating", "fail") == {"A": pytest.approx(640 - 512, abs=0.01)}


def test_a_pipe_with_no_rating_may_bear_only_a_low_pressure(desk):
    unrated = {"pipes": [{"material": "pehd", "cover_m": 0.8}]}
    assert unmet(village(desk, network=unrated)) == {}
    assert unmet(village(desk, swap=("K3 480", "K3 450"), network=unrated)) == {
        "pressure.pipe-rating": "missing_data"
    }


def test_a_reducer_is_taken_at_the_highest_setting_that_it_ever_has(desk):
    more = {
        "junctions": "V1 470 0|V2 470 0",
        "valves": "V V1 V2 44 PRV 10",
        "pipes": "X K2 V1 50 44 0.1",
        "controls": "LINK V 30 AT CLOCKTIME 10 PM|LINK V 10 AT CLOCKTIME 0 AM",
    }
    result = village(desk, more=more, swap=("D3 K2", "D3 V2", "K3 480", "K3 390"))
    assert values(result, "pressure.pipe-rating", "fail") == {"D3": pytest.approx(500 - 390, abs=0.01)}


def test_a_pump_s_shut_off_head_beyond_the_rating_is_a_warning(desk):
    result = village(desk, PUMPED, network={"pipes": [{"pn_bar": 4, "material": "other", "cover_m": 0.8}]})
    assert values(result, "pressure.pipe-rating", "warning") == {
        "A": pytest.approx(460 + 59 * 4 / 3 - 490, abs=0.05)
    }


@pytest.mark.parametrize("valve", ["PSV 0", "FCV 9"])
@pytest.mark.parametrize("dummy_m", [0.001, 1, 15])
def test_an_inlet_from_above_is_no_crest_no_fall_and_no_high_point(desk, valve, dummy_m):
    more = {
        "junctions": "I 514.6 0|O 514.6 0",
        "valves": f"V I O 79.2 {valve}",
        "pipes": f"X O R {dummy_m} 79.2 0.1",
    }
    result = village(desk, PUMPED, more=more, swap=("A H R", "A H I"))
    plain = village(desk, PUMPED).scheme.zones[0]
    assert (unmet(result), result.scheme.zones[0].capacity_m3_day) == (
        {},
        pytest.approx(plain.capacity_m3_day, rel=0.01),
    )


@pytest.mark.parametrize(("levels_m", "fails"), [((500, 499.9, 505), False), ((500, 499.7, 499.4), True)])
def test_a_rising_main_may_dip_by_less_than_a_high_point(desk, levels_m, fails):
    more = {
        "junctions": "|".join(f"M{i} {level_m} 0" for i, level_m in enumerate(levels_m)),
        "pipes": "X1 M0 M1 20 79.2 0.1|X2 M1 M2 20 79.2 0.1|X3 M2 R 60 79.2 0.1",
    }
    result = village(desk, PUMPED, more=more, swap=("A H R 300", "A H M0 200"))
    assert set(values(result, "layout.rising-main", "fail")) == ({"X1", "X2"} if fails else set())


def test_the_adduction_s_velocity_is_that_of_the_flow_that_can_exist(desk):
    result = village(desk, swap=("S R 1500", "S R 100"), sources=[spring(flow_l_s=1.2)])
    assert (unmet(result), result.hydraulics.links["A"].highest_flow_l_s) == (
        {},
        pytest.approx(3.8 * 1.2 / 1.7, abs=1e-3),
    )


def test_twin_cells_take_no_more_than_their_pump_gives(desk):
    more = {
        "tanks": "R2 512 1.6 0.2 2.6 4",
        "junctions": "I 511 0|O 510 0",
        "pipes": "I1 I R 10 79.2 0.1|I2 I R2 10 79.2 0.1|O1 R O 10 79.2 0.1|O2 R2 O 10 79.2 0.1",
        "times": "DURATION 24",
    }
    result = village(desk, PUMPED, more=more, swap=("A H R", "A H I", "D1 R", "D1 O", "2.6 5.65", "2.6 4"))
    links = result.hydraulics.links
    assert unmet(result) == {}
    assert abs(links["I1"].highest_flow_l_s) <= 1.01 * links["P"].highest_flow_l_s


def test_a_closed_bypass_asks_for_no_washout_at_the_last_tap(desk):
    more = {"pipes": "X S K1 1800 55.4 0.1 0 Closed"}
    assert unmet(village(desk, more=more, swap=("D1 R K1 300", "D1 R K1 310"))) == {}


def test_a_pump_down_its_borehole_is_no_low_point(desk):
    assert unmet(village(desk, PUMPED, swap=("H 490", "H 450"), sources=[borehole()])) == {}


def test_a_box_between_kiosks_is_the_same_as_a_row_a_reducer_or_a_small_tank(desk):
    rows = [("K1", 488, 0.4), ("K2", 450, 0.4), ("K3", 445, 0.4)]
    lower = ("K2 484", "K2 450", "K3 480", "K3 445", "D2 K1", "D2 B")
    as_tank = village(desk, more={"tanks": "B 475 0.5 0 0.5 1", "pipes": "T K1 B 200 66 0.1"}, swap=lower)
    reducer = {"junctions": "I 475 0|B 475 0", "valves": "V I B 66 PRV 0", "pipes": "T K1 I 200 66 0.1"}
    as_reducer = village(desk, more=reducer, swap=lower)
    tank = {"kind": "tank", "minimum_level_m": 0.2, "maximum_level_m": 2.6, "diameter_m": 4.5}
    nodes = [
        {"id": "S", "kind": "source", "elevation_m": 532},
        {"id": "R", "elevation_m": 512} | tank,
        {"id": "B", "kind": "brise-charge", "elevation_m": 475},
        *({"id": name, "elevation_m": level, "demand_l_s": flow} for name, level, flow in rows),
    ]
    lines = ["A S R 1500 55.4", "D1 R K1 300 79.2", "T K1 B 200 66", "D2 B K2 300 66", "D3 K2 K3 300 44"]
    keys = ("id", "start", "end", "length_m", "inner_diameter_mm")
    tables = {
        "file": None,
        "nodes": nodes,
        "links": [dict(zip(keys, line.split(), strict=True)) for line in lines],
    }
    as_row = village(desk, network=tables | {"roughness_mm": 0.1})
    for result in (as_tank, as_reducer, as_row):
        assert (unmet(result), result.hydraulics.links["T"].peak_flow_l_s) == (
            {},
            pytest.approx(2, abs=0.005),
        )
        for node in ("K1", "K3"):
            assert pressure(result, node) == pytest.approx(pressure(as_reducer, node), abs=0.02)


def test_a_reducer_box_may_hang_from_a_spring_that_is_an_inflow_at_a_valve(desk):
    more = {
        "junctions": "S 532 -1.7|V2 532 0|I 525 0|B 525 0",
        "valves": "F S V2 55 FCV 9|V I B 55 PRV 0",
        "pipes": "X V2 I 300 55.4 0.1",
    }
    assert (
        unmet(
            village(desk, more=more, swap=("[RESERVOIRS]\nS 532", "[RESERVOIRS]", "A S R 1500", "A B R 900"))
        )
        == {}
    )


def test_a_diameter_that_may_be_an_outer_one_must_pass_as_such_too(desk):
    def drawn(level_m, **pipe):
        pipes = [{"material": "pehd", "pn_bar": 10, "cover_m": 0.8}, {"ids": ["D3"]} | pipe]
        swap = ("300 44", "300 50", "K3 480", f"K3 {level_m}")
        return village(desk, swap=swap, network={"pipes": pipes, "washouts": ["K2"]})

    # K3 has 25.8 mCE at 480 m if 50 mm is the bore, and 23.7 if it is PE 50, whose bore is 44 mm.
    assert unmet(drawn(480)) == {}
    assert values(drawn(495, material="ductile_iron"), "pressure.minimum", "fail") == {}
    narrowed = village(desk, swap=("K3 480", "K3 495"), network={"washouts": ["K2"]})
    assert values(drawn(495), "pressure.minimum", "fail") == values(narrowed, "pressure.minimum", "fail")
    assert list(values(narrowed, "pressure.minimum", "fail")) == ["K3"]


def test_one_implausible_pipe_withholds_the_verdict_only_if_it_can_change_it(desk):
    shut = village(desk, more={"junctions": "Z 488 0", "pipes": "X K1 Z 1 1 0.1 0 Closed"})
    assert shut.verdict == "compliant"
    assert "Implausible diameter (1\u00a0mm) on X" in notes(shut)
    assert unmet(village(desk, swap=("300 44", "300 1")))["model.integrity"] == "missing_data"


def test_an_implausible_diameter_is_given_in_the_file_s_own_unit(desk):
    text = model(reservoirs="R 300", junctions="J 200 10", pipes="P R J 900 0.1 140").replace("LPS", "GPM")
    assert "(0.1\u00a0in)" in advice(desk.check(text), "model.integrity")


def test_a_valve_that_adds_head_gives_no_verdict(desk):
    more = {"junctions": "V1 484 0", "valves": "V V1 K2 44 PBV 12"}
    result = village(desk, more=more, swap=("D3 K2", "D3 V1"))
    assert (result.verdict, list(values(result, "model.integrity"))) == ("incomplete", ["V"])


def test_a_pumped_network_is_not_told_to_raise_a_tank(desk):
    text = model(
        reservoirs="S 50",
        junctions="A 50 0|K 85 2",
        pumps="P S A HEAD c",
        curves="c 2 40",
        pipes="D A K 300 63 140",
    )
    assert "The pump P needs more head" in advice(desk.check(text), "pressure.minimum")


def test_lengths_shorter_than_the_map_and_pipes_that_touch_nothing_are_warnings(desk):
    study, text = example("rural-gravity")
    island = "[JUNCTIONS]\nX 470 0\nY 469 0\n[PIPES]\nXY X Y 600 44 0.1\n[END]"
    result = desk.check(text.replace("N2     340", "N2     104").replace("[END]", island), **study)
    assert (values(result, "model.lengths"), values(result, "model.connected")) == (
        {"D3": 104},
        {"XY": False},
    )


def test_a_valve_with_a_fixed_drop_breaks_no_static_head(desk):
    more = {"junctions": "V1 484 0", "valves": "V K2 V1 44 PBV 5"}
    result = village(desk, more=more, swap=("D3 K2", "D3 V1"))
    assert result.hydraulics.nodes["K3"].static_pressure_mce == pytest.approx(512 + 2.6 - 480, abs=0.01)
