"""An official report says what the office decided, and no more."""

import datetime
import hashlib
import json
import subprocess
from zoneinfo import ZoneInfo

import pypdf
import pytest

from conformite.cli._main import run
from conformite.derogations import Rulings
from conformite.keys import load_identity
from conformite.pipeline import input_files, judge
from conformite.rulebook import load_rulebook
from conformite.signing import PdfSettings, signed_report
from conformite.study import load
from tests.studies import EXAMPLES, ROOT, example

BUILDING = EXAMPLES / "building"
COMMENT = "Do not build: <b>the land</b> is {disputed}."


def pages(pdf):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(pdf).pages]


def sign(office, pdf, *options, study=BUILDING):
    arguments = ["check", study, "--signer", office.signer, "--pdf", pdf, "--lang", "en", *options]
    return run([str(argument) for argument in arguments])


def verified(cli, pdf, trust):
    ran = cli("verify", pdf, "--trust", trust, "--lang", "en")
    as_json = cli("verify", pdf, "--trust", trust, "--format", "json")
    return ran.code, " ".join(ran.out.split()), json.loads(as_json.out[as_json.out.index("{") :])


@pytest.fixture(scope="module")
def returned(office, tmp_path_factory):
    pdf = tmp_path_factory.mktemp("returned") / "report.pdf"
    assert sign(office, pdf, "--outcome", "returned", "--comment", COMMENT, "--reviewer", "The chief") == 0
    return pdf


def test_the_cover_of_a_compliant_study_that_is_returned_leads_with_the_return(returned):
    cover = pages(returned)[0]
    today = datetime.datetime.now(ZoneInfo("America/Port-au-Prince"))
    said = [f"Decided by The chief on {today.day} {today:%B %Y}", COMMENT, "calculation’s verdict: Compliant"]
    assert sorted(said, key=cover.index) == said and "COMPLIANT" not in cover
    assert all("STUDY RETURNED" in page for page in pages(returned))


def test_the_signed_data_and_the_signature_itself_hold_the_return(returned):
    reader = pypdf.PdfReader(returned)
    conclusion = json.loads(reader.attachments["report.json"][0])["conclusion"]
    assert (conclusion["outcome"], conclusion["comment"]) == ("returned", COMMENT)
    assert "Study returned" in reader.get_fields()["Signature"]["/V"]["/Reason"]
    assert "Study returned" in reader.metadata.title


def test_a_returned_report_has_no_green_on_its_cover(returned, tool):
    drawn = subprocess.run(
        [tool("pdftoppm"), "-r", "40", "-l", "1", returned], capture_output=True, check=True
    ).stdout
    pixels = drawn.split(b"\n", 3)[3]
    colours = set(zip(pixels[::3], pixels[1::3], pixels[2::3], strict=True))
    assert any(r > g + 60 for r, g, _ in colours)
    assert not any(g > max(r, b) + 25 for r, g, b in colours)


def test_verify_gives_the_decision_before_the_verdict(returned, office, cli):
    code, text, found = verified(cli, returned, office.trust)
    assert (code, list(found)[:2], found["outcome"]) == (0, ["format", "outcome"], "returned")
    assert text.index("Study returned") < text.index(COMMENT) < text.index("Compliant")
    assert "This report is no approval" in text


def test_verify_names_the_files_hash_and_the_certificates_apart(returned, office, cli):
    _, text, found = verified(cli, returned, office.trust)
    assert found["sha256"] == hashlib.sha256(returned.read_bytes()).hexdigest()
    assert f"SHA-256 {found['sha256']}" in text and text.count("SHA-256") == 1
    assert f"Certificate fingerprint {found['fingerprint']}" in text


def test_an_acceptance_says_how_far_it_goes(office, cli, tmp_path):
    assert sign(office, tmp_path / "r.pdf", "--outcome", "accepted") == 0
    assert "STUDY ACCEPTED Decided by signer" in (cover := pages(tmp_path / "r.pdf")[0])
    assert "The acceptance holds only for: indoor" in cover
    _, text, found = verified(cli, tmp_path / "r.pdf", office.trust)
    assert found["outcome"] == "accepted" and "no approval" not in text


def test_an_official_report_with_no_decision_is_no_approval(office, cli, tmp_path):
    assert sign(office, tmp_path / "r.pdf") == 0
    assert "NO DECISION" in (cover := pages(tmp_path / "r.pdf")[0]) and "COMPLIANT" not in cover
    _, text, found = verified(cli, tmp_path / "r.pdf", office.trust)
    assert found["outcome"] is None and "is no approval" in text


