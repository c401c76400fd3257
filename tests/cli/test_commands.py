import json
import os
import subprocess
import sys

import pytest

import conformite
from conformite.cli import _check
from tests.studies import EXAMPLES, one_pipe

NGANGI = EXAMPLES / "ngangi"


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ([EXAMPLES / "rural-gravity"], 0),
        ([NGANGI], 1),
        ([EXAMPLES / "nowhere"], 2),
        ([NGANGI, "--format", "yaml"], 2),
        ([NGANGI, "--date", "18/12/2026"], 2),
        ([NGANGI, "--pack", "nothing"], 2),
        ([], 2),
        ([EXAMPLES / "rural-gravity/network.inp", "--zone", "urban"], 3),
    ],
)
def test_the_exit_code_is_the_verdict(cli, arguments, code):
    ran = cli("check", *arguments)
    assert ran.code == code
    assert bool(ran.err) == (code == 2) != bool(ran.out)


def test_the_real_process_writes_only_utf8_json_even_in_a_code_page():
    command = [
        sys.executable,
        "-m",
        "conformite",
        "check",
        NGANGI,
        "--format",
        "json",
        "--date",
        "2026-01-02",
    ]
    ran = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    data = json.loads(ran.stdout.decode("utf-8"))
    assert (ran.returncode, data["format"], data["scope"], data["date"]) == (1, 1, ["system"], "2026-01-02")
    assert data["rules"] == conformite.check(NGANGI).to_dict()["rules"]


def test_a_check_to_json_loads_no_renderer():
    script = "import sys,conformite.cli._main as m;m.run(sys.argv[1:]);print(*sys.modules, file=sys.stderr)"
    ran = subprocess.run(
        [sys.executable, "-c", script, "check", NGANGI, "--format", "json"], capture_output=True, text=True
    )
    assert "epanet" in ran.stderr.split()
    assert not {"weasyprint", "pyhanko", "jinja2", "rich", "jsonschema"} & set(ran.stderr.split())


def test_the_terminal_gives_the_verdict_then_the_failures_then_the_data_needed(cli):
    out = cli("check", NGANGI).out.replace("\u00a0", " ")
    parts = [
        "NON CONFORME",
        "N3 · pression en pointe 3,47 mCE ; exigé ≥ 10 mCE (écart 6,53)",
        "dans T4",
        "Remède",
        "network.pipes[].cover_m",
    ]
    position = 0
    for part in parts:
        position = out.index(part, position)
    assert "N3 · peak pressure 3.47" in cli("check", NGANGI, "--lang", "en").out


def test_a_near_miss_is_not_rounded_onto_its_limit(cli, desk):
    out = cli("check", desk.write(one_pipe(90.002, 0.001, "10 500 150")), "--lang", "en").out
    assert "9.998" in out


def test_users_text_is_not_markup_on_the_terminal(cli, desk):
    assert (
        "[bold red]A[/x] :smile: {name}"
        in cli("check", desk.write(project={"name": "[bold red]A[/x] :smile: {name}"})).out
    )
    assert "\x1b" not in cli("check", desk.file("s.json", '{"project": {}, "a\\u001b[2J": 1}')).err


@pytest.mark.parametrize(
    ("arguments", "french", "english"),
    [
        (["--help"], "Utilisation :", "Usage:"),
        (["check", "--help"], "Écrit aussi le rapport", "Also write the signed"),
        (["check"], "Il manque PATH", "PATH is missing"),
        (["check", "a", "--zon", "x"], "Vouliez-vous dire", "Did you mean"),
        (["chek"], "Commande inconnue", "Unknown command"),
        (["simulate", "a", "--at", "7:75"], "une durée HH:MM", "a time, HH:MM"),
        (["rules"], "Pression minimale", "Minimum pressure"),
        (["rules", "pressure.minimum"], "pression en pointe ≥ 10", "peak pressure ≥ 10"),
        (["rules", "show", "pressure.min"], "pressure.minimum", "Unknown rule"),
        (["rules", "validate"], "est valide", "is valid"),
        (["simulate", NGANGI / "network.inp"], "1\u00a0605,76", "1,605.76"),
    ],
)
def test_every_message_is_french_unless_english_is_asked(cli, arguments, french, english):
    ran = cli(*arguments)
    assert french in ran.out + ran.err
    ran = cli(*arguments, "--lang", "en")
    assert english in ran.out + ran.err


def test_the_rules_are_listed_as_json(cli):
    rules = {rule["id"]: rule for rule in json.loads(cli("rules", "--format", "json").out)}
    assert rules["layout.cover"]["parameters"] == {"minimum_m": 0.8}
    assert set(rules) == {rule.id for rule in conformite.check(NGANGI).rules}


@pytest.mark.parametrize("name", ["study.yaml", "network.inp"])
@pytest.mark.parametrize("option", ["--output", "--pdf"])
def test_an_input_is_never_overwritten(cli, desk, name, option):
    desk.write(one_pipe())
    before = (desk.folder / name).read_bytes()
    assert cli("check", desk.folder, option, desk.folder / name).code == 2
    assert (desk.folder / name).read_bytes() == before


def test_output_goes_to_the_file_asked(cli, tmp_path):
    ran = cli("check", NGANGI, "--format", "json", "--output", tmp_path / "new/result.json")
    assert (ran.code, ran.out) == (1, "")
    assert json.loads((tmp_path / "new/result.json").read_bytes())["verdict"] == "non_compliant"
    assert cli("check", NGANGI, "--output", tmp_path).code == 2


def test_a_fault_of_ours_is_not_mistaken_for_a_verdict(cli, monkeypatch):
    monkeypatch.delenv("CONFORMITE_DEBUG")
    monkeypatch.setattr(_check, "judge", lambda *_: 1 / 0)
    ran = cli("check", NGANGI)
    assert (ran.code, "Traceback" in ran.err, "ZeroDivisionError" in ran.err) == (70, False, True)
