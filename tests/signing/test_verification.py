import datetime
import io
import json
import os
import random
import shutil
from dataclasses import replace

import pypdf
import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from pyhanko.pdf_utils.generic import TextStringObject
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import signers

from conformite.cli._main import run
from conformite.derogations import Rulings
from conformite.keys import Identity, load_identity, read_certificates
from conformite.keys._certificates import issue
from conformite.pipeline import input_files, judge
from conformite.rulebook import _packs, load_rulebook
from conformite.signing import PdfSettings, signed_derogation, signed_report, verify_pdf
from conformite.signing._sign_pdf import sign_pdf
from conformite.study import load
from tests import pki
from tests.studies import EXAMPLES, ROOT

BUILDING = EXAMPLES / "building"
N3 = {"project": "NGANGI-III", "rule": "pressure.minimum", "elements": ["N3"], "worst_value": 3.4}


@pytest.fixture(scope="module")
def official(tmp_path_factory, office):
    """Ngangi on a past date, with an overlay, and a derogation that has expired since."""
    folder = tmp_path_factory.mktemp("official")
    (folder / "o.yaml").write_text("name: Owner\nrules: {pressure.minimum: {parameters: {rural_mce: 12}}}")
    options = {
        "derogation": office.grant(folder / "d.pdf", **N3, last_day="2026-03-31"),
        "overlay": folder / "o.yaml",
        "date": "2026-03-31",
        "trust": office.trust,
        "signer": office.signer,
        "pdf": folder / "report.pdf",
    }
    assert (
        run(["check", str(EXAMPLES / "ngangi"), *(f"--{key}={value}" for key, value in options.items())]) == 1
    )
    return folder / "report.pdf"


@pytest.fixture
def facts(cli, tmp_path):
    def of(pdf, *options):
        if isinstance(pdf, bytes):
            (tmp_path / "given.pdf").write_bytes(pdf)
            pdf = tmp_path / "given.pdf"
        ran = cli("verify", pdf, "--format", "json", "--lang", "en", *options)
        return {"code": ran.code} | json.loads(ran.out)

    return of


def summary(found):
    return tuple(found[key] for key in ("code", "intact", "whole_file", "trusted", "kind"))


def test_an_official_report_is_trusted_through_its_authority_or_its_signer(official, office, facts):
    for trust in (office.trust, office.signer.with_suffix(".pem")):
        assert summary(facts(official, "--trust", trust)) == (0, True, True, True, "official")
    assert summary(facts(official)) == (3, True, True, False, "official")
    pages = [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(official).pages]
    assert all("RAPPORT OFFICIEL" in page for page in pages) and "Dérogations appliquées" in pages[0]


def test_an_authority_of_the_same_name_is_not_trusted(official, rogue, facts):
    found = facts(official, "--trust", rogue.trust)
    assert summary(found) == (3, True, True, False, "official") and "whatever name" in found["distrust"]


def test_a_changed_byte_fails(official, office, facts):
    data, draw = official.read_bytes(), random.Random(1)
    start, end = pypdf.PdfReader(official).get_fields()["Signature"]["/V"]["/ByteRange"][1:3]
    signed = [*range(start), *range(end, len(data))]
    for at in [0, len(data) - 1, end - 2, *draw.sample(signed, 20)]:
        found = facts(data[:at] + bytes([data[at] ^ 1]) + data[at + 1 :], "--trust", office.trust)
        assert (found["code"], found["intact"], found["report"]) == (1, False, None)


def test_an_appended_revision_fails_even_if_it_is_signed(official, office, rogue, facts):
    edited, writer = io.BytesIO(), IncrementalPdfFileWriter(io.BytesIO(official.read_bytes()))
    writer.root["/Lang"] = TextStringObject("en")
    writer.update_root()
    writer.write(edited)
    again = signers.sign_pdf(
        IncrementalPdfFileWriter(io.BytesIO(official.read_bytes())),
        signers.PdfSignatureMetadata(field_name="Second"),
        signers.SimpleSigner.load_pkcs12(rogue.signer),
    )
    for data in (edited.getvalue(), again.getvalue(), official.read_bytes() + b"% x"):
        assert summary(facts(data, "--trust", office.trust, "--trust", rogue.trust))[:3] == (1, True, False)


