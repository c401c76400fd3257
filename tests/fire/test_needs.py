"""Tables 2 to 4, as printed in the fascicule."""

import pytest

from conformite.fire import fire_need
from conformite.recompute import fire_tables
from conformite.rulebook import DINEPA, find_pack
from conformite.study import Building

TABLE_3 = """
  500   60   60   60   60
 1000   60   75   90   60
 2000  120  150  180  120
 3000  180  225  270  180
 4000  210  270  315  180
 5000  240  300  360  240
 6000  270  330  405  240
 7000  300  375  450  240
 8000  330  420  495  240
 9000  360  450  540  240
10000  390  480  585  240
20000    -    -    -  300
30000    -    -    -  360
 1e9     -    -    -    -
"""
ROWS = [
    [None if cell == "-" else float(cell) for cell in line.split()] for line in TABLE_3.strip().splitlines()
]
TABLES = fire_tables(find_pack(DINEPA))


def need(kind, **fields):
    return fire_need(Building(id="B", kind=kind, **fields), TABLES)


def column(found):
    return found.flow_m3_h, found.hydrants, found.distance_m, found.dry_riser_m


SMALL, MEDIUM, TALL = (60, 1, 150, None), (120, 2, 150, None), (120, 2, 100, 60)
LARGE, LARGEST = (180, 3, 100, 60), (240, 3, 100, 60)


@pytest.mark.parametrize(
    ("family", "expected"), [(1, SMALL), ("2", SMALL), ("3a", MEDIUM), ("3B", TALL), (4, TALL), ("IGH", TALL)]
)
def test_table_2_for_dwellings(family, expected):
    assert column(need("dwelling", family=family)) == expected


def test_a_dwelling_above_28_m_needs_no_family():
    assert need("dwelling", height_m=28).missing == ("family",)
    assert column(need("dwelling", height_m=28.1)) == TALL


@pytest.mark.parametrize(
    ("height", "area", "expected"),
    [
        (8, 500, SMALL),
        (8.1, 500, MEDIUM),
        (8, 500.1, MEDIUM),
        (28, 2000, MEDIUM),
        (28, 2000.1, LARGE),
        (28.1, 100, LARGE),
        (28, 5000, LARGE),
        (28, 5000.1, LARGEST),
        (3, 5000.1, LARGEST),
        (28.1, 9000, LARGE),
        (40, None, LARGE),
    ],
)
def test_table_2_for_offices_and_for_type_w(height, area, expected):
    assert column(need("office", height_m=height, area_m2=area)) == expected
    assert column(need("erp", erp_type="W", height_m=height, area_m2=area)) == expected


@pytest.mark.parametrize(
    ("types", "position", "fields"),
    [
        ("NORXUV", 1, {}),
        ("L", 1, {"scenery": False}),
        ("LPY", 2, {}),
        ("PY", 2, {"scenery": False}),
        ("MST", 3, {}),
        ("NLM", 4, {"sprinklered": True}),
    ],
)
def test_every_cell_of_table_3_at_both_of_its_edges(types, position, fields):
    for before, row in zip([[0], *ROWS], ROWS, strict=False):
        for erp_type in types:
            for area in (before[0] + 0.01, row[0]):
                found = need("erp", erp_type=erp_type, area_m2=area, **fields)
                assert (found.flow_m3_h, found.case_by_case is None) == (
                    row[position],
                    row[position] is not None,
                )
                assert (found.distance_m, found.dry_riser_m) == (100 if position == 3 else 150, 60)


@pytest.mark.parametrize("erp_type", ["EF", "SG", "CTS", "PS", "OA", "PA", "camping", "J"])
def test_some_public_buildings_are_case_by_case_even_with_sprinklers(erp_type):
    found = need("erp", erp_type=erp_type, area_m2=100, sprinklered=True)
    assert found.flow_m3_h is None and found.case_by_case


@pytest.mark.parametrize("kind", ["fuel_depot", "chemical_plant", "cement_works", "steel_works", "special"])
def test_special_risks_are_case_by_case(kind):
    assert need(kind).case_by_case and not need(kind).missing


