"""What the network delivers, against EPANET alone and against a hand calculation."""

import json

import pytest

from tests.studies import YES, epanet_heads, example, hazen_williams_m, model, one_pipe, values

ALL_IN = {"all_in_roughness": YES}
FIRE = {"scope": ["fire"]}
PIPES = (
    "1 R A 400 200 130|2 A B 300 150 130|3 B C 250 100 130|"
    "4 A D 350 100 130|5 D C 300 100 130|6 C E 150 100 130"
)
ELEVATIONS = {"A": 60, "B": 62, "C": 58, "D": 55, "E": 64}


def grid(demands, options="", **sections):
    junctions = "|".join(f"{name} {z} {demands.get(name, 0)}" for name, z in ELEVATIONS.items())
    return model(options, reservoirs="R 100", junctions=junctions, pipes=PIPES, **sections)


def pressures_by_epanet(desk, demands):
    heads = epanet_heads(desk.file("apart/fire.inp", grid(demands, "ACCURACY 0.00001")), 0)
    return {name: heads[name] - z for name, z in ELEVATIONS.items()}


@pytest.mark.parametrize(
    ("options", "sections", "factor"),
    [
        ("", {}, 1),
        ("DEMAND MULTIPLIER 2.5", {}, 2.5),
        ("PATTERN day|DEMAND MULTIPLIER 1.5", {"patterns": "day 0.5 1.8 1", "times": "Duration 3"}, 2.7),
        ("", {"patterns": "1 0.4"}, 0.4),
    ],
)
def test_a_fire_case_is_epanet_with_that_demand_written_into_the_file(desk, cli, options, sections, factor):
    base = {"B": 2, "C": 1.5, "E": 1}
    path = desk.write(grid(base, options, **sections), network=ALL_IN, fire={"hydrants": ["D", "E"]})
    hydrants = json.loads(cli("check", path, "--format", "json").out)["hydrants"]
    mapped = json.loads(cli("fire-map", path, "--format", "json").out)["nodes"]
    for node in ELEVATIONS:
        demands = {name: flow * factor for name, flow in base.items()}
        demands[node] = demands.get(node, 0) + 17
        expected = pressures_by_epanet(desk, demands)
        assert mapped[node]["residual_pressure_mce"] == pytest.approx(expected[node], abs=0.002)
        assert mapped[node]["lowest_pressure_mce"] == pytest.approx(
            min(expected[name] for name in base), abs=0.002
        )
        assert (mapped[node]["available_flow_l_s"] is not None) == (node in "DE")
        if node in hydrants:
            assert hydrants[node]["residual_pressure_mce"] == mapped[node]["residual_pressure_mce"]


def test_the_available_flow_leaves_one_bar(desk, cli):
    path = desk.write(grid({"B": 2}), network=ALL_IN)
    for node, point in json.loads(cli("fire-map", path, "--all-flows", "--format", "json").out)[
        "nodes"
    ].items():
        flow = point["available_flow_l_s"] + 2 * (node == "B")
        below, above = (
            pressures_by_epanet(desk, {"B": 2, node: flow + step})[node] for step in (-0.01, 0.02)
        )
        assert below > 10 > above


def test_a_hydrant_that_falls_short_says_what_it_gives(desk):
    result = desk.check(one_pipe(pipe="1000 100 140"), fire={"defence": "network", "hydrants": ["J"]})
    assert values(result, "fire.hydrant-flow", "fail") == {
        "J": pytest.approx(30 - 1.1 * hazen_williams_m(19, 1000, 100, 140), abs=0.1)
    }
    most_l_s = (20 / (1.1 * hazen_williams_m(1, 1000, 100, 140))) ** (1 / 1.852)
    assert result.hydrants["J"].available_flow_l_s == pytest.approx(most_l_s - 2, abs=0.03)


