import math

import pytest

import conformite
from tests.studies import EXAMPLES, YES, hazen_williams_m, one_pipe, values, velocity

TABLE_7 = {
    1: "washbasin hand_basin bidet wc_cistern",
    2: "kitchen_sink washing_machine dishwasher shower",
    3: "urinal_flush_valve",
    4: "bath",
    5: "garden_tap",
    8: "commercial_sink commercial_bath",
    15: "flush_valve",
}
# Each size: its bore, its highest value, and its loads with their length limits.
TABLES_8_TO_10 = {
    "galvanised_steel": {
        15: (16, 4, {6: 10}),
        20: (21.6, 15, {16: 6}),
        25: (27.2, None, {40: None}),
        32: (35.9, None, {160: None}),
        40: (41.8, None, {300: None}),
        50: (53, None, {600: None}),
        60: (68.8, None, {1600: None}),
    },
    "copper": {
        12: (10, 2, {1: 20, 2: 7, 3: 5}),
        15: (13, 4, {3: 15, 4: 9, 6: 7}),
        18: (16, 5, {10: None}),
        22: (20, 8, {20: None}),
        28: (25, None, {50: None}),
        35: (32, None, {165: None}),
        42: (39, None, {430: None}),
        54: (50, None, {1050: None}),
        76.1: (72.1, None, {2100: None}),
    },
    "pvc": {
        16: (12, 4, {3: 10, 4: 6, 5: 5}),
        20: (15.4, 5, {10: None}),
        25: (19.4, 8, {20: None}),
        32: (24.8, None, {45: None}),
        40: (31, None, {160: None}),
        50: (38.8, None, {420: None}),
        63: (49.2, None, {900: None}),
    },
}
SIZES = [(material, size) for material, sizes in TABLES_8_TO_10.items() for size in sizes]


def installation(*sections, name="I", **fields):
    listed = [{"size_mm": 28, "length_m": 1, "rise_m": 0} | section for section in sections]
    return {"id": name, "material": "copper", "supply_pressure_bar": 3, "sections": listed} | fields


def check(desk, *sections, **fields):
    return desk.check(installations=[installation(*sections, **fields)])


def trials(desk, material, size, cases):
    """For each case of fixtures and length, the rules that it fails and its figures."""
    listed = [
        installation(
            {"id": "s", "size_mm": size, "length_m": length, "fixtures": fixtures},
            name=str(i),
            material=material,
        )
        for i, (fixtures, length) in enumerate(cases)
    ]
    result = desk.check(installations=listed)
    sizing = ("indoor.load-units", "indoor.largest-fixture", "indoor.length")
    failed = [
        {rule for rule in sizing if f"{i}/s" in values(result, rule, "fail")} for i in range(len(cases))
    ]
    return failed, [result.installations[str(i)].sections["s"] for i in range(len(cases))]


def test_annex_1_gives_its_eight_sizes():
    result = conformite.check(EXAMPLES / "building")
    sections = [result.installations["I1"].sections[str(n)] for n in range(1, 9)]
    assert [section.load_units for section in sections] == [2, 6, 7, 8, 16, 24, 32, 40]
    assert [section.smallest_size_mm for section in sections] == [15, 15, 20, 20, 20, 25, 25, 25]
    assert (result.verdict, result.scope, result.rule("indoor.galvanised").status) == (
        "compliant",
        ("indoor",),
        "warning",
    )


def test_every_fixture_of_table_7(desk):
    fixtures = [(name, units) for units, names in TABLE_7.items() for name in names.split()]
    _, found = trials(desk, "copper", 28, [({name: 1}, 1) for name, _ in fixtures])
    assert [(section.load_units, section.flow_l_s) for section in found] == [
        (units, units / 10) for _, units in fixtures
    ]


@pytest.mark.parametrize(("material", "size"), SIZES)
def test_every_load_and_length_of_tables_8_to_10_at_its_edges(desk, material, size):
    bore, _, loads = TABLES_8_TO_10[material][size]
    cases, expected = [({"washbasin": max(loads) + 1}, 1)], [{"indoor.load-units"}]
    for before, (load, length) in zip([0, *loads], loads.items(), strict=False):
        for units in (before + 1, load):
            cases += [({"washbasin": units}, length or 500), ({"washbasin": units}, (length or 500) + 0.01)]
            expected += [set(), {"indoor.length"} if length else set()]
    failed, found = trials(desk, material, size, cases)
    assert failed == expected
    assert found[1].velocity_m_s == pytest.approx(
        found[1].flow_l_s * 4000 / math.pi / bore**2, rel=1e-3, abs=1e-4
    )
    larger = [other for other in TABLES_8_TO_10[material] if other > size]
    assert (found[0].smallest_size_mm, found[-2].smallest_size_mm) == (min(larger, default=None), size)


