"""Who is trusted: the dates, the authorities and the usages along a signer's chain."""

import datetime
import json

import pytest
from cryptography import x509

import conformite
from conformite.keys import load_identity
from conformite.pipeline import input_files, judge
from conformite.rulebook import load_rulebook
from conformite.signing import _issuing, _recomputation, read_rulings, verify_pdf
from conformite.study import load
from tests import pki
from tests.pki import FUTURE, PAST, THEN, authority, holder
from tests.studies import EXAMPLES

pytestmark = pytest.mark.usefixtures("pango")


@pytest.fixture
def reason(cli, tmp_path):
    """Why `verify_pdf` does not trust a signer, or None. A report and a derogation must agree."""

    def of(signer, *trusted, stamp=None, clocks=()):
        options = ["--trust", pki.pem(tmp_path / "trust.pem", *trusted), "--format", "json", "--lang", "en"]
        if clocks:
            options += ["--trust-timestamp", pki.pem(tmp_path / "clocks.pem", *clocks)]
        reasons = set()
        for kind in ("report", "derogation"):
            (tmp_path / "a.pdf").write_bytes(pki.sign(pki.unsigned(kind), signer, stamp))
            ran = cli("verify", tmp_path / "a.pdf", *options)
            found = json.loads(ran.out)
            assert (ran.code, found["intact"]) == (3 if found["distrust"] else 0, True)
            reasons.add(found["distrust"])
        (only,) = reasons
        return only

    return of


@pytest.mark.parametrize(
    ("years", "why"), [(PAST, "expired on 2021-01-01"), (FUTURE, "is not valid until 2080-01-01")]
)
def test_every_certificate_of_the_path_must_be_in_date(reason, years, why):
    root = authority()
    signer = holder("Signer", root, years=years)
    assert reason(signer, signer).startswith(f"Its certificate {why}")
    assert reason(signer, root).startswith(f"Its certificate {why}")
    lapsed = authority("Lapsed", root, years=years)
    for trusted in (lapsed, root):
        assert reason(holder("Signer", lapsed), trusted).startswith(
            f'The certificate of its authority "Lapsed" {why}'
        )


def test_a_stranger_is_called_a_stranger_even_if_expired(reason):
    assert "does not come from" in reason(holder("Signer", authority(), years=PAST), authority())


def test_a_renewed_authority_is_trusted_beside_its_expired_certificate(reason):
    old = authority(years=PAST)
    renewed, signer = authority(key=old.key), holder("Signer", old)
    assert reason(signer, old, renewed) is None and reason(signer, renewed, old) is None
    assert "expired" in reason(signer, old, authority())


def test_a_signer_cannot_extend_its_own_certificate(reason):
    old = holder("Signer", authority(), years=PAST)
    extended = holder("Signer", key=old.key)
    assert reason(extended, old).startswith("Its certificate given to --trust expired on 2021-01-01")
    assert reason(extended, old, extended) is None


def test_only_a_trusted_timestamp_from_within_the_validity_rescues_a_signer(reason):
    clock, root = pki.clock(), authority(years=PAST)
    for signer, trusted in [(own := holder("Signer", years=PAST), own), (holder("Signer", root), root)]:
        assert reason(signer, trusted, stamp=pki.stamper(clock, THEN), clocks=[clock]) is None
        assert "expired" in reason(signer, trusted, stamp=pki.stamper(clock, THEN))
        for year in (2019, 2022):
            stamp = pki.stamper(clock, THEN.replace(year=year))
            assert "expired" in reason(signer, trusted, stamp=stamp, clocks=[clock])


def test_a_timestamp_authority_must_be_in_date_now_and_when_it_stamps(reason):
    signer, root, lapsed = holder("Signer", years=PAST), authority(), authority(years=PAST)
    below = pki.clock(authority("Between", root))
    assert reason(signer, signer, stamp=pki.stamper(below, THEN), clocks=[root]) is None
    expired, young = pki.clock(years=PAST), pki.clock(years=(2022, 2090))
    for clock, trusted in [(expired, expired), (young, young), (pki.clock(lapsed), lapsed)]:
        assert "expired" in reason(signer, signer, stamp=pki.stamper(clock, THEN), clocks=[trusted])


def test_a_trusted_signer_gives_no_timestamps(reason):
    expired, colleague = holder("Signer", years=PAST), holder("Clock", key=pki.rsa_key())
    for clock in (colleague, pki.clock(key=colleague.key), pki.clock(colleague)):
        assert "expired" in reason(expired, expired, colleague, stamp=pki.stamper(clock, THEN))


def test_a_trusted_timestamp_authority_signs_no_documents(reason):
    clock = pki.clock()
    for signer in (clock, holder("Clock", key=clock.key)):
        assert "extendedKeyUsage" in reason(signer, clock)


def test_a_signer_trusted_by_its_own_certificate_makes_no_signers(reason):
    reviewer = holder("CN=Reviewer,OU=conformite reviewer", authority())
    assert 'through "Reviewer", which is not an authority' in reason(holder("Director", reviewer), reviewer)


