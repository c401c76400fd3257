import json
import math

import pytest
from pytest import approx

import conformite
from conformite.rulebook import DINEPA, shipped_packs
from tests.studies import EXAMPLES, example, one_pipe, values, velocity

OPT_IN = [name for name in shipped_packs() if name != DINEPA]


def steps(result, kind, element=None):
    return {
        step.name: step.value
        for calculation in result.calculations
        if (calculation.kind, calculation.element) == (kind, element)
        for step in calculation.steps
    }


def installation(sections, method="nf_p41_204", **fields):
    rows = [{"inner_diameter_mm": 20, "length_m": 10, "rise_m": 0} | row for row in sections]
    return {
        "id": "A",
        "method": method,
        "material": "other",
        "supply_pressure_bar": 3,
        "sections": rows,
    } | fields


@pytest.mark.parametrize("pack", OPT_IN)
def test_the_examples_of_a_pack_s_rules_hold(cli, pack):
    assert cli("rules", "validate", pack).code == 0


@pytest.mark.parametrize("name", ["rural-gravity", "town", "building", "ngangi"])
def test_the_packs_change_nothing_that_the_fascicule_says(name):
    alone, beside = conformite.check(EXAMPLES / name), conformite.check(EXAMPLES / name, packs=OPT_IN)

    def said(result):
        return [r for r in result.rules if r.pack == DINEPA and r.id != "audit.declared-figures"]

    assert (beside.verdict, said(beside)) == (alone.verdict, said(alone))
    assert [pack.name for pack in beside.provenance.packs if not pack.decides] == OPT_IN
    assert {need.field for need in beside.needed if need.blocking} == {
        need.field for need in alone.needed if need.blocking
    }


def test_a_study_names_only_shipped_packs(desk):
    assert "aep-practice" in desk.refusal(desk.write(packs=["../rules"]))


def test_an_overlay_reaches_a_pack_that_the_study_asks_for(desk):
    path = desk.write(
        packs=["nf-p41-204"], installations=[installation([{"id": "1", "fixtures": {"bath": 1}}])]
    )
    overlay = desk.file("own.yaml", "name: Own\nrules: {nf.velocity: {parameters: {most_m_s: 1}}}")
    assert conformite.check(path).rule("nf.velocity").status == "pass"
    assert values(conformite.check(path, overlay=overlay), "nf.velocity") == {"A/1": approx(1.114, abs=0.001)}


def test_the_mass_curve_of_a_flat_demand_stores_what_is_used_while_the_pump_rests(cli):
    question = "calc tank --daily-production-m3 240 --pumping-hours-day 6 --pumping-start-h 21 --format json"
    found = json.loads(cli(*question.split(), "--hourly-pattern", " ".join("1" * 24)).out)["values"]
    assert (found["balancing_volume_m3"], found["mass_curve_volume_m3"]) == approx((180, 300))


def test_demand_is_spread_by_half_of_each_pipe(desk):
    inp = one_pipe(junctions="J 70 1|K 70 1", pipes="P R J 1000 80 140|Q J K 3000 80 140")
    figures = [{"of": "node", "element": n, "figure": "length_share_percent", "value": 1} for n in "JK"]
    result = desk.check(inp, packs=["aep-practice"], declared={"figures": figures})
    assert [entry.recomputed for entry in result.audit] == approx([50, 37.5])


def test_npsh_is_the_atmosphere_less_lift_losses_and_vapour(desk):
    pump = {"id": "P", "altitude_m": 0, "suction_lift_m": 4, "suction_loss_m": 0.5, "water_temperature_c": 30}
    result = desk.check(packs=["aep-practice"], pumps=[pump | {"npsh_required_m": 6}])
    # Steam tables give 4.246 kPa at 30 °C.
    assert values(result, "aep.npsh") == {"P": approx((101.325 - 4.246) / 9.81 - 4.5, abs=0.005)}


