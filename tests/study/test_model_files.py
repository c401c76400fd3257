"""EPANET files as they really arrive."""

import json
import locale
import os
import re
import subprocess
import sys

import pytest

import conformite
from tests.studies import hazen_williams_m, model, one_pipe

PLAIN = one_pipe(pipe="1000 80.5 140")
HEAD_M = 100 - hazen_williams_m(2, 1000, 80.5, 140)


@pytest.fixture
def simulate(desk, cli):
    def run(content, name="model.inp", code=0):
        ran = cli("simulate", desk.file(name, content), "--format", "json", "--lang", "en")
        assert ran.code == code, ran.err
        return json.loads(ran.out) if code == 0 else ran.err

    return run


SAME = {
    "Windows-1252 with CRLF": ("[TITLE]\nRéseau d’été\n" + PLAIN).replace("\n", "\r\n").encode("cp1252"),
    "a BOM before a data section": PLAIN.encode("utf-8-sig"),
    "UTF-16": PLAIN.encode("utf-16"),
    "UTF-16 with no mark": PLAIN.encode("utf-16-le"),
    "a long comment": PLAIN.replace("[PIPES]\n", "[PIPES]\n;" + "x" * 1400 + "\n"),
    "NUL padding": PLAIN + "[END]\n" + "\0" * 500,
    "a Spanish backdrop": PLAIN + "[BACKDROP]\nUNITS Ninguno\n",
    "lower case and tabs": PLAIN.replace("[PIPES]", "[pipes]").replace(" ", "\t"),
    "categories in place of the demand": one_pipe(demand=9, pipe="1000 80.5 140", demands="J 0.5|J 1.5"),
    "a default pattern and a multiplier": one_pipe(
        demand=0.5, pipe="1000 80.5 140", patterns="1 2", options="DEMAND MULTIPLIER 2"
    ),
    "pressures in kilopascals": PLAIN + "PRESSURE KPA\n",
    "US units": model(
        reservoirs="R 328.08399", junctions="J 229.65879 31.700646", pipes="P R J 3280.8399 3.1692913 140"
    ).replace("LPS", "GPM"),
}


@pytest.mark.parametrize("name", SAME)
def test_an_ordinary_file_gives_the_same_heads_as_a_clean_one(simulate, name):
    node = simulate(SAME[name])["nodes"]["J"]
    assert (node["head_m"], node["pressure_mce"]) == pytest.approx((HEAD_M, HEAD_M - 70), abs=0.01)


@pytest.mark.parametrize(
    ("content", "note"),
    [(PLAIN.replace("80.5", "80,5"), "decimal marks"), (PLAIN + "[MAGIC]\nx 1\n", "[MAGIC]")],
)
def test_what_was_read_leniently_is_noted(simulate, content, note):
    state = simulate(content)
    assert state["nodes"]["J"]["head_m"] == pytest.approx(HEAD_M, abs=0.01)
    assert note in " ".join(state["notes"])


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8"])
def test_a_long_accented_id_comes_back_as_written(simulate, encoding):
    name = "Château-d’eau-élevé-près-écoles"
    assert len(name) == 31
    nodes = simulate(re.sub(r"\bJ\b", name, PLAIN).encode(encoding))["nodes"]
    assert nodes[name]["head_m"] == pytest.approx(HEAD_M, abs=0.01)


def test_darcy_roughness_in_millifeet_and_chezy_manning_are_read(simulate):
    metric = simulate(one_pipe(pipe="1000 80.5 0.3048", options="HEADLOSS D-W"))
    us = simulate(SAME["US units"].replace(" 140", " 1") + "HEADLOSS D-W\n")
    assert us["nodes"]["J"]["head_m"] == pytest.approx(metric["nodes"]["J"]["head_m"], abs=0.001)
    manning = simulate(one_pipe(pipe="1000 80 0.011", options="HEADLOSS C-M"))
    loss_m = 10.29 * 0.011**2 * 1000 * 0.002**2 / 0.08 ** (16 / 3)
    assert 100 - manning["nodes"]["J"]["head_m"] == pytest.approx(loss_m, rel=0.01)


def test_with_no_units_simulate_warns_and_check_asks(simulate, desk):
    cut = SAME["US units"].partition("[OPTIONS]")[0]
    state = simulate(cut)
    assert state["nodes"]["J"]["head_m"] == pytest.approx(HEAD_M, abs=0.01)
    assert "we assume GPM" in state["notes"][0]
    assert "UNITS LPS" in desk.refusal(desk.file("cut.inp", cut), zone="rural")


