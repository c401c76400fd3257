"""What must hold for any network or study. Every case is seeded."""

import copy
import json
import random

import pytest

from tests.generated import FLOW_UNITS, generate
from tests.studies import example, hazen_williams_m

SEEDS = range(12)


def summary(result):
    return result.verdict, [
        (r.id, r.status, r.checked, sorted(f"{f.element} {f.fact}" for f in r.findings)) for r in result.rules
    ]


@pytest.mark.parametrize("seed", SEEDS)
def test_water_balances_at_every_junction(desk, cli, seed):
    network = generate(seed)
    state = json.loads(
        cli("simulate", desk.file("n.inp", network.text()), "--at", "1:00", "--format", "json").out
    )
    peak = desk.check(network.text()).hydraulics
    assert all(check.accepted for check in peak.checks.values())
    for flow in (lambda name: state["links"][name]["flow_l_s"], lambda name: peak.links[name].peak_flow_l_s):
        for node, _, demand in network.junctions:
            arriving = sum(
                flow(name) * ((end == node) - (start == node)) for name, start, end, *_ in network.pipes
            )
            assert arriving == pytest.approx(1.5 * demand, abs=1e-3)


@pytest.mark.parametrize("seed", [seed for seed in range(20) if generate(seed).law == "H-W"])
def test_peak_pressures_on_a_tree_are_those_of_a_hand_calculation(desk, seed):
    network = generate(seed, loops=0)
    branches = [pipe for pipe in network.pipes if pipe[0].startswith("P")]
    carried = {name: 1.5 * demand for name, _, demand in network.junctions} | {"T": 0}
    for _, start, end, *_ in reversed(branches):
        carried[start] += carried[end]
    lost = {"T": 0}
    for _, start, end, length, diameter, c, k in branches:
        singular = k * (carried[end] / 1000 / (3.14159265 * (diameter / 2000) ** 2)) ** 2 / 19.62
        linear = hazen_williams_m(carried[end], length, diameter, min(c, 150))
        lost[end] = lost[start] + linear + max(singular, 0.1 * linear)
    nodes = desk.check(network.text()).hydraulics.nodes
    for name, elevation, _ in network.junctions[1:]:
        assert 140.5 - elevation - nodes[name].peak_pressure_mce == pytest.approx(
            lost[name], rel=0.002, abs=0.001
        )
        assert nodes[name].static_pressure_mce == pytest.approx(144 - elevation, abs=0.02)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_result_depends_neither_on_units_nor_on_the_order_of_rows(desk, seed):
    network, units = generate(seed), list(FLOW_UNITS)[seed % len(FLOW_UNITS)]
    demand = example("rural-gravity")[0]["demand"] | {"houses": 2000}
    study = {"demand": demand, "network": {"air_valves": [], "washouts": [], "pipes": [{"pn_bar": 5}]}}
    plain = desk.check(network.text(), **study)
    shuffled = desk.check(network.text(shuffle=random.Random(seed)), **study)
    converted = desk.check(network.text(units, random.Random(seed)), **study)
    assert plain.rule("pressure.minimum").checked
    assert shuffled.to_dict() | {"provenance": None} == plain.to_dict() | {"provenance": None}
    assert summary(converted) == summary(plain)
    for name, node in plain.hydraulics.nodes.items():
        assert converted.hydraulics.nodes[name].peak_pressure_mce == pytest.approx(
            node.peak_pressure_mce, abs=1e-3
        )


# Without these a study describes another design, by a default that the documentation states.
HAVE_DEFAULTS = {
    "persons_per_household",
    "role",
    "ids",
    "nominal_diameter_mm",
    "non_domestic_m3_day",
    "all_in_roughness",
    "demand",
    "kiosks",
}


# A pipe with no rating is taken to bear a low pressure, and a tank that the study leaves out is as modelled.
ON_DEFAULTS = {
    **{key: {"pressure.pipe-rating"} for key in ("pipes", "pn_bar")},
    **{key: {"storage.volume", "supply.peak", "scheme.works"} for key in ("storage", "volume_m3")},
}


def places(value, path=()):
    for key, part in (
        value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    ):
        if isinstance(key, str):
            yield (*path, key)
        yield from places(part, (*path, key))