def test_a_surge_is_judged_against_the_rating_and_against_cavitation(desk):
    pump = {"id": "P", "flow_l_s": 15.708, "static_head_m": 40, "altitude_m": 0, "water_temperature_c": 20}
    pump |= {"main_diameter_mm": 100, "main_wall_mm": 10, "main_material": "ductile_iron", "main_pn_bar": 16}
    result = desk.check(packs=["aep-practice"], pumps=[pump])
    surge_m = 9900 / math.sqrt(48.3 + 0.59 * 10) * 2 / 9.81
    assert values(result, "aep.surge-pressure") == {"P": approx(40 + surge_m, abs=0.01)}
    assert values(result, "aep.surge-vacuum") == {"P": approx(40 - surge_m, abs=0.01)}


@pytest.mark.parametrize(
    ("fields", "fixtures", "flow_l_s"),
    [
        ({}, {"washbasin": 10, "flush_valve": 1}, 1 / 3 + 1.5),
        ({"collective": True}, {"washbasin": 10, "shower": 2}, 1.5),
        ({"base_flows": "reef", "collective": True}, {"shower": 2}, 0.3),
        ({"method": "dtu_60_11"}, {"washbasin": 5}, 1 / 2),
        ({"method": "dtu_60_11"}, {"washbasin": 10}, 2 * 0.8 / 3),
        ({"method": "dtu_60_11", "hot_and_cold": ["washbasin"]}, {"washbasin": 10}, 4 * 0.8 / 3),
    ],
)
def test_a_probable_flow_follows_the_method_s_options(desk, fields, fixtures, flow_l_s):
    result = desk.check(installations=[installation([{"id": "1", "fixtures": fixtures}], **fields)])
    assert result.installations["A"].sections["1"].flow_l_s == approx(flow_l_s, abs=0.001)


@pytest.mark.parametrize(("law", "k"), [("flamant", 0.00092), ("flamant_hot", 0.00046)])
def test_flamant_s_loss_runs_over_the_pipe_and_its_fittings(desk, law, k):
    section = {"id": "1", "rise_m": 3, "fixtures": {"bath": 1}, "fittings": {"elbow_90": 2, "tee": 1}}
    result = desk.check(
        installations=[installation([section], head_loss=law, carries_hot_water=law == "flamant_hot")]
    )
    speed = 0.00035 / (math.pi * 0.01**2)
    loss_m = k * speed**1.75 / 0.02**1.25 * (10 + 2 * 0.45 + 2)
    assert result.installations["A"].sections["1"].flow_pressure_bar == approx((27 - loss_m) / 10, abs=0.001)


def test_the_booster_serves_the_floors_that_the_mains_cannot(desk):
    floors = [
        {"id": str(n), "upstream": str(n - 1) if n else None, "rise_m": 10, "fixtures": {"washbasin": 5}}
        for n in range(4)
    ]
    rows = [row | {"inner_diameter_mm": 200} for row in floors]
    result = desk.check(packs=["dtu-60.11"], installations=[installation(rows, "dtu_60_11")])
    expected = {"ground_pressure_mce": 47, "served_height_m": 20, "booster_flow_l_s": 2 * 0.8 / 3}
    assert steps(result, "installation", "A") == approx(expected | {"booster_head_mce": 17}, abs=0.005)


def test_a_bill_has_a_cost_only_when_every_article_has_a_price(desk):
    own = installation([{"id": "1", "fixtures": {"shower": 2}}], material="copper")
    pipes = [{"material": "copper", "size_mm": size, "price": size} for size in (18, 22, 28)]

    def cost(prices):
        result = desk.check(packs=["hot-water"], installations=[own], prices=prices)
        return steps(result, "installation", "A").get("cost")

    assert cost([*pipes, {"item": "shower", "price": 100}]) == 10 * 22 + 2 * 100
    assert cost(pipes) is None


@pytest.mark.parametrize("field", ["cold_c", "use_hours_day", "storage_l", "power_kw", "schedule", "returns"])
def test_a_hot_water_rule_never_gains_a_pass_from_a_missing_field(desk, field):
    study, _ = example("thies")
    before = desk.check(**study)
    del study["hot_water"][field]
    after = desk.check(**study)
    rules = [rule.id for rule in before.rules if rule.pack == "hot-water"]
    assert "missing_data" in {after.rule(name).status for name in rules}
    assert [n for n in rules if after.rule(n).status == "pass" != before.rule(n).status] == []