@pytest.mark.parametrize(("material", "size"), SIZES)
def test_every_highest_value_of_tables_8_to_10(desk, material, size):
    highest = TABLES_8_TO_10[material][size][1] or 15
    failed, _ = trials(desk, material, size, [({names.split()[0]: 1}, 1) for names in TABLE_7.values()])
    assert ["indoor.largest-fixture" in rules for rules in failed] == [units > highest for units in TABLE_7]


def test_the_largest_fixture_and_the_length_each_raise_the_smallest_size(desk):
    _, found = trials(
        desk,
        "copper",
        28,
        [
            ({"urinal_flush_valve": 1}, 1),
            ({"washbasin": 3}, 5),
            ({"washbasin": 3}, 5.1),
            ({"washbasin": 3}, 16),
        ],
    )
    assert [section.smallest_size_mm for section in found] == [15, 12, 15, 18]


def test_cutting_a_long_pipe_in_two_does_not_evade_its_limit(desk):
    half = {"size_mm": 12, "length_m": 4}
    result = check(desk, {"id": "a"} | half, {"id": "b", "upstream": "a", "fixtures": {"shower": 1}} | half)
    assert values(result, "indoor.length", "fail") == {"I/b": 8}


def colebrook_m(flow_l_s, bore_mm, length_m):
    speed, root = flow_l_s * 4000 / math.pi / bore_mm**2, 6.0
    for _ in range(50):
        root = -2 * math.log10(0.1 / bore_mm / 3.7 + 2.51 * root * 1.31e-3 / (speed * bore_mm))
    return 1.1 * length_m * 1000 / bore_mm * speed**2 / 19.62 / root**2


def test_pressures_are_those_of_a_hand_calculation_and_only_the_worst_path_counts(desk):
    result = check(
        desk,
        {"id": "main", "length_m": 20, "rise_m": 3},
        {
            "id": "up",
            "upstream": "main",
            "size_mm": 22,
            "length_m": 12,
            "rise_m": 9,
            "fixtures": {"shower": 8},
        },
        {
            "id": "far",
            "upstream": "main",
            "size_mm": 18,
            "length_m": 15,
            "rise_m": -1,
            "fixtures": {"bath": 1, "washbasin": 1},
        },
        static_pressure_bar=5.25,
    )
    found = result.installations["I"]
    main_m = 3 + colebrook_m(2.1 * 0.8 / 3, 25, 20)
    up_m, far_m = main_m + 9 + colebrook_m(1.6 * 0.8 / 7**0.5, 20, 12), main_m - 1 + colebrook_m(0.5, 16, 15)
    assert [found.sections[name].flow_pressure_bar for name in ("up", "far")] == pytest.approx(
        [3 - up_m / 10, 3 - far_m / 10], abs=1e-3
    )
    assert (found.worst_path, found.required_supply_bar) == (
        ("main", "up"),
        pytest.approx(1 + up_m / 10, abs=1e-3),
    )
    assert values(result, "indoor.static-pressure", "fail") == {"I/far": 5.05}
    assert result.rule("indoor.flow-pressure").checked == 2


def test_a_flow_is_never_below_the_largest_fixture_or_a_section_downstream(desk):
    sections = (
        check(
            desk,
            {"id": "a", "fixtures": {"bidet": 1}},
            {"id": "b", "upstream": "a", "fixtures": {"bath": 5}},
        )
        .installations["I"]
        .sections
    )
    assert sections["a"].flow_l_s == sections["b"].flow_l_s == 1
    assert trials(desk, "copper", 28, [({"flush_valve": 1, "bidet": 9}, 1)])[1][0].flow_l_s == 1.5


@pytest.mark.parametrize(
    ("fixtures", "status"), [({"garden_tap": 2}, "pass"), ({"garden_tap": 1, "bidet": 1}, "fail")]
)
def test_only_garden_taps_may_bear_more_than_five_bar(desk, fixtures, status):
    assert (
        check(desk, {"id": "a", "fixtures": fixtures}, supply_pressure_bar=8)
        .rule("indoor.static-pressure")
        .status
        == status
    )