@pytest.mark.parametrize("name", ["model.inp.txt", "model.txt", "model"])
def test_a_model_is_known_by_its_content(desk, name):
    assert conformite.check(desk.file(name, PLAIN), zone="rural").rule("pressure.minimum").checked == 1


@pytest.mark.parametrize("name", ["project.net", "renamed.inp"])
def test_the_binary_project_is_told_how_to_export(desk, name):
    path = desk.file(name, b"\x06\x09<EPANET2>\x03\x25\x4e\0\0\1")
    assert "Fichier > Exporter > Réseau" in desk.refusal(path, zone="rural")


def test_the_paths_that_a_model_names_are_neither_read_nor_written(simulate, desk):
    names = [desk.folder / name for name in ("report", "saved", "map", "picture")]
    named = f"HYDRAULICS SAVE {names[1]}\nMAP {names[2]}\n[REPORT]\nFILE {names[0]}\n"
    state = simulate(PLAIN + named + f"[BACKDROP]\nFILE {names[3]}\n[OPTIONS]\nHYDRAULICS USE {names[1]}\n")
    assert state["nodes"]["J"]["head_m"] == pytest.approx(HEAD_M, abs=0.01)
    assert [path.name for path in desk.folder.iterdir()] == ["model.inp"]


def test_a_french_locale_does_not_change_the_numbers(desk, tool):
    built = subprocess.run([tool("localedef"), "-i", "fr_FR", "-f", "UTF-8", desk.folder / "fr_FR.UTF-8"])
    if built.returncode and not os.environ.get("CONFORMITE_TEST_TOOLS"):
        pytest.skip("the French locale cannot be built")
    script = (
        "import locale, sys; from conformite.cli._main import run; locale.setlocale(locale.LC_ALL, '');"
        "assert locale.localeconv()['decimal_point'] == ','; sys.exit(run(sys.argv[1:]))"
    )
    ran = subprocess.run(
        [sys.executable, "-c", script, "simulate", desk.file("m.inp", PLAIN), "--format", "json"],
        env=os.environ | {"LOCPATH": str(desk.folder), "LC_ALL": "fr_FR.UTF-8"},
        capture_output=True,
        check=True,
    )
    assert json.loads(ran.stdout)["nodes"]["J"]["head_m"] == pytest.approx(HEAD_M, abs=0.01)
    assert locale.localeconv()["decimal_point"] == "."


def test_a_pressure_driven_model_cannot_hide_its_shortfall(desk):
    options = "DEMAND MODEL PDA|MINIMUM PRESSURE 10|REQUIRED PRESSURE 20"
    result = desk.check(one_pipe(demand=8, options=options))
    assert result.hydraulics.nodes["J"].submitted_pressure_mce > 10
    (finding,) = result.rule("pressure.minimum").findings
    assert finding.value == pytest.approx(30 - hazen_williams_m(8, 1100, 80, 140), abs=0.1)


BROKEN = [
    ("1000 80.5", "-1000 80.5", "line 6, [PIPES] P", "must be positive"),
    ("1000 80.5", "NaN 80.5", "line 6, [PIPES] P", "not a usable number"),
    ("1000 80.5", "1e999 80.5", "line 6, [PIPES] P", "not a usable number"),
    ("1000 80.5", "1,000 80.5", "line 6, [PIPES] P", "write 1000 or 1.000"),
    ("P R J", "P R JJ", "line 6, [PIPES] P", 'Did you mean "J"?'),
    (" 80.5 140", "", "line 6, [PIPES] P", "incomplete"),
    ("J 70 2", "J 70 2\nJ 60 1", "line 5, [JUNCTIONS] J", "already defined on line 4"),
    ("UNITS LPS", "UNITS LITRES", "line 8, [OPTIONS] UNITS", "Expected LPS"),
    ("UNITS LPS", "UNITS LPS\n[TIMES]\nDuration 300 DAYS\nHydraulic Timestep 0:01", "[TIMES]", "time steps"),
    ("UNITS LPS", "UNITS LPS\n[TIMES]\nDuration 400 DAYS", "[TIMES]", "exceeds a year"),
]


@pytest.mark.parametrize(("right", "wrong", "place", "cause"), BROKEN)
def test_a_broken_row_is_named_with_its_cause(simulate, right, wrong, place, cause):
    message = simulate(PLAIN.replace(right, wrong), code=2)
    assert "model.inp" in message and place in message and cause in message


def test_all_the_faults_of_a_model_are_told_at_once(simulate):
    message = simulate(PLAIN.replace("70 2", "70 two").replace("1000", "long"), code=2)
    assert re.findall(r"line (\d+)", message) == ["4", "6"]