@pytest.mark.parametrize(
    ("question", "name", "expected"),
    [
        ("needs --pupil 8424 --health-centre-bed 101", "category_needs_m3", 43.13),
        ("needs --population-horizon 101859", "hour_factor_max", 1.43),
        ("tank --daily-production-m3 4744,3 --depth-m 6", "diameter_m", 18.78),
        ("pump --flow-l-s 54.91", "bresse_mm", 351.5),
        ("pump --flow-l-s 50 --head-m 100 --efficiency-percent 75", "shaft_power_kw", 65.4),
        ("surge --celerity-m-s 1240.6 --velocity-m-s 0.62 --static-head-m 146", "lowest_surge_mce", 67.6),
        ("flow --washbasin 2 --shower 1 --kitchen-sink 1", "flow_l_s", 0.375),
        ("diameter --flow-l-s 4.939 --velocity-m-s 1.5", "design_diameter_mm", 64.75),
        ("pressure --supply-pressure-mce 22 --path-loss-m 18.865 --height-m 7", "flow_pressure_mce", -3.865),
        ("hot-water --storage-l 2000 --cold-c 18 --hot-c 70 --reheating-h 2", "boiler_kw", 78.6),
    ],
)
def test_a_single_calculation_needs_no_study(cli, question, name, expected):
    ran = cli("calc", *question.split(), "--format", "json")
    assert (ran.code, json.loads(ran.out)["values"][name]) == (0, approx(expected, rel=0.001))


@pytest.mark.parametrize("question", ["needs", "pump", "flow", "hot-water", "tank --daily-production-m3 x"])
def test_a_question_with_nothing_to_go_on_is_refused(cli, question):
    ran = cli("calc", *question.split())
    assert (ran.code, ran.out) == (2, "")
    assert "--" in ran.err


@pytest.mark.parametrize("method", ["nf_p41_204", "dtu_60_11"])
@pytest.mark.parametrize(
    "sections", [[], [{"id": "1", "fixtures": {}}], [{"id": "1", "fixtures": {"bath": 0}}]]
)
def test_an_installation_that_serves_nothing_is_not_compliant_beside_a_sound_one(desk, method, sections):
    result = desk.check(
        installations=[*example("building")[0]["installations"], installation(sections, method)]
    )
    assert (result.verdict, [need.field for need in result.needed]) == (
        "incomplete",
        ["installations[A].sections[].fixtures"],
    )


def test_a_dead_end_with_no_fixtures_passes_no_return_pipe_and_no_heater(desk):
    study, _ = example("thies")
    study["hot_water"] |= {"heater": "instantaneous", "power_kw": 3000}
    rules = ("hot-water.return-pipes", "hot-water.power")
    assert [desk.check(**study).rule(name).status for name in rules] == ["pass", "pass"]
    del study["installations"][2]["sections"][1]["fixtures"]
    assert [desk.check(**study).rule(name).status for name in rules] == ["missing_data", "missing_data"]


def test_a_boiler_that_is_not_stated_passes_neither_its_circuit_nor_its_schedule(desk):
    study, _ = example("thies")
    del study["hot_water"]["power_kw"]
    result = desk.check(**study)
    assert {result.rule(f"hot-water.{name}").status for name in ("primary-circuit", "schedule")} == {
        "missing_data"
    }


def test_a_dummy_pipe_that_no_rule_judges_does_not_stop_the_practice_pack(desk):
    dummy = one_pipe(pipes="X R J 1 1 140 0 CLOSED|P R J 1000 150 140")
    result = conformite.check(desk.file("dummy.inp", dummy), zone="rural", packs=["aep-practice"])
    rule = result.rule("aep.fire-velocity")
    assert (rule.checked, rule.closest.element) == (1, "P")
    assert rule.closest.value == pytest.approx(velocity(2 + 17, 150), rel=1e-3)
