"""`admin recheck`, on an office that accepted projects under looser rules."""

import hashlib
import json
import shutil
from dataclasses import replace

import pytest
from django.apps import apps

from conformite.cli import _admin
from conformite.rulebook import Rulebook, _packs
from conformite.service import CONFIG
from tests.service.world import REFERENCE, RULE, SOUND, WEAK, work
from tests.studies import ROOT


@pytest.fixture
def accept(world, tmp_path, monkeypatch):
    """Have a new project accepted under an edition that asks 0.1 bar at a tap, and not 1."""
    from conformite.service.jobs import _jobs
    from conformite.service.work import _checks

    folder = shutil.copytree(ROOT / "rules" / "dinepa-4.2.3", tmp_path / "pack")
    rule = next(folder.rglob(f"{RULE}.yaml"))
    text = rule.read_text("utf-8").replace("minimum_bar: {value: 1,", "minimum_bar: {value: 0.1,")
    rule.write_text(text, "utf-8")
    book = Rulebook([_packs.find_pack(str(folder))])
    monkeypatch.setattr(_checks, "load_rulebook", lambda *_: book)
    monkeypatch.setattr(_jobs, "run_limited", lambda function, order, _: function(order, lambda _: None))

    def project(reference, study, *, new=True):
        if new:
            world.api("contractor", "/projects", {"reference": reference, "name": "Block"}, 201)
        files = {"study.yaml": study.replace(REFERENCE.encode(), reference.encode())}
        submission = world.api("contractor", "/submissions", {"project": reference}, 201, files)["id"]
        work()
        state = world.conclude("accepted", submission)
        assert state["state"] == "accepted"
        return state

    return project


@pytest.fixture
def recheck(world, cli, monkeypatch):
    monkeypatch.setattr(_admin, "open_service", lambda **_: None)  # this process has it open already

    def run(*options):
        return cli("admin", "recheck", "--lang", "en", *options)

    return run


def listed(recheck):
    ran = recheck("--format", "json")
    return ran.code, json.loads(ran.out)


def everything():
    rows = {
        model._meta.label: list(model._base_manager.order_by("pk").values())
        for model in apps.get_models(include_auto_created=True)
    }
    files = (path for path in CONFIG.data.rglob("*") if path.is_file() and ".sqlite3" not in path.name)
    return rows, {path: hashlib.sha256(path.read_bytes()).digest() for path in files}


def test_it_lists_what_todays_rules_would_not_pass_and_alters_nothing(accept, recheck):
    number = accept("OLD-WEAK", WEAK)["reports"][0]["number"]
    accept("OLD-SOUND", SOUND)
    before = everything()
    code, found = listed(recheck)
    assert everything() == before
    assert (code, found["accepted"], found["unchecked"]) == (1, 3, [])
    (project,) = found["projects"]
    assert [project[key] for key in ("project", "report", "verdict_then", "verdict_now")] == [
        "OLD-WEAK",
        number,
        "compliant",
        "non_compliant",
    ]
    assert [(r["id"], r["status_then"], r["status_now"]) for r in project["rules"]] == [
        (RULE, "pass", "fail")
    ]
    text = recheck().out
    assert number in text and RULE in text and "Today: Non-compliant." in text and "OLD-SOUND" not in text


def test_a_project_is_judged_with_the_derogations_that_its_report_rested_on(world, recheck):
    world.api("approver", f"/derogations/{world.granted}/revoke", {"reason": "Not kept."})
    assert listed(recheck) == (0, {"format": 1, "accepted": 1, "projects": [], "unchecked": []})


def test_only_the_acceptance_that_stands_is_judged(world, accept, recheck):
    accept("MENDED", WEAK)
    accept("MENDED", SOUND, new=False)
    reopened, returned = (accept(reference, WEAK)["id"] for reference in ("REOPENED", "RETURNED"))
    for submission in (reopened, returned):
        assert world.call("reviewer", f"/submissions/{submission}/reopen", {}).status_code < 300
    work()
    world.conclude("returned", returned)
    _, found = listed(recheck)
    assert (found["accepted"], [project["project"] for project in found["projects"]]) == (3, ["REOPENED"])


def test_a_study_that_is_now_refused_is_listed_and_a_damaged_report_stops_nothing(
    world, accept, recheck, monkeypatch
):
    from conformite.service.register import _rechecks
    from conformite.service.work import _checks

    order = _rechecks.RecheckOrder

    def cut_short(number, pdf, lang):
        return order(number, pdf[:1000] if number == world.report["number"] else pdf, lang)

    monkeypatch.setattr(_rechecks, "RecheckOrder", cut_short)
    assert recheck().code == 3

    loaded, key = _checks._loaded, b"\nformer_key: 1\n"

    def as_it_once_did(files, zone):
        submission = loaded({name: data.replace(key, b"") for name, data in files.items()}, zone)
        return replace(submission, files=dict(files))

    monkeypatch.setattr(_checks, "_loaded", as_it_once_did)
    accept("FORMER", SOUND + key)
    code, found = listed(recheck)
    (refused,), (damaged,) = found["projects"], found["unchecked"]
    assert (code, refused["project"], refused["verdict_now"]) == (1, "FORMER", None)
    assert "former_key" in refused["problems"][0]
    assert damaged["project"] == REFERENCE and "altered" in damaged["problems"][0]


def test_each_project_runs_under_the_limits_of_a_check(recheck, monkeypatch):
    monkeypatch.setattr(CONFIG, "job_seconds", 0)
    ran = recheck()
    assert ran.code == 3 and "could not be judged again" in ran.out and "more than 0 s" in ran.out


def test_it_runs_on_the_stored_backup_of_format_1(new_site):
    site = new_site()
    site.run("admin", "restore", ROOT / "tests" / "stored" / "1" / "backup.zip")

    def files():
        return {path: path.read_bytes() for path in site.folder.rglob("*") if path.is_file()}

    trail, before = site.run("admin", "audit"), files()
    found = json.loads(site.run("admin", "recheck", "--format", "json"))
    assert found == {"format": 1, "accepted": 1, "projects": [], "unchecked": []}
    assert (files(), site.run("admin", "audit")) == (before, trail)
