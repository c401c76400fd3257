"""Our reader, writer and adapter together give what EPANET gives on the user's own file."""

import json
import re

import pytest

from tests.studies import epanet_heads, model, one_pipe

TOWN = """
[JUNCTIONS]
a 20 0\nb 60 150 use\nc 70 100\nd 40 0\ne 40 0\nf 30 80 use\ng 50 0\nh 50 0\ni 45 -20
[RESERVOIRS]
src 30 tide
[TANKS]
tank 200 8 2 20 30 0 shape
[PIPES]
1 a b 3000 10 120 2\n2 b c 2000 8 110\n3 c tank 1500 8 100\n4 b d 900 6 130 0 CV\n5 e f 800 4 130
6 c g 500 6 130\n7 h f 5000 2 130\n8 b c 2500 4 100 0 Closed\n9 i b 100 4 100
[PUMPS]
p src a HEAD lift SPEED 0.95
[VALVES]
prv d e 6 PRV 40 0.5\nfcv g h 6 FCV 15
[CURVES]
lift 0 330\nlift 600 250\nlift 1100 90\nshape 0 0\nshape 10 6000\nshape 20 15000
[PATTERNS]
use 0.5 1 2 1.5\ntide 1 1.1 0.9\nusual 1.2 0.8
[DEMANDS]
c 40 use\nc 30
[EMITTERS]
f 1.5
[CONTROLS]
LINK p CLOSED IF NODE tank ABOVE 14\nLINK p 1.0 IF NODE tank BELOW 6\nLINK 8 OPEN AT CLOCKTIME 9:30 AM
LINK prv 30 AT TIME 5\nLINK 8 CLOSED IF NODE b ABOVE 85
[RULES]
RULE night\nIF SYSTEM CLOCKTIME >= 1 PM\nAND TANK tank LEVEL ABOVE 9\nOR JUNCTION c PRESSURE < 10
THEN VALVE fcv SETTING IS 8\nELSE VALVE fcv SETTING IS 15\nPRIORITY 2
RULE busy\nIF LINK 5 FLOW > 140\nAND SYSTEM TIME > 6:30\nTHEN VALVE prv SETTING IS 45
[TIMES]
Duration 12 hours\nHydraulic Timestep 30 min\nPattern Timestep 2:00\nPattern Start 2:00\nStart ClockTime 6 am
[OPTIONS]
Units GPM\nPattern usual\nDemand Multiplier 1.1\nAccuracy 0.00001
"""


def simulate(cli, path, at="0:00"):
    ran = cli("simulate", path, "--at", at, "--format", "json")
    assert ran.code == 0, ran.err
    return json.loads(ran.out)


@pytest.mark.parametrize("hour", [0, 3, 4, 6, 8, 12])
@pytest.mark.parametrize("options", ["", "Specific Gravity 1.2", "Demand Model PDA\nRequired Pressure 70"])
def test_a_model_in_us_units_with_controls_and_rules_runs_as_in_epanet(desk, cli, hour, options):
    path = desk.file("town.inp", TOWN + options)
    ours = {
        name: node["head_m"] / 0.3048 for name, node in simulate(cli, path, f"{hour}:00")["nodes"].items()
    }
    assert ours == pytest.approx(epanet_heads(path, hour * 3600), abs=0.02)


@pytest.mark.parametrize("valve", ["PRV 200", "PSV 280", "PBV 50", "FCV 3", "TCV 40", "GPV c", "PCV 30 5 c"])
def test_each_valve_runs_as_in_epanet_with_pressures_in_kilopascals(desk, cli, valve):
    inp = model(
        "PRESSURE KPA",
        reservoirs="R 100|S 60",
        junctions="A 65 0|B 60 1",
        pipes="P R A 900 80 140|Q B S 900 80 140",
        valves=f"V A B 80 {valve}",
        curves="c 0 0|c 100 100",
    )
    path = desk.file("valve.inp", inp)
    ours = {name: node["head_m"] for name, node in simulate(cli, path)["nodes"].items()}
    assert ours == pytest.approx(epanet_heads(path, 0), abs=0.002)


def test_a_pump_of_ten_kilowatts_gives_the_water_ten_kilowatts(desk, cli):
    inp = model(reservoirs="R 0", junctions="A 0 0|J 0 20", pumps="B R A POWER 10", pipes="P A J 10 300 140")
    lift_m = simulate(cli, desk.file("pump.inp", inp))["nodes"]["A"]["head_m"]
    assert 9.81 * 0.020 * lift_m == pytest.approx(10, rel=0.002)


def test_a_model_that_does_not_converge_gives_no_numbers(desk, cli):
    ran = cli(
        "simulate", desk.file("n.inp", one_pipe(options="TRIALS 1")), "--format", "json", "--lang", "en"
    )
    assert (ran.code, ran.out) == (3, "")
    assert "does not converge at 0:00" in ran.err


def test_what_only_epanet_refuses_is_told_with_the_users_ids(desk):
    inp = one_pipe(
        junctions="J 70 1|Kiosque 60 1|Lakou 50 1",
        valves="Détendeur J Kiosque 80 PRV 20|Milieu J Lakou 80 TCV 1|Second Kiosque Lakou 80 PRV 10",
    )
    assert re.search("EPANET refuses.*220.*Second", desk.refusal(desk.write(inp)))