def test_what_is_not_a_document_of_ours_fails(office, facts):
    blank, writer = io.BytesIO(), pypdf.PdfWriter()
    writer.add_blank_page(99, 99)
    writer.write(blank)
    foreign = sign_pdf(blank.getvalue(), load_identity(office.signer), "A letter")
    assert summary(facts(foreign, "--trust", office.trust)) == (1, True, True, True, None)
    assert [facts(data)["code"] for data in (blank.getvalue(), b"", b"text")] == [1, 1, 1]


def test_a_self_check_is_intact_and_not_trusted(cli, tmp_path, office, facts):
    cli("check", BUILDING / "study.yaml", "--pdf", tmp_path / "s.pdf")
    found = facts(tmp_path / "s.pdf", "--trust", office.trust, "--recompute")
    assert summary(found) == (3, True, True, False, "self_check") and found["recomputation"]["same"]


def test_recomputing_uses_the_reports_date_overlay_and_derogations(official, facts):
    found = facts(official, "--recompute")["recomputation"]
    assert (found["same"], found["differences"], found["notes"]) == (True, [], [])
    assert (found["outcome"], found["rules_corrected"]) == ("same", False)
    result = verify_pdf(official.read_bytes(), "", []).result("")
    (finding,) = result.rule("pressure.minimum").findings
    assert (finding.status, finding.limit) == ("waived", 12)


def test_recomputing_catches_a_signed_result_that_the_inputs_do_not_give(office, facts):
    submission, book = load(BUILDING), load_rulebook()
    result = judge(submission, book).model_copy(update={"verdict": "non_compliant"})
    pdf = signed_report(
        result, input_files(submission, book, Rulings()), PdfSettings(load_identity(office.signer))
    )
    assert facts(pdf, "--trust", office.trust)["code"] == 0
    found = facts(pdf, "--trust", office.trust, "--recompute")
    assert found["code"] == 1
    assert found["recomputation"]["differences"] == ["Verdict: Non-compliant in the report, Compliant here."]


def test_recomputing_says_when_the_rule_pack_differs(official, facts, tmp_path, monkeypatch):
    folder = shutil.copytree(ROOT / "rules" / "dinepa-4.2.3", tmp_path / "pack")
    rule = next(folder.rglob("layout.length.yaml"))
    rule.write_text(rule.read_text("utf-8").replace("value: 10,", "value: 20,"), "utf-8")
    monkeypatch.setattr(_packs, "_shipped", lambda _: _packs.find_pack(str(folder)))
    found = facts(official, "--recompute")["recomputation"]
    assert "dinepa-4.2.3 differs" in found["notes"][0] and found["differences"][0].startswith("layout.length")


def test_a_role_limits_what_a_key_signs(cli, tmp_path, office, official, facts):
    reviewer, approver = (office.new_signer(role, "--role", role) for role in ("reviewer", "approver"))
    request, pdf = official.with_name("d.request"), tmp_path / "a.pdf"
    for key in (approver, office.folder / "authority.p12"):
        assert cli("check", BUILDING, "--signer", key, "--pdf", pdf).code == 2
    assert cli("derogation", "grant", request, "--signer", reviewer, "--output", pdf).code == 2
    assert cli("derogation", "grant", request, "--output", pdf).code == 2 and not pdf.exists()
    # The same key, used by a program that does not look at its role.
    derogation = verify_pdf(official.with_name("d.pdf").read_bytes(), "", []).derogation
    forged = signed_derogation(derogation, load_rulebook().packs[0], PdfSettings(load_identity(reviewer)))
    assert "lacks the role of approver" in facts(forged, "--trust", office.trust)["distrust"]


