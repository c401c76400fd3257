"""What the pages say of a report, as its decision stands or falls."""

import datetime
import io
import json

import pypdf
import pytest
from django.utils import timezone

from tests.service.world import DECLARING, ROUTE, SOUND, work

GREEN = {"genuine", "accepted", "compliant", "compliant_with_derogations"}


def green_places(world, submission, number):
    pages = {
        "public": world.page(None, f"/verify/{number}"),
        "revision": world.page("contractor", f"/submissions/{submission}"),
    }
    places = [name for name, page in pages.items() if GREEN & {*page.banners, *page.badges}]
    # The list shows the latest revision first, and this one is the project's first or its last.
    listed = world.browser("contractor").get(f"/projects/{world.project}").text.split("<tr>")
    (row,) = (row for row in listed if submission in row)
    return places + ["list"] * any(f'"status {tone}"' in row for tone in GREEN)


def test_a_compliant_study_that_is_returned_is_green_nowhere(world, quickly, cli, desk):
    submission = world.checked(DECLARING)
    world.decide(submission, ROUTE, True, "both")
    (report,) = world.conclude("returned", submission, "Do not build.")["reports"]
    assert (report["state"], report["outcome"], report["in_force"]) == ("genuine", "returned", False)
    public = world.page(None, f"/verify/{report['number']}").text
    assert "Study returned" in public and "Do not build." in public and "gives only the" not in public
    world.api("contractor", f"/submissions/{submission}/check", {}, 202)
    work()
    assert green_places(world, submission, report["number"]) == []

    pdf = desk.file("r.pdf", world.api("contractor", report["url"]))
    cover = " ".join(pypdf.PdfReader(pdf).pages[0].extract_text().split())
    assert "STUDY RETURNED Decided by The reviewer" in cover and "The both" not in cover
    assert "Project EXEMPLE-IMMEUBLE-01, revision 2." in cover
    trust = desk.file("t.pem", world.browser().get("/authority.pem").getvalue())
    ran = cli("verify", pdf, "--trust", trust, "--recompute", "--format", "json")
    found = json.loads(ran.out)
    assert (ran.code, found["outcome"], found["report"]["conclusion"]["comment"]) == (
        0,
        "returned",
        "Do not build.",
    )
    assert f"File’s SHA-256 {found['sha256']}" in public


def test_a_study_that_is_sent_again_shows_why_it_was_returned(world, quickly):
    world.conclude("returned", world.checked(SOUND), "Do not build.")
    page = world.page("both", f"/submissions/{world.checked(SOUND)}").text
    assert "Revision 2 was returned (The reviewer" in page and "Do not build." in page


def test_the_self_check_of_a_revision_names_no_reviewer_on_its_cover(world):
    submission = world.checked(DECLARING)
    world.decide(submission, ROUTE, True)
    (url,) = (f["url"] for f in world.state(submission)["check"]["files"] if f["name"] == "report.pdf")
    assert (
        "The reviewer"
        not in pypdf.PdfReader(io.BytesIO(world.api("contractor", url))).pages[0].extract_text()
    )


def test_an_acceptance_in_force_is_green_and_says_how_far_it_goes(world):
    assert green_places(world, world.submission, world.report["number"]) == ["public", "revision", "list"]
    public = world.page(None, f"/verify/{world.report['number']}").text
    assert "Study accepted, with derogations" in public and "holds only for: indoor" in public
    assert "indoor" in world.page("contractor", f"/projects/{world.project}").text


def supersede(world, _):
    world.conclude("accepted", world.checked(SOUND))


def reopen(world, _):
    world.api("reviewer", f"/submissions/{world.submission}/reopen", {})


def reopen_and_replace(world, _):
    reopen(world, _)
    world.submit(SOUND)


def return_with_no_report(world, monkeypatch):
    from conformite.service import CONFIG

    reopen(world, monkeypatch)
    monkeypatch.setattr(CONFIG, "job_seconds", 0)
    assert len(world.conclude("returned")["reports"]) == 1


def revoke(world, _):
    world.api("approver", f"/derogations/{world.granted}/revoke", {"reason": "Not kept."})


def expire(world, _):
    from conformite.service.models import Entry

    Entry.objects.filter(id=world.granted).update(last_day=timezone.localdate() - datetime.timedelta(days=1))


@pytest.mark.parametrize(
    ("event", "state"),
    [
        (supersede, "superseded"),
        (reopen, "reopened"),
        (reopen_and_replace, "reopened"),
        (return_with_no_report, "superseded"),
        (revoke, "revoked_derogation"),
        (expire, "expired_derogation"),
    ],
)
def test_an_acceptance_that_has_fallen_is_green_nowhere(world, quickly, monkeypatch, event, state):
    event(world, monkeypatch)
    work()
    number = world.report["number"]
    found = world.api("rival", f"/verify/{number}")
    assert (found["state"], found["in_force"], found["outcome"]) == (state, False, "accepted")
    assert green_places(world, world.submission, number) == []
    assert "Study accepted. Do not rely on this acceptance" in world.page(None, f"/verify/{number}").text


def test_a_report_signed_late_does_not_supersede_that_of_a_later_revision(world, quickly):
    from conformite.service.models import Report

    (later,) = world.conclude("returned", world.checked(SOUND))["reports"]
    Report.objects.filter(number=world.report["number"]).update(created_at=timezone.now())
    states = [world.api("rival", f"/verify/{r['number']}")["state"] for r in (world.report, later)]
    assert states == ["superseded", "genuine"]


def test_a_derogation_is_not_green_before_its_first_day(world):
    number = world.api("approver", f"/derogations/{world.requested}/grant", {"first_day": "2100-01-01"})[
        "number"
    ]
    page = world.page(None, f"/verify/{number}")
    assert page.banners == ["not_yet"] and "Valid from 1 January 2100" in page.text
