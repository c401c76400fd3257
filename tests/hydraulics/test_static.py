import pytest

from tests.studies import model, values


def static(result):
    return {
        name: node.static_pressure_mce
        for name, node in result.hydraulics.nodes.items()
        if node.kind == "junction"
    }


def test_a_pressure_reducer_holds_its_setting_with_no_demand(desk):
    inp = model(
        reservoirs="R 200",
        junctions="A 120 0|B 120 0|C 100 1",
        pipes="P R A 500 80 140|Q B C 500 80 140",
        valves="V A B 80 PRV 25",
    )
    assert static(desk.check(inp)) == pytest.approx({"A": 80, "B": 25, "C": 45}, abs=0.01)


def test_a_full_tank_puts_the_adduction_under_the_head_of_its_spring(desk):
    inp = model(
        reservoirs="S 180",
        tanks="T 120 1 0 3 5",
        junctions="A 90 0|J 80 1",
        pipes="A1 S A 2000 50 140|A2 A T 100 50 140|P T J 500 80 140",
    )
    result = desk.check(inp, network={"pipes": [{"pn_bar": 6}]})
    assert static(result) == pytest.approx({"A": 90, "J": 43}, abs=0.01)
    assert set(values(result, "pressure.pipe-rating", "fail")) == {"A1", "A2"}


def test_a_booster_with_no_tank_gives_its_shut_off_head(desk):
    inp = model(
        reservoirs="R 50",
        junctions="A 50 0|J 55 4",
        pumps="B R A HEAD c",
        curves="c 0 48|c 5 40|c 10 10",
        pipes="P A J 200 80 140",
    )
    assert static(desk.check(inp))["J"] == pytest.approx(43, abs=0.01)


def test_a_pump_that_fills_a_tank_has_stopped(desk):
    inp = model(
        reservoirs="R 0",
        tanks="T 60 1 0 3 5",
        junctions="A 5 0|J 20 1",
        pumps="B R A HEAD c",
        curves="c 5 70",
        pipes="P A J 200 80 140|Q J T 300 80 140",
    )
    assert static(desk.check(inp)) == pytest.approx({"A": 58, "J": 43}, abs=0.01)