def test_a_signer_cannot_make_signers(cli, tmp_path, office, official, facts):
    assert (
        cli(
            "keys", "signer", "--name", "B", "--authority", office.signer, "--output", tmp_path / "b.p12"
        ).code
        == 2
    )
    signer = load_identity(office.signer)
    child = Identity(
        *issue("B", 1, issuer=(signer.key, signer.certificate)), (signer.certificate, *signer.chain)
    )
    derogation = verify_pdf(official.with_name("d.pdf").read_bytes(), "", []).derogation
    assert (
        facts(
            signed_derogation(derogation, load_rulebook().packs[0], PdfSettings(child)),
            "--trust",
            office.trust,
        )["code"]
        == 3
    )


def test_a_report_is_no_derogation(desk, official, office):
    assert "not a derogation" in desk.refusal(BUILDING, derogations=[official], trust=[office.trust])


def test_keys_are_private_encrypted_on_request_and_never_replaced(cli, tmp_path, office, monkeypatch):
    monkeypatch.setenv("CONFORMITE_SIGNER_PASSWORD", "secret")
    key = office.new_signer("locked")
    assert os.name != "posix" or key.stat().st_mode & 0o077 == 0
    assert cli("keys", "show", key, "--output", tmp_path / "c.pem").code == 0
    assert (tmp_path / "c.pem").read_bytes() == key.with_suffix(".pem").read_bytes()
    before = key.read_bytes()
    assert cli("keys", "authority", "--name", "A", "--output", key).code == 2 and key.read_bytes() == before
    monkeypatch.setenv("CONFORMITE_SIGNER_PASSWORD", "wrong")
    assert "CONFORMITE_SIGNER_PASSWORD" in cli("keys", "show", key).err


@pytest.fixture
def stamper(tmp_path):
    """A timestamp authority on loopback: its address and its certificate."""
    clock = pki.clock()
    with pki.timestamp_server(clock) as server:
        yield server.url, pki.pem(tmp_path / "clock.pem", clock)


def test_a_trusted_timestamp_outlives_the_signers_certificate(
    cli, tmp_path, office, official, stamper, facts
):
    (url, clock), pdf = stamper, tmp_path / "d.pdf"
    grant = (
        "derogation",
        "grant",
        official.with_name("d.request"),
        "--signer",
        office.signer,
        "--output",
        pdf,
    )
    ran = cli(*grant, "--timestamp-url", url + "broken", "--lang", "en")
    assert ran.code == 2 and "Nothing is signed" in ran.err and not pdf.exists()
    assert cli(*grant, "--timestamp-url", url).code == 0
    found = facts(pdf, "--trust", office.trust, "--trust-timestamp", clock)
    assert (found["code"], found["whole_file"], found["timestamp_trusted"]) == (0, True, True)
    assert facts(pdf, "--trust", office.trust)["timestamp_trusted"] is False
    roots, clocks = (read_certificates(path.read_bytes(), "") for path in (office.trust, clock))
    later = datetime.datetime.now(datetime.UTC) + datetime.timedelta(days=15 * 365)
    assert [verify_pdf(pdf.read_bytes(), "", roots, given, later).trusted for given in (clocks, [])] == [
        True,
        False,
    ]


def test_an_expired_key_does_not_sign(cli, tmp_path, office):
    signer = load_identity(office.signer)
    old, start = signer.certificate, datetime.datetime(2020, 1, 1)
    expired = x509.CertificateBuilder(
        old.subject, old.subject, old.public_key(), 1, start, start.replace(year=2021)
    )
    (tmp_path / "old.p12").write_bytes(
        replace(signer, certificate=expired.sign(signer.key, hashes.SHA256())).as_pkcs12()
    )
    ran = cli(
        "check", BUILDING, "--signer", tmp_path / "old.p12", "--pdf", tmp_path / "a.pdf", "--lang", "en"
    )
    assert ran.code == 2 and "only from 2020-01-01 to 2021-01-01" in ran.err


def test_verify_names_what_the_verdict_did_not_judge(cli, tmp_path, pango):
    cli("check", EXAMPLES / "rural-gravity", "--pdf", report := tmp_path / "report.pdf")
    assert "Not judged: fire defence, indoor installations." in cli("verify", report, "--lang", "en").out
    assert json.loads(cli("verify", report, "--format", "json").out)["scope"] == ["system"]
