import copy

import pytest

import conformite
from tests.studies import epanet_heads, hazen_williams_m

TABLES = {
    "hazen_williams_c": 140,
    "pipes": [{"material": "pehd", "pn_bar": 10}],
    "nodes": [
        {"id": "R", "kind": "réservoir", "elevation_m": 100, "minimum_level_m": 0.5}
        | {"maximum_level_m": 2.5, "diameter_m": 4},
        {"id": "A", "elevation_m": 80, "demand_l_s": 1},
        {"id": "École haute", "elevation_m": 75, "demand_l_s": 0.5, "x_m": 3, "y_m": 4},
    ],
    "links": [
        {"id": "P1", "start": "R", "end": "A", "length_m": 500, "nominal_diameter_mm": 63},
        {"id": "P2", "start": "A", "end": "École haute", "length_m": 300, "inner_diameter_mm": 35},
    ],
}
LOSS_M = hazen_williams_m(1.5, 500, 55.4, 140) + hazen_williams_m(0.5, 300, 35, 140)


def test_tables_are_judged_as_a_model_is_from_yaml_and_from_the_workbook(desk, cli):
    cli("init", desk.folder / "s.xlsx", "--from", desk.write(network=TABLES))
    for name in ("study.yaml", "s.xlsx"):
        node = conformite.check(desk.folder / name).hydraulics.nodes["École haute"]
        assert node.peak_pressure_mce == pytest.approx(25.5 - 1.1 * LOSS_M, abs=0.02)
        assert node.static_pressure_mce == pytest.approx(27.5, abs=0.01)


def test_the_export_opens_in_epanet_and_says_which_ids_it_changed(desk, cli):
    tables = copy.deepcopy(TABLES)
    tables["nodes"][2]["id"] = tables["links"][1]["end"] = "Ecole haute"
    ran = cli("export", desk.write(network=tables), "--output", desk.folder / "out.inp")
    assert "Ecole haute → Ecole_haute" in ran.err
    assert epanet_heads(desk.folder / "out.inp", 0)["Ecole_haute"] == pytest.approx(101.5 - LOSS_M, abs=0.02)
    assert cli("export", desk.folder / "study.yaml", "--output", desk.folder / "out.inp").code == 2


@pytest.mark.parametrize(
    ("table", "rank", "change", "message"),
    [
        ("links", 0, {"end": "B"}, 'network.links[0].end: "B" is not a node'),
        ("links", 0, {"end": "R"}, "Both ends"),
        ("links", 0, {"length_m": None}, "links[0].length_m: This field is required"),
        ("links", 0, {"nominal_diameter_mm": 64}, "Give the inner diameter"),
        ("links", 1, {"id": "P1"}, "appears twice"),
        ("links", 1, {"pump_flow_l_s": 2}, "links[1].pump_head_m"),
        ("nodes", 0, {"maximum_level_m": 0.4}, "above the low level"),
        ("nodes", 0, {"kind": "junction"}, "a source or a tank"),
    ],
)
def test_tables_that_are_no_network_are_refused(desk, table, rank, change, message):
    tables = copy.deepcopy(TABLES)
    tables[table][rank] |= change
    assert message in desk.refusal(desk.write(network=tables))
