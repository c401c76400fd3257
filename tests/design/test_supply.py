"""Proposals hold the water balance: they widen the lines and grow the tanks that lack, and no others."""

import json
import math
import re

import pytest
import yaml

import conformite
from conformite.design import SuggestOptions, suggest_design
from conformite.rulebook import load_rulebook
from conformite.study import load, trade_pipes
from conformite.study.epanet import edited_model, read_network
from tests.scheme.drawing import Drawing, some_drawing, write
from tests.scheme.generator import generate
from tests.scheme.villages import Line, Point, Pump, Scheme, Source, Store, Zone, production_l_s
from tests.studies import EXAMPLES, epanet_heads, hazen_williams_m, model, one_pipe

PEOPLE = 2000
MEAN_L_S = production_l_s(PEOPLE, 30)
DAY_M3 = MEAN_L_S * 86.4
PE = {"pipes": [{"material": "pehd"}]}


@pytest.fixture
def proposed(tmp_path):
    """The proposal, and the check of the folder that it writes."""

    def run(given, drawing=None):
        path = write(given, drawing or Drawing(), tmp_path / "in") if isinstance(given, Scheme) else given
        proposal, files = suggest_design(load(path), load_rulebook(), SuggestOptions("en", 5))
        (folder := tmp_path / "out").mkdir()
        for name, content in files.items():
            (folder / name).write_bytes(content)
        return proposal, conformite.check(folder)

    return run


def zone(store, level_m, share=1.0, taps=4):
    return Zone(store, (Point(f"K{store}", store, 300, 90, level_m - 25, share, taps),))


def village(volume_m3=40, size_mm=63, crest_m=None):
    return Scheme(
        PEOPLE,
        30,
        (Source("S", "spring", 112, 2),),
        (Store("R", "tank", 100, 2, volume_m3),),
        (Line("S", "R", 2000, size_mm, crest_m),),
        (zone("R", 100),),
    )


def pumped(pump, size_mm, borehole_l_s):
    return Scheme(
        PEOPLE,
        30,
        (Source("F", "borehole", 60, borehole_l_s, borehole_l_s),),
        (Store("R", "tank", 100, 2, 60),),
        (Line("F", "R", 1500, size_mm, pump=pump),),
        (zone("R", 100),),
    )


def tanks_m3(result):
    return {work.id: work.volume_m3 for work in result.scheme.works if work.volume_m3 is not None}


def whys(proposal):
    return {obstacle.rule: obstacle.why.render("en") for obstacle in proposal.obstacles}


@pytest.mark.parametrize("inlet", ["bottom", "sustaining", "flow_control"])
def test_a_narrow_adduction_gets_the_least_size_that_carries_the_day(proposed, inlet):
    proposal, result = proposed(village(size_mm=40), Drawing(inlet=inlet))
    carrying = [p for p in trade_pipes("pehd") if hazen_williams_m(MEAN_L_S, 2200, p.inner_mm, 140) < 10]
    (change,) = (change for change in proposal.changes if change.element == "S-R")
    assert (proposal.verdict_before, result.verdict, proposal.optimal) == ("non_compliant", "compliant", True)
    assert f"HDPE {min(pipe.nominal_mm for pipe in carrying):g}\u00a0mm" in change.after.render("en")


@pytest.mark.parametrize(
    "drawing",
    [Drawing(), Drawing(tank="curve"), Drawing(tank="reservoir_depth"), Drawing(tables=True)],
    ids=str,
)
def test_a_tank_grows_to_a_third_of_the_day_however_it_is_drawn(proposed, drawing):
    result = proposed(village(volume_m3=10), drawing)[1]
    assert (result.verdict, tanks_m3(result)) == ("compliant", {"R": math.ceil(DAY_M3 / 3)})


def test_a_tank_that_only_the_model_has_grows_there(proposed, tmp_path):
    path = write(village(volume_m3=10), Drawing(), tmp_path / "in")
    path.write_text(yaml.safe_dump(yaml.safe_load(path.read_bytes()) | {"storage": None}))
    result = proposed(path)[1]
    assert (result.verdict, tanks_m3(result)) == ("compliant", {"R": math.ceil(DAY_M3 / 3)})


