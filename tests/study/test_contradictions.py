"""Fields that cannot all be true are errors, and the nearest sound study is not."""

import pytest

from tests.studies import YES, one_pipe

SECTION = {"id": "1", "size_mm": 22, "length_m": 3, "rise_m": 0, "fixtures": {"shower": 2}}
HOT_LAW = {"method": "nf_p41_204", "head_loss": "flamant_hot"}


def indoor(section=None, **fields):
    sections = [SECTION | (section or {})]
    return [{"id": "I", "material": "copper", "supply_pressure_bar": 3, "sections": sections} | fields]


def building(**fields):
    return {"buildings": [{"id": "B"} | fields]}


@pytest.mark.parametrize(
    "works", [{"hydrants": ["J"]}, {"water_points": [{"id": "W", "volume_m3": 120, "access": YES}]}]
)
def test_no_defence_excludes_hydrants_and_water_points(desk, works):
    assert "fire.defence: " in desk.refusal(desk.write(one_pipe(), fire={"defence": "none"} | works))


@pytest.mark.parametrize(("family", "highest_m"), [(1, 6), (2, 12), ("3A", 28), ("3B", 28), (4, 50)])
def test_a_height_excludes_the_lower_families(desk, family, highest_m):
    assert desk.check(fire=building(kind="dwelling", family=family, height_m=highest_m)).buildings
    path = desk.write(fire=building(kind="dwelling", family=family, height_m=highest_m + 0.5))
    assert "fire.buildings[0].family: " in desk.refusal(path)


def test_the_calculator_refuses_that_family_too(cli):
    ran = cli("calc", "fire", "--kind", "dwelling", "--family", "2", "--height-m", "25")
    assert (ran.code, "--family" in ran.err) == (2, True)


@pytest.mark.parametrize(
    ("kind", "field", "value"),
    [("dwelling", "erp_type", "M"), ("office", "family", "3B"), ("erp", "compartments", [{"id": "C"}])],
)
def test_a_building_cannot_carry_the_fields_of_another_kind(desk, kind, field, value):
    path = desk.write(fire=building(kind=kind, **{field: value}))
    assert f"fire.buildings[0].{field}: " in desk.refusal(path)


def test_offices_may_say_that_they_are_type_w(desk):
    result = desk.check(fire=building(kind="office", erp_type="W", height_m=6, area_m2=400))
    assert result.buildings["B"].required_flow_m3_h == 60


@pytest.mark.parametrize("sign", [1, -1])
def test_a_section_cannot_rise_or_fall_more_than_its_length(desk, sign):
    assert desk.check(installations=indoor({"rise_m": sign * 3})).verdict == "compliant"
    path = desk.write(installations=indoor({"rise_m": sign * 3.1}))
    assert "installations[0].sections[0].rise_m: " in desk.refusal(path)


@pytest.mark.parametrize(
    "installations",
    [
        indoor(**HOT_LAW),
        indoor({"fixtures": {"shower": 1, "wc_cistern": 1}}, carries_hot_water=True, **HOT_LAW),
        indoor({"hot_and_cold": ["shower"]}, carries_hot_water=True, **HOT_LAW),
    ],
)
def test_the_hot_water_law_is_refused_on_cold_pipes(desk, installations):
    assert "installations[0].head_loss: " in desk.refusal(desk.write(installations=installations))


def test_pipes_are_hot_by_their_plant_or_by_their_own_word(desk):
    plant = {"installation": "I"}
    assert desk.check(installations=indoor(**HOT_LAW), hot_water=plant).verdict == "compliant"
    assert desk.check(installations=indoor(carries_hot_water=True, **HOT_LAW)).verdict == "compliant"
    path = desk.write(installations=indoor(carries_hot_water=False), hot_water=plant)
    assert "installations[0].carries_hot_water: " in desk.refusal(path)


@pytest.mark.parametrize("curve", ["V 0 40|V 3 0", "V 0 0|V 1 30|V 2 20|V 3 40", "V 0 -40|V 3 10"])
def test_a_tank_s_volume_cannot_fall_as_it_fills(desk, curve):
    network = one_pipe(reservoirs="", tanks="R 100 1 0 3 4 0 V", curves=curve)
    assert '[TANKS] R: The volumes of curve "V"' in desk.refusal(desk.write(network))
