"""What version 1 of each format wrote still opens. The files of `stored/` are never made again."""

import datetime

import pytest

import conformite
from conformite.keys import read_certificates
from conformite.signing import recompute_report, verify_pdf
from tests.studies import ROOT

STORED = ROOT / "tests" / "stored" / "1"
THEN = datetime.datetime(2026, 12, 20, tzinfo=datetime.UTC)


def verified(name):
    roots = read_certificates((STORED / "authority.pem").read_bytes(), "")
    return verify_pdf((STORED / name).read_bytes(), name, roots, moment=THEN)


def test_a_report_verifies_and_its_inputs_give_its_verdict_again():
    found = verified("report.pdf")
    result = found.result("")
    assert (found.sound, found.trusted, found.kind) == (True, True, "official")
    assert (found.report.number, result.verdict) == ("2026-JSZJ-STKT-P3YW", "compliant_with_derogations")
    again = recompute_report(found.report, found.attachments, result, ())
    assert (again.verdict, again.holds) == (result.verdict, True)


def test_a_derogation_keeps_its_terms():
    found = verified("derogation.pdf")
    terms = found.derogation
    assert (found.trusted, terms.number, terms.rule) == (
        True,
        "D-2026-HMP8-F0CA-GA83",
        "indoor.flow-pressure",
    )
    assert (terms.project, terms.last_day) == ("EXEMPLE-IMMEUBLE-01", datetime.date(2099, 12, 31))


@pytest.mark.parametrize("name", ["study.yaml", "study.xlsx"])
def test_a_study_opens_whole(name):
    result = conformite.check(STORED / "town" / name)
    assert (result.verdict, sorted(result.buildings)) == ("compliant", ["Entrepôt", "Marché"])