def test_an_installation_fed_by_the_network_draws_at_least_its_own_flow(desk):
    fed = installation(
        {"id": "a", "rise_m": 1, "fixtures": {"flush_valve": 1}}, supply_pressure_bar=None, supply_node="J"
    )
    found = desk.check(
        one_pipe(demand=0.1, pipe="500 50 140"), network={"all_in_roughness": YES}, installations=[fed]
    ).installations["I"]
    assert found.supply_pressure_bar == pytest.approx(3 - hazen_williams_m(1.5, 500, 50, 140) / 10, abs=2e-3)
    assert found.sections["a"].static_pressure_bar == pytest.approx(2.9, abs=1e-3)
    assert desk.check(installations=[fed]).rule("indoor.flow-pressure").missing == ("network.file",)


@pytest.mark.parametrize(
    ("section", "fields", "status"),
    [
        ({"longest_use_min": 16}, {}, "fail"),
        ({"other_flow_l_s": 2}, {}, "fail"),
        ({"inner_diameter_mm": 20}, {"material": "ppr"}, "manual"),
    ],
)
def test_what_the_tables_do_not_cover_is_never_compliant(desk, section, fields, status):
    result = check(desk, {"id": "a", "fixtures": {"bath": 1}} | section, **fields)
    assert (result.rule("indoor.standard-installation").status, result.verdict == "compliant") == (
        status,
        False,
    )


def test_velocity_is_judged_outside_the_tables_with_more_room_for_a_single_fixture(desk):
    narrow = {"size_mm": 15, "upstream": "a"}
    sections = (
        {"id": "a"},
        {"id": "one", "fixtures": {"bath": 1}} | narrow,
        {"id": "two", "fixtures": {"shower": 2}} | narrow,
    )
    assert values(check(desk, *sections, method="nf_p41_204"), "indoor.velocity", "fail") == {
        "I/two": pytest.approx(velocity(2 * 0.25, 13), abs=1e-3)
    }
    assert check(desk, *sections).rule("indoor.velocity").status == "not_applicable"


@pytest.mark.parametrize("field", ["size_mm", "length_m", "rise_m", "fixtures"])
def test_a_section_that_lacks_a_field_is_not_compliant(desk, field):
    result = check(
        desk,
        {"id": "a", "fixtures": {"bath": 1}},
        {"id": "b", "upstream": "a", "fixtures": {"bidet": 1}, field: None},
    )
    assert (result.verdict, [need.field for need in result.needed]) == (
        "incomplete",
        [f"installations[I].sections[b].{field}"],
    )


@pytest.mark.parametrize(
    ("sections", "message"),
    [
        (
            [{"id": "a"}, {"id": "b", "upstream": "c"}, {"id": "c", "upstream": "b"}],
            "sections[1].upstream: These sections form a loop: b, c",
        ),
        ([{"id": "a", "upstream": "a"}], "form a loop: a"),
        ([{"id": "riser"}, {"id": "b", "upstream": "risr"}], '"risr" does not exist. Did you mean "riser"?'),
        ([{"id": "a"}, {"id": "b"}], 'sections[1].upstream: Section "b" is an orphan'),
        ([{"id": "a"}, {"id": "a", "upstream": "a"}], '"a" appears twice'),
        ([{"id": "a", "fixtures": {"showr": 1}}], 'fixtures.showr: Unknown key. Did you mean "shower"?'),
        ([{"id": "a", "fixtures": {"bath": -1}}], "fixtures.bath: Expected a number of at least 0"),
        (
            [{"id": "a", "size_mm": 20}],
            "sections[0].size_mm: 20 is not a size of tables 8 to 10 for this material (copper): 12",
        ),
    ],
)
def test_an_installation_that_is_no_tree_or_names_the_unknown_is_an_error(desk, sections, message):
    assert message in desk.refusal(desk.write(installations=[installation(*sections)]))


def test_a_collective_building_is_no_standard_installation(desk):
    showers = {"id": "1", "fixtures": {"shower": 10}}
    assert check(desk, showers).verdict == "compliant"
    findings = check(desk, showers, collective=True).rule("indoor.standard-installation").findings
    assert [(f.fact, f.status) for f in findings] == [("all_at_once", "fail")]