def test_the_limits_of_a_chain_hold_at_its_anchor_too(reason):
    for length, allowed in [(0, False), (1, True)]:
        root = authority(path_length=length)
        why = reason(holder("Signer", authority("Between", root)), root)
        assert why is None if allowed else "path length: 0" in why


def test_a_certificate_for_another_use_is_trusted_only_by_name(reason):
    root = authority()
    for extension, word in [(pki.TLS, "(extendedKeyUsage)"), (pki.ENCRYPTS, "(keyUsage)")]:
        signer = holder("Signer", root, extensions=[extension])
        assert word in reason(signer, root) and reason(signer, signer) is None


def test_a_weak_key_or_an_unknown_critical_extension_is_named(reason):
    root, weak = authority(), authority(key=pki.rsa_key(1024))
    short = holder("Signer", root, key=weak.key)
    assert "too short a key" in reason(short, root) and "too short a key" in reason(short, short)
    assert "chain is signed by too short a key" in reason(holder("Signer", weak), weak)
    unknown = x509.UnrecognizedExtension(x509.ObjectIdentifier("2.999.1"), b"\5\0")
    assert "critical extension: 2.999.1" in reason(holder("Signer", root, extensions=[unknown]), root)


def test_certificates_that_all_issue_one_another_end_the_search():
    from conformite.keys import chain_of

    root = authority()
    twins = [authority(key=root.key).certificate for _ in range(12)]
    assert not chain_of(holder("Signer", root).certificate, twins, [authority().certificate]).paths


@pytest.fixture
def weak_study(desk):
    """The building, with the breach that the stored derogation covers."""
    study = (EXAMPLES / "building" / "study.yaml").read_bytes()
    return desk.file("study.yaml", study.replace(b"supply_pressure_bar: 3.5", b"supply_pressure_bar: 2.9"))


@pytest.fixture
def lapsed(desk):
    """A derogation granted in 2020, and the certificate of its signer, who expired in 2021."""
    signer = holder("Signer", years=PAST)
    return desk.file("d.pdf", pki.sign(pki.unsigned("derogation"), signer)), pki.pem(
        desk.file("t.pem", b""), signer
    )


def test_a_check_does_not_apply_an_expired_signers_derogation(cli, weak_study, lapsed):
    derogation, trust = lapsed
    result = conformite.check(weak_study, derogations=[derogation], trust=[trust])
    assert (result.verdict, result.derogations[0].refusals[0].ground) == ("non_compliant", "untrusted")
    assert "expired on 2021-01-01" in result.derogations[0].refusals[0].message.render("en")
    # Neither the date that the signer wrote nor the date of the check proves when it signed.
    assert (
        cli("check", weak_study, "--derogation", derogation, "--trust", trust, "--date", "2020-07-01").code
        == 1
    )


def test_a_timestamp_keeps_an_expired_signers_derogation(desk, weak_study):
    signer, clock = holder("Signer", years=PAST), pki.clock()
    derogation = desk.file("d.pdf", pki.sign(pki.unsigned("derogation"), signer, pki.stamper(clock, THEN)))
    verdicts = [
        conformite.check(
            weak_study, derogations=[derogation], trust=[pki.pem(desk.file("t.pem", b""), *given)]
        ).verdict
        for given in ([signer, clock], [signer])
    ]
    assert verdicts == ["compliant_with_derogations", "non_compliant"]


def test_the_register_vouches_only_for_a_signer_who_was_valid_on_the_day(desk, lapsed):
    derogation, trust = (path.read_bytes() for path in lapsed)
    assert read_rulings({"d": derogation}, trust, revoked=()).derogations[0].trusted
    earlier = holder("Signer", years=(2018, 2019))
    signed, trust = pki.sign(pki.unsigned("derogation"), earlier), pki.pem(desk.file("e.pem", b""), earlier)
    assert not read_rulings({"d": signed}, trust.read_bytes(), revoked=()).derogations[0].trusted


@pytest.mark.parametrize(
    ("revoked", "made", "verdict"),
    [
        ((), None, "compliant_with_derogations"),
        (None, None, "non_compliant"),
        (None, THEN + datetime.timedelta(days=30), "compliant_with_derogations"),
    ],
)
def test_recomputing_judges_signers_as_the_report_did(
    cli, desk, office, weak_study, lapsed, monkeypatch, revoked, made, verdict
):
    decided = read_rulings(
        {"d": lapsed[0].read_bytes()}, lapsed[1].read_bytes(), revoked=revoked, moment=made
    )
    submission, book = load(weak_study), load_rulebook()
    result = judge(submission, book, None, decided)
    if made:
        monkeypatch.setattr(_issuing, "now", lambda: made)
    pdf = _issuing.signed_report(
        result, input_files(submission, book, decided), _issuing.PdfSettings(load_identity(office.signer))
    )
    ran = cli("verify", desk.file("r.pdf", pdf), "--trust", office.trust, "--recompute", "--format", "json")
    again = json.loads(ran.out)["recomputation"]
    assert (ran.code, result.verdict, again["verdict"], again["same"]) == (0, verdict, verdict, True)
    found = verify_pdf(pdf, "", [])
    (use,) = _recomputation.judge_again(found.report, found.attachments, result, book).derogations
    assert use.revoked is (None if revoked is None else False)
