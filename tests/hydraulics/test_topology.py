"""Roles, and high and low points."""

import random

import pytest

from tests.studies import model, values


def line(*pairs):
    return "|".join(f"{a}-{b} {a} {b} 500 80 140" for a, b in (pair.split() for pair in pairs))


def roles(result):
    return {name: link.role for name, link in result.hydraulics.links.items() if link.kind == "pipe"}


def adduction(result):
    return {name for name, role in roles(result).items() if role == "adduction"}


def scheme(junctions, *pairs, tanks="T 100 1 0 3 10", **sections):
    return model(
        **{"reservoirs": "S 130", "tanks": tanks, "junctions": junctions, "pipes": line(*pairs)} | sections
    )


def test_the_line_from_source_to_tank_is_adduction_through_a_break_pressure_tank(desk):
    inp = scheme(
        "A 110 0|B 100 0|J 70 1", "S A", "A K", "K B", "B T", "T J", tanks="T 100 1 0 3 10|K 115 1 0 2 2"
    )
    assert adduction(desk.check(inp)) == {"S-A", "A-K", "K-B", "B-T"}


def test_a_delivery_on_the_way_makes_it_a_main(desk):
    assert adduction(desk.check(scheme("A 90 0.1|J 70 1", "S A", "A T", "T J"))) == set()


def test_the_adduction_ends_where_a_branch_leaves_it(desk):
    assert adduction(desk.check(scheme("A 90 0|B 90 0|J 70 1", "S A", "A B", "B T", "B J"))) == {"S-A", "A-B"}


def test_a_pipe_between_twin_tanks_is_not_adduction(desk):
    inp = scheme("J 70 1", "S T", "T U", "U J", tanks="T 100 1 0 3 10|U 100 1 0 3 10")
    assert adduction(desk.check(inp)) == {"S-T"}


def test_the_study_outranks_a_tag_which_outranks_the_default(desk):
    inp = scheme(
        "A 80 1|B 70 1|C 70 1|D 70 1",
        *("S T", "T A", "A B", "A C", "A D"),
        tags="LINK A-B Branchement|LINK A-C secondaire|LINK A-D PVC",
    )
    pipes = [{"ids": ["A-C", "T-A"], "role": "main"}, {"role": "secondary"}]
    result = desk.check(inp, network={"pipes": pipes})
    assert roles(result) == {
        "S-T": "adduction",
        "T-A": "main",
        "A-B": "connection",
        "A-C": "main",
        "A-D": "secondary",
    }
    exempted = {(e.role, e.pipes): e.rules for e in result.hydraulics.exemptions}
    assert "diameter.minimum" in exempted["connection", ("A-B",)]
    assert exempted["secondary", ("A-D",)] == (
        "velocity.distribution-maximum",
        "velocity.distribution-minimum",
    )


@pytest.mark.parametrize(("drawn_at_a", "refused"), [(0, {}), (0.1, {"P": 25})])
def test_a_connection_is_a_chain_that_serves_one_point(desk, drawn_at_a, refused):
    inp = model(
        reservoirs="R 100", junctions=f"A 70 {drawn_at_a}|J 70 0.1", pipes="P R A 60 25 140|Q A J 50 25 140"
    )
    result = desk.check(inp, network={"pipes": [{"role": "connection"}]})
    assert values(result, "diameter.minimum", "fail") == refused
    assert values(result, "layout.connection-length", "warning") == ({} if refused else {"P": 110})
    note = "Role of connection refused, since the pipe serves more than one point: P."
    assert (note in result.to_dict("en")["notes"]) == bool(refused)


@pytest.mark.parametrize(
    ("role", "declared", "granted"),
    [
        ("secondary", "T-N N-A A-B B-C", "A-B B-C"),  # the outlet runs as far as the first tap
        ("secondary", "A-B", ""),  # it feeds the main B-C
        ("secondary", "B-C", "B-C"),
        ("adduction", "T-N N-A A-B B-C", ""),
    ],
)
def test_a_declared_role_holds_only_where_the_network_bears_it_out(desk, role, declared, granted):
    inp = scheme("N 85 0|A 80 1|B 70 1|C 70 1", "S T", "T N", "N A", "A B", "B C")
    found = roles(desk.check(inp, network={"pipes": [{"ids": declared.split(), "role": role}]}))
    assert {name for name in declared.split() if found[name] == role} == set(granted.split())