def test_a_hydrant_with_no_supply_fails(desk):
    inp = one_pipe(junctions="J 70 1|H 70 0", pipes="P R J 10 200 140|Q J H 10 200 140 0 Closed")
    assert values(desk.check(inp, fire={"hydrants": ["H"]}), "fire.hydrant-flow", "fail") == {"H": False}


def test_only_nodes_that_the_fire_takes_below_zero_are_blamed_on_it(desk):
    inp = one_pipe(
        junctions="H 50 0|Hill 95 0.1|Peak 101 0.1",
        pipes="P R H 500 110 140|Q H Hill 9 50 140|S H Peak 9 50 140",
    )
    result = desk.check(inp, fire={"hydrants": ["H"]})
    assert result.rule("fire.hydrant-flow").status == "pass"
    assert list(values(result, "fire.normal-service", "warning")) == ["Hill"]


def defended(desk, building, **fire):
    fire = {
        "detailed_method": True,
        "hydrants": ["B", "C", "D"],
        "buildings": [{"id": "X"} | building],
    } | fire
    return desk.check(grid({"B": 2}), project=FIRE, network=ALL_IN, fire=fire)


def test_a_building_needs_its_hydrants_at_once_and_not_one_by_one(desk):
    market = {"kind": "erp", "erp_type": "M", "area_m2": 3000, "hydrants": ["B", "C", "D"]}
    result = defended(desk, market)
    assert (result.rule("fire.hydrant-flow").status, result.rule("fire.building-flow").status) == (
        "pass",
        "fail",
    )
    assert sum(hydrant.available_flow_l_s for hydrant in result.hydrants.values()) * 3.6 > 270
    at_once = pressures_by_epanet(desk, {"B": 27, "C": 25, "D": 25})
    assert result.buildings["X"].residual_pressure_mce == pytest.approx(
        min(at_once[name] for name in "BCD"), abs=0.002
    )
    each = result.buildings["X"].available_flow_m3_h / 3.6 / 3
    at_most = pressures_by_epanet(desk, {"B": 2 + each, "C": each, "D": each})
    assert min(at_most[name] for name in "BCD") == pytest.approx(10, abs=0.05)


def test_a_water_point_gives_its_volume_over_two_hours(desk):
    office = {
        "kind": "office",
        "height_m": 9,
        "area_m2": 900,
        "water_points": ["W"],
        "hydrant_distance_m": 150,
        "path_width_m": 1.8,
    }
    verdicts = []
    for volume in (240, 239):
        fire = {
            "detailed_method": True,
            "buildings": [{"id": "X"} | office],
            "water_points": [{"id": "W", "volume_m3": volume, "access": YES}],
        }
        verdicts.append(desk.check(fire=fire))
    assert [(result.verdict, result.scope) for result in verdicts] == [
        ("compliant", ("fire",)),
        ("non_compliant", ("fire",)),
    ]
    assert values(verdicts[1], "fire.building-flow") == {"X": 119.5}


@pytest.mark.parametrize(
    ("distance", "riser", "status"),
    [
        (100, False, "pass"),
        (101, False, "fail"),
        (61, True, "fail"),
        (60, None, "pass"),
        (61, None, "missing_data"),
        (101, None, "fail"),
    ],
)
def test_a_dry_riser_shortens_the_distance(desk, distance, riser, status):
    tower = {
        "kind": "dwelling",
        "family": 4,
        "hydrant_distance_m": distance,
        "dry_riser": riser,
        "path_width_m": 2,
    }
    assert defended(desk, tower).rule("fire.building-hydrant-distance").status == status


def test_buildings_are_computed_but_judged_only_when_the_authority_asks(desk):
    result = defended(desk, {"kind": "dwelling", "family": "3A"}, detailed_method=False)
    assert (result.buildings["X"].required_flow_m3_h, result.rule("fire.building-flow").status) == (
        120,
        "not_applicable",
    )


def town(desk, volume_m3=950, more=(), **fire):
    study, network = example("town")
    study["storage"][0]["volume_m3"] = volume_m3
    study["fire"] |= fire
    study["fire"]["buildings"] += more
    return desk.check(network, **study)