def test_a_stored_report_states_no_decision_and_points_to_its_page(cli):
    stored = ROOT / "tests" / "stored" / "1"
    _, text, found = verified(cli, stored / "report.pdf", stored / "authority.pem")
    assert found["outcome"] is None and "none in this report" in text and "is no approval" in text


def test_the_longest_comment_is_printed_whole(office, tmp_path):
    comment = "Mend the crossing of the ravine. " * 90 + "Do not build."
    sign(office, tmp_path / "r.pdf", "--outcome", "returned", "--comment", comment)
    assert comment in pages(tmp_path / "r.pdf")[0]


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["--outcome", "returned"], "Say why"),
        (["--outcome", "returned", "--comment", " "], "Say why"),
        (["--outcome", "returned", "--comment", "x" * 3001], "comment"),
        (["--comment", "Do not build"], "go with a decision"),
        (["--outcome", "accepted", "--date", "2020-01-01"], "today’s check"),
        (["--outcome", "accepted", "--format", "html"], "would hide it"),
        (["--outcome", "accepted", BUILDING], "single study"),
    ],
)
def test_a_decision_that_cannot_stand_signs_nothing(office, tmp_path, capsys, options, said):
    assert sign(office, tmp_path / "r.pdf", *options) == 2
    assert said in capsys.readouterr().err and not list(tmp_path.iterdir())


def test_a_study_that_does_not_comply_is_not_accepted(office, desk, capsys):
    study, _ = example("building")
    study["installations"][0]["supply_pressure_bar"] = 2.9
    assert sign(office, desk.folder / "r.pdf", "--outcome", "accepted", study=desk.write(**study)) == 2
    assert "was not accepted" in capsys.readouterr().err and not (desk.folder / "r.pdf").exists()


def test_a_key_that_cannot_sign_is_refused_before_the_check(cli, office, tmp_path):
    ran = cli("check", BUILDING, "--signer", office.folder / "authority.p12", "--pdf", tmp_path / "r.pdf")
    assert (ran.code, ran.out) == (2, "")


def test_a_self_check_decides_nothing(cli, tmp_path):
    ran = cli("check", BUILDING, "--pdf", tmp_path / "r.pdf", "--outcome", "accepted", "--lang", "en")
    assert ran.code == 2 and "needs --pdf and --signer" in ran.err


def test_a_key_without_the_role_cannot_pass_a_decision_off_as_a_self_check(
    office, cli, tmp_path, monkeypatch
):
    from conformite.report import _report_info
    from conformite.signing import _issuing

    def unchecked(**fields):
        return _report_info.ReportInfo.model_construct(**fields | {"kind": "self_check"})

    monkeypatch.setattr(_issuing, "ReportInfo", unchecked)
    key, study = load_identity(office.new_signer("granter", "--role", "approver")), load(BUILDING)
    conclusion = _report_info.Conclusion(
        outcome="accepted", comment=None, reviewer="R", decided_at=datetime.datetime.now(datetime.UTC)
    )
    files = input_files(study, load_rulebook(), Rulings())
    pdf = signed_report(judge(study, load_rulebook()), files, PdfSettings(key), conclusion=conclusion)
    (tmp_path / "r.pdf").write_bytes(pdf)
    assert cli("verify", tmp_path / "r.pdf", "--trust", office.trust).code == 1


def test_verify_says_when_a_derogation_is_out_of_its_days(office, cli, desk):
    study, _ = example("building")
    study["installations"][0]["supply_pressure_bar"] = 2.9
    path, rule = desk.write(**study), "indoor.flow-pressure"
    (finding,) = judge(load(path), load_rulebook()).rule(rule).findings
    terms = {"project": study["project"]["reference"], "rule": rule, "elements": [finding.element]}
    granted = office.grant(
        desk.folder / "d.pdf", **terms, worst_value=0.1, last_day="2026-03-31", conditions="A booster."
    )
    text = verified(cli, granted, office.trust)[1]
    assert "not in force today" in text and "2026-03-31" in text and "A booster." in text
    options = "--derogation", granted, "--trust", office.trust, "--date", "2026-03-31"
    assert sign(office, desk.folder / "r.pdf", *options, study=path) == 0
    assert "on conditions" in pages(desk.folder / "r.pdf")[0]
    _, text, found = verified(cli, desk.folder / "r.pdf", office.trust)
    assert "which has expired" in text and len(found["expired_derogations"]) == 1


def test_compare_shows_that_a_report_was_a_return(returned, cli):
    assert "Study returned" in " ".join(cli("compare", returned, BUILDING, "--lang", "en").out.split())
