"""`verify --recompute` on reports that were signed under other rules."""

import hashlib
import json
import shutil
from dataclasses import replace

import pytest

from conformite.derogations import Rulings
from conformite.keys import load_identity
from conformite.pipeline import input_files, judge
from conformite.rulebook import Rulebook, _packs, load_rulebook
from conformite.signing import PdfSettings, signed_report
from conformite.study import load
from tests.studies import EXAMPLES, ROOT

RULE = "indoor.flow-pressure"
SOUND = (EXAMPLES / "building" / "study.yaml").read_text(encoding="utf-8")
WEAK = SOUND.replace("supply_pressure_bar: 3.5", "supply_pressure_bar: 2.9")


@pytest.fixture(scope="module")
def earlier(tmp_path_factory):
    """An edition that asks 0.1 bar at a tap, and not 1."""
    folder = shutil.copytree(ROOT / "rules" / "dinepa-4.2.3", tmp_path_factory.mktemp("rules") / "pack")
    rule = next(folder.rglob(f"{RULE}.yaml"))
    text = rule.read_text("utf-8").replace("minimum_bar: {value: 1,", "minimum_bar: {value: 0.1,")
    rule.write_text(text, "utf-8")
    return Rulebook([_packs.find_pack(str(folder))])


@pytest.fixture
def verified(cli, desk, office):
    """Sign a study's result, as `edit` leaves it, then verify it: the exit code, the JSON and the text."""

    def of(study, book, edit=lambda result: result, attach=lambda submission: submission):
        submission = load(desk.file("study.yaml", study))
        files = input_files(attach(submission), book, Rulings())
        settings = PdfSettings(load_identity(office.signer))
        pdf = desk.file("r.pdf", signed_report(edit(judge(submission, book)), files, settings))
        command = ("verify", pdf, "--trust", office.trust, "--recompute", "--lang", "en")
        ran = cli(*command, "--format", "json")
        return ran.code, json.loads(ran.out)["recomputation"], " ".join(cli(*command).out.split())

    return of


def without(rule_id):
    return lambda result: result.model_copy(
        update={"rules": tuple(r for r in result.rules if r.id != rule_id)}
    )


def provenance(result, **changes):
    return result.model_copy(update={"provenance": result.provenance.model_copy(update=changes)})


def warned(result):
    rules = (r.model_copy(update={"status": "warning"}) if r.id == RULE else r for r in result.rules)
    return result.model_copy(update={"rules": tuple(rules)})


def test_differences_under_corrected_rules_are_listed_and_do_not_fail(verified, earlier):
    code, found, text = verified(SOUND, earlier, warned)
    assert (code, found["outcome"], found["same"], found["rules_corrected"]) == (
        0,
        "verdict_stands",
        False,
        True,
    )
    assert found["differences"] == [f"{RULE}: Warning in the report, Pass here."]
    assert "is genuine. The rules have been corrected since, and the verdict is still the same." in text


def test_the_same_difference_fails_under_the_reports_own_rules(verified):
    code, found, text = verified(SOUND, load_rulebook(), warned)
    assert (code, found["outcome"], found["rules_corrected"]) == (1, "mismatch", False)
    assert "Do not rely" in text and "corrected" not in text


def test_other_software_is_not_called_a_correction_of_the_rules(verified):
    code, found, text = verified(
        SOUND, load_rulebook(), lambda result: provenance(warned(result), version="0.0.1")
    )
    assert (code, found["outcome"], found["software_changed"]) == (0, "verdict_stands", True)
    assert "The software has changed since" in text and "corrected" not in text


def test_a_changed_verdict_fails_and_the_report_is_still_genuine(verified, earlier):
    code, found, text = verified(WEAK, earlier)
    assert (code, found["outcome"], found["verdict"]) == (1, "verdict_changed", "non_compliant")
    assert found["differences"][0] == "Verdict: Compliant in the report, Non-compliant here."
    assert "is genuine." in text and "today the verdict would be: Non-compliant" in text
    assert "Do not rely" not in text


def test_a_new_rule_is_listed_only_if_it_does_not_pass(verified, earlier):
    assert verified(WEAK, earlier, without(RULE))[1]["differences"][1].startswith(
        f"{RULE}: no such rule in the report, Fail ("
    )
    code, found, _ = verified(SOUND, earlier, without(RULE))
    assert (code, found["same"], found["rules_corrected"]) == (0, True, True)


def test_inputs_that_are_now_refused_count_as_a_changed_verdict(verified, earlier):
    former = (SOUND + "\nformer_key: 1\n").encode()

    def naming_it(result):
        (file,) = result.provenance.inputs
        return provenance(
            result, inputs=(file.model_copy(update={"sha256": hashlib.sha256(former).hexdigest()}),)
        )

    code, found, text = verified(
        SOUND, earlier, naming_it, lambda s: replace(s, files={"study.yaml": former})
    )
    assert (code, found["outcome"], found["verdict"]) == (1, "verdict_changed", None)
    assert "former_key" in found["differences"][1]
    assert "is genuine." in text and "refused as unusable" in text


def test_corrected_rules_excuse_neither_other_files_nor_another_project(verified, earlier):
    def renamed(result):
        return result.model_copy(update={"project": result.project.model_copy(update={"name": "Another"})})

    swapped = verified(
        SOUND, earlier, attach=lambda s: replace(s, files={"study.yaml": SOUND.encode() + b"\n"})
    )
    for code, found, text in (swapped, verified(SOUND, earlier, renamed)):
        assert (code, found["outcome"]) == (1, "mismatch") and "Do not rely" in text
