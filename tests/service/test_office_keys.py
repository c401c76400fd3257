"""The office's key: which are taken, what is published, and what outlives it."""

import json
import subprocess

import pytest
from cryptography.hazmat.primitives.asymmetric import ed25519

from conformite._errors import InputError
from conformite.keys import load_identity
from conformite.service import CONFIG
from tests import pki
from tests.service.world import WEAK, work


@pytest.fixture
def keys(world, monkeypatch, tmp_path):
    """The office's module, with a folder of its own. The office is put back afterwards."""
    from conformite.service import office

    monkeypatch.setattr(office, "OFFICE", type(office.OFFICE)(**vars(office.OFFICE)))
    monkeypatch.setattr(CONFIG, "data", tmp_path)
    CONFIG.keys.mkdir()
    return office


def published(world, desk):
    response = world.browser().get("/authority.pem")
    assert response.status_code == 200
    return desk.file("authority.pem", response.getvalue())


def new_report(world, desk):
    submission = world.submit(WEAK + b"# again\n")
    work()
    (report,) = world.conclude("accepted", submission)["reports"]
    return desk.file("report.pdf", world.api("contractor", report["url"]))


def test_the_services_own_certificates_pass_strict_verification(world, desk, tool):
    trust = published(world, desk)
    signer = pki.pem(desk.file("signer.pem", b""), load_identity(CONFIG.keys / "signer.p12"))
    command = [tool("openssl"), "verify", "-x509_strict", "-CAfile", trust, trust, signer]
    assert subprocess.run(command, capture_output=True, text=True).stdout.count(": OK") == 2


@pytest.mark.parametrize("place", ["given", "alone", "root first"])
def test_a_report_verifies_under_the_published_certificate(world, keys, desk, cli, place):
    root = pki.authority()
    between = pki.authority("Between", root)
    made = pki.holder("Signer", between, extensions=())
    above = {"given": made.above, "alone": (), "root first": (pki.authority("Other"), root, between)}[place]
    path = pki.Holder(made.key, made.certificate, above).save(CONFIG.keys / "signer.p12")
    keys.open_office(load_identity(path) if place == "given" else None, "Office")
    assert cli("verify", new_report(world, desk), "--trust", published(world, desk), "--recompute").code == 0


def test_the_certificate_is_still_published_once_the_key_has_expired(world, keys, desk):
    expired = pki.holder("Signer", years=pki.PAST)
    keys.OFFICE.signer, keys.OFFICE.own = load_identity(expired.save(CONFIG.keys / "s.p12")), False
    assert published(world, desk).read_bytes() == pki.pem(CONFIG.keys / "s.pem", expired).read_bytes()


def test_a_granted_derogation_outlives_the_key_that_signed_it(world, desk, cli):
    from conformite.service import office
    from conformite.service.register import _derogations
    from conformite.service.work import RecheckOrder, judge_today

    def sign_in_2020(_function, order):
        return {"decision.pdf": pki.sign(pki.backdated(order[0].model_dump_json()), earlier)}

    earlier = pki.holder("Earlier", years=pki.PAST)
    world.api("approver", f"/derogations/{world.granted}/revoke", {"reason": "To be granted again."})
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(_derogations, "run_limited", sign_in_2020)
        patch.setattr(office, "signer", lambda: load_identity(earlier.save(desk.file("earlier.p12", b""))))
        world.api("approver", f"/derogations/{world.requested}/grant", {"last_day": "2099-12-31"})
    report = new_report(world, desk)
    ran = cli("verify", report, "--trust", published(world, desk), "--recompute", "--format", "json")
    found = json.loads(ran.out)
    assert (ran.code, found["verdict"], found["recomputation"]["same"]) == (
        0,
        "compliant_with_derogations",
        True,
    )
    (today,) = judge_today(RecheckOrder("", report.read_bytes(), "en"), lambda _: None).values()
    assert json.loads(today)["verdict_now"] == "compliant_with_derogations"


def test_an_expired_authority_makes_no_signer(keys):
    pki.authority(years=pki.PAST).save(CONFIG.keys / "authority.p12")
    with pytest.raises(InputError, match=r"authority\.p12.*valable que"):
        keys.open_office(None, "Office")
    assert not (CONFIG.keys / "signer.p12").exists()


def test_a_bad_timestamp_address_is_refused_at_the_start(keys, monkeypatch):
    monkeypatch.setattr(CONFIG, "timestamp_url", "127.0.0.1")
    with pytest.raises(InputError, match="--timestamp-url"):
        keys.open_office(None, "Office")


def test_the_service_does_not_start_with_a_key_that_would_not_verify(new_site):
    site = new_site()
    key = pki.holder("Signer", key=ed25519.Ed25519PrivateKey.generate()).save(site.folder / "s.p12")
    with pytest.raises(AssertionError, match=r"--signer: .*\(Ed25519\)"):
        site.serve("--signer", key)
    assert site.processes[0].returncode == 2
