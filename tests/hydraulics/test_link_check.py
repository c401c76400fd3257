"""Valves, pumps and closed links, under the independent check."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from conformite.hydraulics import Graph, run_submitted, solver, word_faults
from conformite.hydraulics._steady import solve
from conformite.hydraulics._submitted import attached, step_residuals
from conformite.study.epanet import read_network
from tests.studies import hazen_williams_m, model, one_pipe


def through(valve, demand=3, pipes="", **sections):
    """A reservoir at 100 m, a pipe, the valve V between A and B, and a pipe to the demand at C."""
    return model(
        reservoirs="R 100",
        junctions=f"A 40 0|B 40 0|C 40 {demand}",
        pipes=f"P1 R A 800 80 140|P2 B C 200 80 140|{pipes}",
        valves=f"V {valve}",
        **sections,
    )


def pumped(duty, curve="1 1", **sections):
    return model(
        reservoirs="R 10|T 40",
        junctions="A 10 0",
        pipes="P A T 600 80 140",
        pumps=f"U R A {duty}",
        curves="|".join(f"c {point}" for point in curve.split("|")),
        **sections,
    )


def audit(text, claimed=None):
    """The faults of the first step of `text`, when it is passed off as a solution of `claimed`."""
    network = read_network(text.encode(), "m.inp")
    graph = Graph(network)
    with solver(network, attached(network, graph)) as epanet:
        solution = next(epanet.steps())
    network = read_network((claimed or text).encode(), "m.inp")
    residuals = step_residuals(network, graph, solution)
    assert residuals.accepted == (residuals.precise and not residuals.faults)
    for name, message in word_faults(network, residuals.faults).items():
        assert f" {name} " in message.render("fr") and f" {name} " in message.render("en")
    return {network.links.ids[link]: fault for link, fault in residuals.faults.items()}


@pytest.mark.parametrize(
    "valve",
    ["A B 80 PBV 7", "A B 80 PRV 20", "A B 80 PRV 90", "A B 80 PSV 10", "A B 80 FCV 3.5", "B A 80 TCV 30"],
)
def test_a_valve_that_only_takes_head_is_sound(valve):
    assert audit(through(valve)) == {}


def test_a_breaker_drawn_against_the_flow_adds_its_setting():
    fault = audit(through("B A 80 PBV 7"))["V"]
    assert (fault.cause, fault.found) == ("adds_head", approx(7, abs=0.001))
    assert audit(through("B A 80 PBV 7", demand=0)) == {}


def test_a_general_valve_with_a_negative_loss_adds_head():
    fault = audit(through("A B 80 GPV c", curves="c 0 -9|c 6 -3"))["V"]
    assert (fault.cause, fault.found) == ("adds_head", approx(6, abs=0.001))


@pytest.mark.parametrize("valve", ["A B 80 FCV 2", "A B 80 FCV 2.995", "A B 80 PSV 59"])
def test_water_forced_through_a_valve_is_caught(valve):
    assert hazen_williams_m(3, 800, 80, 140) > 100 - 40 - 59
    assert audit(through(valve))["V"].cause == "forced"


def test_a_pipe_that_is_too_narrow_is_not_blamed_on_the_closed_valve_beside_it():
    network = read_network(through("A B 80 TCV 1", pipes="P3 A B 90 10 140", status="V CLOSED").encode(), "")
    assert hazen_williams_m(3, 90, 10, 140) > 5000
    assert solve(network, Graph(network), network.demand_l_s(0)).residuals.faults == {}


def test_a_closed_bypass_that_takes_the_excess_is_named_after_the_valve():
    network = read_network(through("A B 80 FCV 2", pipes="Bypass A B 5 80 140 0 CLOSED").encode(), "")
    case = solve(network, Graph(network), network.demand_l_s(0))
    assert case.residuals.overdrawn and not case.sound
    assert list(word_faults(network, case.residuals.faults)) == ["V", "Bypass"]


@pytest.mark.parametrize(
    ("kind", "held", "claimed", "pipes"), [("PRV", 20, 25, ""), ("PSV", 59, 58, "P3 R C 900 60 140")]
)
def test_an_active_valve_must_hold_its_setting(kind, held, claimed, pipes):
    solved = through(f"A B 80 {kind} {held}", pipes=pipes)
    assert audit(solved) == {}
    fault = audit(solved, through(f"A B 80 {kind} {claimed}", pipes=pipes))["V"]
    assert (fault.cause, fault.found, fault.expected) == ("off_setting", approx(held, abs=0.001), claimed)


@pytest.mark.parametrize("speed", [0.9, 1, 1.3])
@pytest.mark.parametrize(
    ("duty", "curve"),
    [
        ("HEAD c", "5 40"),
        ("HEAD c", "0 60|5 45|9 10"),
        ("HEAD c", "1 60|5 45|9 10"),
        ("HEAD c", "0 60|1 55"),
        ("HEAD c", "0 60|2 56|4 48|8 20"),
        ("POWER 2", "1 1"),
    ],
)
def test_a_pump_agrees_with_its_curve_at_its_own_speed_and_no_other(duty, curve, speed):
    solved = pumped(f"{duty} SPEED {speed}", curve)
    assert audit(solved) == {}
    assert audit(solved, pumped(f"{duty} SPEED {speed * 1.03}", curve))["U"].cause == "off_curve"


def test_a_pump_off_its_curve_is_given_the_head_of_that_curve():
    def at(head):
        return model(reservoirs="R 10", junctions="A 10 5", pumps="U R A HEAD c", curves=f"c 5 {head}")

    fault = audit(at(40), at(30))["U"]
    assert (fault.found, fault.expected) == (approx(40, abs=0.01), approx(30, abs=0.01))


@pytest.mark.parametrize(
    "text",
    [
        pumped("HEAD c PATTERN p", "5 40", patterns="p 1 1.2 0 0.9"),
        pumped("HEAD c SPEED 1.1", "5 40", controls="LINK U 1.3 AT TIME 1|LINK U OPEN AT TIME 2"),
        pumped("HEAD c", "5 40", rules="RULE 1|IF SYSTEM TIME >= 1|THEN PUMP U SETTING IS 1.2"),
        through("A B 80 PRV 20", controls="LINK V 30 AT TIME 1|LINK V OPEN AT TIME 2"),
        through("A B 80 FCV 1", pipes="P3 R C 900 60 140", controls="LINK V 2 AT TIME 1"),
        through("A B 80 FCV 1", status="V OPEN"),
    ],
)
def test_a_link_that_obeys_its_commands_is_sound(text):
    network = read_network(text.encode(), "m.inp")
    network = replace(network, times=replace(network.times, duration_s=4 * 3600))
    run = run_submitted(network, Graph(network), 0)
    assert run.residuals.accepted and np.abs(run.highest_flow_l_s).min() > 0.5


@pytest.fixture
def simulate(cli, desk):
    return lambda text: cli("simulate", desk.file("m.inp", text), "--lang", "en")


@pytest.mark.parametrize("valve", ["A B 80 FCV 2", "A B 80 PSV 59"])
def test_simulate_gives_no_figures_when_a_valve_does_not_pass_the_demand(simulate, valve):
    ran = simulate(through(valve))
    assert (ran.code, ran.out) == (3, "") and "Valve V " in ran.err and "ACCURACY" not in ran.err


def test_simulate_notes_a_valve_that_adds_head(simulate):
    ran = simulate(through("B A 80 PBV 7"))
    assert ran.code == 0 and "Valve V adds 7.00 m" in ran.err and "ACCURACY" not in ran.err


def test_simulate_names_the_closed_link_that_serves_a_node_that_is_cut_off(simulate):
    assert "closed links (V)" in simulate(through("A B 80 TCV 1", status="V CLOSED")).err
    assert "closed links" not in simulate(through("A B 80 TCV 1", demand=0, status="V CLOSED")).err


@pytest.mark.parametrize("options", ["", "DEMAND MODEL PDA|REQUIRED PRESSURE 10"])
def test_simulate_notes_an_emitter_that_feeds_the_network(simulate, options):
    """9 m above the reservoir, through a pipe that loses nothing, it draws in 0.4 √9 l/s."""

    def emitter(elevation, more=""):
        return simulate(one_pipe(elevation, 2, "1 500 140", f"{options}|{more}", emitters="J 0.4")).err

    assert "feeds the network (J): 1.20 l/s" in emitter(109)
    assert "feeds" not in emitter(95) + emitter(109, "BACKFLOW ALLOWED NO")