def test_a_tank_that_is_smaller_in_the_model_takes_the_study_s_volume(proposed, tmp_path):
    path = write(village(volume_m3=10), Drawing(), tmp_path / "in")
    storage = [{"id": "R", "volume_m3": 45}]
    path.write_text(yaml.safe_dump(yaml.safe_load(path.read_bytes()) | {"storage": storage}))
    assert tanks_m3(proposed(path)[1]) == {"R": 45}


def test_storage_goes_to_the_zone_that_lacks_it(proposed):
    scheme = Scheme(
        PEOPLE,
        30,
        (Source("S", "spring", 130, 2),),
        (Store("A", "tank", 120, 2, 14), Store("B", "tank", 100, 2, 6)),
        (Line("S", "A", 1000, 63), Line("A", "B", 1500, 50)),
        (zone("A", 120, 0.5), zone("B", 100, 0.5)),
    )
    result = proposed(scheme)[1]
    assert (result.verdict, tanks_m3(result)) == (
        "compliant",
        pytest.approx({"A": 14, "B": math.ceil(DAY_M3 / 3 - 14)}, abs=0.05),
    )


@pytest.mark.parametrize("box", ["tank", "reducer"])
def test_a_break_pressure_tank_gets_a_line_for_the_peak_and_stays_a_box(proposed, box):
    scheme = Scheme(
        PEOPLE,
        30,
        (Source("S", "spring", 160, 2),),
        (Store("R", "tank", 150, 2, 40), Store("B", "box", 120, 0.5, 1)),
        (Line("S", "R", 1000, 63), Line("R", "B", 2000, 40)),
        (zone("B", 120, taps=12),),
    )
    proposal, result = proposed(scheme, Drawing(box=box))
    assert (proposal.verdict_before, result.verdict) == ("non_compliant", "compliant")
    assert [change for change in proposal.changes if change.kind == "tank"] == []
    assert hazen_williams_m(12 * 0.25, 2000, result.hydraulics.links["R-B"].diameter_mm, 150) < 30


def test_a_pump_s_main_is_widened_only_as_far_as_its_borehole_allows(proposed):
    day_l_s = MEAN_L_S * 24 / 8
    proposal, result = proposed(pumped(Pump("P", 3.4, 50, 8, 8), 50, 1.15 * day_l_s))
    (pump,) = (work for work in result.scheme.works if work.kind == "pump")
    assert (proposal.verdict_before, result.verdict) == ("non_compliant", "compliant")
    assert day_l_s <= pump.flow_l_s <= 1.15 * day_l_s


def test_a_day_that_the_borehole_cannot_give_is_not_drawn_from_it(proposed):
    proposal, result = proposed(pumped(Pump("P", 3.4, 50, 8, 8), 50, 2.4))
    assert (result.rule("source.drawn").status, "source.yield" in whys(proposal)) == ("pass", True)


def test_a_weak_pump_is_named_and_gets_no_wider_main(proposed):
    proposal, result = proposed(pumped(Pump("P", 1.5, 45, 8, 8), 75, 4))
    assert "stronger pump" in whys(proposal)["adduction.capacity"]
    assert result.hydraulics.links["F-R"].diameter_mm < 75


def test_a_crest_above_the_spring_is_named_and_no_tank_is_to_be_raised(proposed):
    found = whys(proposed(village(crest_m=115))[0])
    assert set(found) == {"adduction.capacity", "pressure.negative"}
    assert all(re.search(r"stands 3\sm above S\. Go round", why) for why in found.values())


def test_a_tank_that_the_model_lacks_is_not_invented(desk, proposed):
    study = {"sources": [{"id": "R", "kind": "spring", "low_flow_l_s": 1.2}]}
    study["demand"] = yaml.safe_load((EXAMPLES / "rural-gravity/study.yaml").read_bytes())["demand"]
    proposal, _ = proposed(desk.write(one_pipe(), network=PE, **study))
    assert [change for change in proposal.changes if change.kind == "tank"] == []
    assert "Put a tank" in whys(proposal)["supply.peak"]