def without(study, path):
    parent = study = copy.deepcopy(study)
    for key in path[:-1]:
        parent = parent[key]
    del parent[path[-1]]
    return study


def removable(study):
    identities = {"format", "project", "name", "zone", "id", "node", "met"}
    return [
        path
        for path in places(study)
        if not (HAVE_DEFAULTS | identities) & {path[-1]} and "all_in_roughness" not in path
    ]


@pytest.mark.parametrize("seed", range(4))
def test_removing_a_field_never_makes_a_rule_pass(desk, seed):
    draw, network = random.Random(seed), generate(seed)
    study = example("rural-gravity")[0]
    study["demand"] |= {
        "houses": draw.randint(600, 3000),
        "growth_percent": draw.uniform(3, 6),
        "horizon_years": 30,
        "losses_percent": draw.uniform(40, 80),
        "peak_hour_factor": draw.uniform(2, 4),
        "persons_per_household": 8,
    }
    study["sources"][0]["low_flow_l_s"] = 0.5
    study["sources"][0]["measurements"][draw.randrange(8)]["turbidity_ntu"] = 9
    study["declarations"][draw.choice(sorted(study["declarations"]))] = {"met": False}
    kiosks = [{"node": network.junctions[-1][0], "taps": 12}]
    pipes = [{"material": "pvc", "pn_bar": 4, "cover_m": 0.6}]
    study["network"] = {
        "file": "network.inp",
        "pipes": pipes,
        "kiosks": kiosks,
        "air_valves": [],
        "washouts": [],
    }
    before = desk.check(network.text(), **study)
    unmet = {rule.id for rule in before.rules if rule.status in ("fail", "warning", "missing_data")}
    assert len(unmet) >= 10
    desk.file("network.inp", network.text())
    for path in removable(study):
        after = desk.check(**without(study, path))
        passed = unmet & {rule.id for rule in after.rules if rule.status == "pass"}
        assert passed <= ON_DEFAULTS.get(path[-1], set()), path
        assert after.verdict in ("non_compliant", "incomplete"), path


def test_a_compliant_study_stays_so_only_without_fields_that_no_mandatory_rule_needs(desk):
    study, network = example("rural-gravity")
    desk.file("network.inp", network)
    paths = [*removable(study), ("demand",), ("network", "kiosks")]
    spared = {
        path[-1]
        for path in paths
        if "declared" not in path and desk.check(**without(study, path)).verdict == "compliant"
    }
    descriptive, in_the_model = {"reference", "location"}, {"storage", "volume_m3"}
    only_recommended = {
        "flood_flow",
        "site_survey",
        "local_study",
        "air_valve_functions",
        "existing_works",
        "service_hours_day",
        "date",
        "material",
        "pn_bar",
        "influence_zone",
        "route",
        "evidence",
    }
    assert spared == descriptive | in_the_model | only_recommended


@pytest.mark.parametrize("name", ["town", "building"])
def test_removing_a_fire_or_indoor_field_never_makes_a_rule_pass(desk, name):
    study, network = example(name)
    study = json.loads(json.dumps(study, default=str))
    if network:
        desk.file("network.inp", network.replace("277.6", "150"))
        study["storage"][0]["volume_m3"] = 600
        study["fire"]["buildings"][0] |= {"hydrant_distance_m": 80, "dry_riser": True}
        study["fire"]["water_points"][0]["volume_m3"] = 50
    else:
        study["installations"][0] |= {
            "supply_pressure_bar": 2.5,
            "sections": study["installations"][0]["sections"][:5],
        }
        study["installations"][0]["sections"][-1] |= {
            "size_mm": 15,
            "length_m": 11,
            "fixtures": {"garden_tap": 2},
        }
    unmet = {rule.id for rule in desk.check(**study).rules if rule.status == "fail"}
    assert len(unmet) >= 4
    optional = {"hydrants", "water_points", "upstream"}  # others refer to these, so removing one is an error
    for path in removable(study):
        if path[0] in ("fire", "installations") and path[-1] not in optional and path[-2:-1] != ("fixtures",):
            assert not unmet & {
                rule.id for rule in desk.check(**without(study, path)).rules if rule.status == "pass"
            }, path