def test_a_model_that_starts_at_the_tank_leaves_the_adduction_unproven(desk):
    inp = model(tanks="T 100 1 0 3 5", junctions="J 70 1", pipes=line("T J"))
    statuses = [
        desk.check(inp, sources=[{"id": "S", "at_tank": at_tank}]).rule("velocity.adduction").status
        for at_tank in (False, True)
    ]
    assert statuses == ["missing_data", "not_applicable"]


def pumped(summit_m, **sections):
    return scheme(
        f"A 50 0|B {summit_m} 0|C 80 0|J 70 1",
        "A B",
        "B C",
        "C T",
        "T J",
        reservoirs="S 45",
        pumps="P S A HEAD c",
        curves="c 5 80",
        **sections,
    )


def test_a_pumping_main_must_not_go_down(desk):
    assert desk.check(pumped(79.9)).rule("layout.rising-main").status == "pass"
    result = desk.check(pumped(81))
    assert values(result, "layout.rising-main", "fail") == {"B-C": 1}
    assert values(result, "layout.slope", "warning") == {"B-C": 2}


def test_a_study_that_says_gravity_but_pumps_is_judged_as_pumped(desk):
    result = desk.check(pumped(70), project={"supply": "gravity"})
    assert result.rule("pumping.equipment").status == "missing_data"


def test_an_adduction_that_never_runs_is_not_a_pass(desk):
    assert desk.check(pumped(70, status="P CLOSED")).rule("velocity.adduction").status == "missing_data"


def profile(desk, elevations, **network):
    names = [f"N{i}" for i in range(len(elevations))]
    junctions = "|".join(
        f"{name} {z} {int(name == names[-1])}" for name, z in zip(names, elevations, strict=True)
    )
    pipes = line(*(f"{a} {b}" for a, b in zip(["R", *names], names, strict=False)))
    result = desk.check(
        model(reservoirs="R 200", junctions=junctions, pipes=pipes),
        network={"air_valves": [], "washouts": []} | network,
    )
    return set(values(result, "layout.air-valves", "fail")), set(values(result, "layout.washouts", "fail"))


def test_a_point_needs_half_a_metre_of_prominence(desk):
    assert profile(desk, [90, 90.5, 80]) == ({"N1"}, {"N0"})
    assert profile(desk, [90, 90.49, 80]) == (set(), set())


def test_a_gentle_summit_counts_though_no_single_step_is_half_a_metre(desk):
    assert profile(desk, [90, 90.3, 90.6, 90.9, 90.6, 90.3, 89])[0] == {"N3"}


def test_a_plateau_is_one_point_and_any_of_its_nodes_may_carry_the_valve(desk):
    assert profile(desk, [90, 95, 95, 95, 80])[0] == {"N1"}
    assert profile(desk, [90, 95, 95, 95, 80], air_valves=["N3"])[0] == set()


def test_a_tap_on_a_spur_does_not_drain_the_valley_of_the_main_line(desk):
    inp = model(
        reservoirs="R 130", junctions="V 70 0|K 69 1|J 90 1|D 95 0", pipes=line("R V", "V K", "V J", "J D")
    )
    result = desk.check(inp, network={"air_valves": [], "washouts": []})
    assert (set(values(result, "layout.washouts")), set(values(result, "layout.air-valves"))) == (
        {"K"},
        {"D"},
    )


@pytest.mark.parametrize("seed", range(8))
def test_high_points_are_those_of_a_walk_along_the_profile(desk, seed):
    draw = random.Random(seed)
    elevations = [90 + tenths / 100 for tenths in draw.sample(range(160), 25)]
    heights = [200, *elevations]

    def descent(side, top):
        """How far one goes down before standing higher than `top`, or reaching the end of the line."""
        lowest = top
        for height in side:
            if height > top:
                break
            lowest = min(lowest, height)
        return round(top - lowest, 6)

    expected = {
        f"N{i - 1}"
        for i, z in enumerate(heights)
        if i and min(descent(heights[i::-1], z), descent(heights[i:], z)) >= 0.5
    }
    assert expected and profile(desk, elevations)[0] == expected