@pytest.mark.parametrize(
    ("inp", "advice"),
    [
        (one_pipe(elevation=95), "R is too low; pump"),
        (
            model(
                reservoirs="S 50",
                junctions="A 50 0|K 85 2",
                pumps="PU S A HEAD c",
                curves="c 2 40",
                pipes="P A K 300 63 140",
            ),
            "the pump PU must give it",
        ),
    ],
    ids=["source", "pump"],
)
def test_a_network_with_no_tank_is_not_told_to_raise_one(desk, proposed, inp, advice):
    assert advice in whys(proposed(desk.write(inp, network=PE))[0])["pressure.minimum"]


def test_a_steep_adduction_is_not_starved_to_slow_it(desk, proposed):
    inp = model(
        reservoirs="S 160",
        tanks="T 140 2 0.5 4 8",
        junctions="J 110 6",
        pipes="A S T 200 110 140|P T J 500 110 140",
    )
    proposal, result = proposed(desk.write(inp, network=PE))
    assert "hold the flow back with a valve" in whys(proposal)["velocity.adduction"]
    assert hazen_williams_m(6, 200, result.hydraulics.links["A"].diameter_mm, 140) < 16


def test_each_branch_of_a_shared_line_keeps_its_velocity_while_the_other_is_shut(proposed):
    proposal, result = proposed(generate(65, "narrow"), some_drawing(65))
    assert (proposal.verdict_before, result.verdict) == ("non_compliant", "compliant")


def test_a_branch_is_sized_for_its_own_hour(desk, proposed):
    inp = one_pipe(
        junctions="J 70 5 early|K 70 2 late",
        pipes="P R J 500 100 140|Q R K 500 20 140",
        patterns="early 1 0.1|late 0.1 1",
    )
    result = proposed(desk.write(inp, network=PE))[1]
    # 2 l/s at 1 m/s takes 50.5 mm.
    assert 50.5 <= result.hydraulics.links["Q"].diameter_mm < 60


@pytest.mark.parametrize("seed", range(1, 9))
def test_a_compliant_scheme_stays_compliant_and_costs_less(proposed, seed):
    proposal, result = proposed(generate(seed, "comfortable"), some_drawing(seed))
    assert (proposal.verdict_before, result.verdict) == ("compliant", "compliant")
    assert proposal.cost_after < proposal.cost_before


def test_a_tank_that_shares_its_volume_curve_grows_alone(desk):
    inp = model(
        tanks="A 100 1 0 2 1 0 v|B 100 1 0 2 1 0 v",
        junctions="J 70 1",
        pipes="P A J 100 50 140|Q B J 100 50 140",
        curves="v 0 0|v 2 10,5",
    )
    written = edited_model(inp.encode(), {}, {}, {"B": 2})
    tanks = read_network(written, "").nodes.tanks.values()
    assert [tank.useful_volume_m3() for tank in tanks] == [10.5, 21]
    assert set(epanet_heads(desk.file("copy.inp", written), 0)) == {"A", "B", "J"}


def test_a_pressure_break_is_placed_on_a_main_that_also_fills_a_tank(desk, proposed):
    inp = model(
        reservoirs="S 200",
        tanks="T 100 1 0 2 5",
        junctions="J 130 0.5|K 75 1",
        pipes="A S J 2000 60 140|B J T 100 60 140|C T K 300 60 140",
    )
    (place,) = proposed(desk.write(inp, network=PE))[0].pressure_breaks
    assert (place.link, place.head_m) == ("A", 130 + 50)


def test_both_commands_say_what_their_verdicts_leave_out(cli, tmp_path):
    study, out = EXAMPLES / "rural-gravity", tmp_path / "out"
    assert "Not judged: " in cli("suggest", study, "--output", out, "--lang", "en").out
    assert json.loads((out / "proposal.json").read_bytes())["scope"] == ["system"]
    assert cli("compare", study, out, "--lang", "en").out.count("Not judged: ") == 1