# 30 × 5,000 / 500 = 300 m³/h with no coefficient.
ZONE = {
    "use": "storage",
    "area_m2": 5000,
    "storage_height_m": 3,
    "frame_stability_min": 30,
    "risk_category": 1,
}


def site(*compartments, **fields):
    listed = [
        {"id": f"C{i}", "zones": [ZONE | zone for zone in zones]} for i, zones in enumerate(compartments)
    ]
    return need("industrial", compartments=listed, **fields)


@pytest.mark.parametrize(
    ("change", "flow"),
    [
        ({}, 300),
        ({"storage_height_m": 3.01}, 330),
        ({"storage_height_m": 8}, 330),
        ({"storage_height_m": 8.01}, 360),
        ({"storage_height_m": 12}, 360),
        ({"storage_height_m": 12.01}, 450),
        ({"frame_stability_min": 29}, 330),
        ({"frame_stability_min": 59}, 300),
        ({"frame_stability_min": 60}, 270),
        ({"reception_24h": True}, 270),
        ({"fire_detection": True}, 270),
        ({"fire_team_24h": True}, 210),
        ({"fire_team_24h": True, "reception_24h": True}, 210),
        ({"fire_team_24h": True, "fire_detection": True}, 180),
        ({"risk_category": 2}, 450),
        ({"risk_category": 3}, 600),
        ({"sprinklered": True}, 150),
        ({"area_m2": 1234}, 74.04),
        ({"area_m2": 999}, 60),
        ({"use": "activity", "storage_height_m": None}, 300),
        ({"storage_height_m": 13, "frame_stability_min": 0, "risk_category": 3, "sprinklered": True}, 480),
    ],
)
def test_table_4_with_each_coefficient(change, flow):
    assert site([change]).flow_m3_h == pytest.approx(flow)


def test_storage_stands_a_metre_below_the_roof_unless_stated():
    assert [site([{"storage_height_m": None}], height_m=h).flow_m3_h for h in (9, 9.1)] == [330, 360]


def test_zones_add_up_and_the_most_demanding_compartment_decides():
    found = site([{"area_m2": 9000}], [{}, {"area_m2": 2000, "risk_category": 3}, {"area_m2": 100}])
    assert [step.value for step in found.steps if step.unit] == pytest.approx([540, 300, 240, 6, 546])


@pytest.mark.parametrize(
    ("found", "missing"),
    [
        (need(None), "kind"),
        (need("dwelling"), "family"),
        (need("office", area_m2=9), "height_m"),
        (need("office", height_m=9), "area_m2"),
        (need("erp", area_m2=9), "erp_type"),
        (need("erp", erp_type="M"), "area_m2"),
        (need("industrial"), "compartments"),
        (site([]), "compartments[C0].zones"),
        (site([{"risk_category": None}]), "compartments[C0].zones[0].risk_category"),
        (site([{"storage_height_m": None}]), "compartments[C0].zones[0].storage_height_m"),
    ],
)
def test_a_missing_input_gives_no_flow_and_is_named(found, missing):
    assert (found.flow_m3_h, found.missing) == (None, (missing,))


@pytest.mark.parametrize(
    ("building", "stored_m3", "needed"),
    [
        ({"kind": "erp", "erp_type": "M", "area_m2": 1800}, 0, 3),
        ({"kind": "erp", "erp_type": "M", "area_m2": 1800}, 120, 2),
        ({"kind": "erp", "erp_type": "M", "area_m2": 900}, 0, 2),
        ({"kind": "dwelling", "family": "3A"}, 0, 2),
        ({"kind": "office", "height_m": 20, "area_m2": 6000}, 0, 3),
    ],
)
def test_a_building_needs_a_hydrant_for_each_60_m3_h_that_its_water_points_leave(
    desk, building, stored_m3, needed
):
    def rule(count):
        hydrants = [f"H{i}" for i in range(count)]
        fire = {
            "detailed_method": True,
            "hydrants": hydrants,
            "water_points": [{"id": "W", "volume_m3": stored_m3}],
            "buildings": [{"id": "B", "hydrants": hydrants, "water_points": ["W"]} | building],
        }
        return desk.check(fire=fire).rule("fire.building-hydrant-count")

    assert (rule(needed - 1).status, rule(needed).status) == ("warning", "pass")