def test_a_special_risk_leaves_a_compliant_town_incomplete(desk):
    result = town(desk, more=[{"id": "Cuves", "kind": "fuel_depot"}])
    assert (result.verdict, list(values(result, "fire.special-risk", "manual"))) == ("incomplete", ["Cuves"])
    assert result.to_dict()["buildings"]["Cuves"]["required_flow_m3_h"] is None


def test_the_fire_reserve_comes_on_top_of_the_storage_for_supply(desk):
    half_day_m3 = (9000 * 0.070 + 60) * 1.025**20 / 2
    assert values(town(desk, 680), "fire.reserve", "fail") == {
        None: pytest.approx(680 - half_day_m3, abs=1e-3)
    }
    study, network = example("rural-gravity")
    study["storage"][0]["volume_m3"] = 150
    rural = desk.check(network.replace("2.6  4.5", "2.6  9"), **study, fire={"defence": "network"})
    assert values(rural, "fire.reserve", "fail") == {None: pytest.approx(150 - 100.79 / 3, abs=0.01)}
    assert rural.rule("fire.hydrant-flow").missing == ("fire.hydrants",)


def test_a_short_reserve_fails_a_market_and_only_warns_a_warehouse(desk):
    findings = town(desk, 690).rule("fire.building-reserve").findings
    assert [(f.element, f.status, f.limit) for f in findings] == [
        ("Marché", "fail", 360),
        ("Entrepôt", "warning", 388.8),
    ]


def test_a_warning_does_not_hide_missing_data_in_the_same_rule(desk):
    study, network = example("town")
    study["storage"][0]["volume_m3"] = 690
    del study["fire"]["buildings"][0]["hydrants"]
    assert desk.check(network, **study).rule("fire.building-reserve").status == "missing_data"


def street(desk, positions, **fire):
    names = [f"H{i}" for i in range(len(positions))]
    pipes = [
        f"P{i} {a} {b} {y - x} 300 140"
        for i, (a, b, x, y) in enumerate(zip(["R", *names], names, [-1, *positions], positions, strict=False))
    ]
    inp = model(
        reservoirs="R 100", junctions="|".join(f"{name} 50 1" for name in names), pipes="|".join(pipes)
    )
    return values(desk.check(inp, fire={"hydrants": names} | fire), "fire.hydrant-spacing", "warning")


def test_spacing_follows_the_pipes_unless_a_road_is_declared(desk):
    assert street(desk, [0, 400, 801]) == {"H2": 401}
    assert street(desk, [0, 400, 801], road_distances=[{"start": "H2", "end": "H0", "distance_m": 390}]) == {}
    assert street(desk, [0, 400], road_distances=[{"start": "H0", "end": "H1", "distance_m": 450}]) == {
        "H0": 450,
        "H1": 450,
    }


def test_two_distant_pairs_of_hydrants_are_not_well_spaced(desk):
    assert street(desk, [0, 100, 1000, 1100]) == {"H1": 900, "H2": 900}


def test_no_defence_is_no_pass(desk):
    result = desk.check(fire={"defence": "none"})
    assert (result.verdict, {rule.status for rule in result.rules if rule.level == "mandatory"}) == (
        "incomplete",
        {"not_applicable"},
    )


def test_hydrants_and_water_points_must_exist(desk):
    fire = {"hydrants": ["K"], "buildings": [{"id": "X", "hydrants": ["J"], "water_points": ["W"]}]}
    message = desk.refusal(desk.write(one_pipe(), fire=fire))
    for place in ("fire.hydrants[0]", "fire.buildings[0].hydrants[0]", "fire.buildings[0].water_points[0]"):
        assert place in message


def test_a_flawed_model_gives_no_map(desk, cli):
    ran = cli("fire-map", desk.file("m.inp", one_pipe(demand=0)), "--zone", "rural", "--lang", "en")
    assert (ran.code, ran.out, "no demand" in ran.err) == (3, "", True)
