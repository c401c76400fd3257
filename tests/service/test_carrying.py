"""A reviewer's decisions, from one revision to the next."""

import io

import pypdf
import pytest

from tests.service.world import work
from tests.studies import EXAMPLES

pytestmark = pytest.mark.usefixtures("quickly")
VILLAGE = EXAMPLES / "rural-gravity"
STUDY, MODEL = ((VILLAGE / name).read_bytes() for name in ("study.yaml", "network.inp"))
WORKS, RULE = "sources[Captage].spring_works", "source.spring-works"


@pytest.fixture
def revise(world):
    world.api("contractor", "/projects", {"reference": "EXEMPLE-RURAL-01", "name": "Village"}, 201)
    return lambda study=STUDY: world.checked(study, "EXEMPLE-RURAL-01", **{"network.inp": MODEL})


def course(world, submission):
    findings = world.api("contractor", f"/submissions/{submission}/comparison")["findings"]
    return [changed["state"] for changed in findings if changed["rule"] == RULE]


def test_the_same_files_sent_again_keep_their_rejection(world, revise):
    first = revise()
    world.decide(first, WORKS, False)
    second = revise()
    state, (made,) = world.state(second), world.state(first)["decisions"]
    assert (state["check"]["verdict"], course(world, second)) == ("non_compliant", ["remaining"])
    assert state["decisions"] == [made | {"carried_from": 1}]
    assert "on revision 1" in world.page("contractor", f"/submissions/{second}").text
    assert world.conclude("accepted", second)["state"] == "pending"


def test_an_acceptance_before_the_first_check_does_not_outrun_a_rejection(world, revise):
    world.decide(revise(), WORKS, False)
    second = world.submit(STUDY, "EXEMPLE-RURAL-01", **{"network.inp": MODEL})
    after = world.conclude("accepted", second)
    assert (after["state"], after["reports"], len(after["decisions"])) == ("pending", [], 1)


def test_new_evidence_lifts_a_rejection_but_mends_nothing_and_the_old_brings_it_back(world, revise):
    world.decide(revise(), WORKS, False)
    second = revise(STUDY.replace(b"Plan 1, chambre", b"Plan 7, chambre"))
    state = world.state(second)
    assert (state["check"]["verdict"], state["decisions"], course(world, second)) == (
        "compliant",
        [],
        ["set_aside"],
    )
    page = world.page("reviewer", f"/submissions/{second}").text
    assert "These points were rejected" in page and "Seen by the reviewer." in page
    assert world.state(revise())["check"]["verdict"] == "non_compliant"


def test_a_rejection_is_recalled_past_a_revision_that_drops_it_and_in_the_report(world, revise):
    world.decide(revise(), WORKS, False)
    revise(STUDY.replace(b"spring_works: {met: true", b"spring_works: {met: false"))
    third = revise(STUDY.replace(b"Plan 1, chambre", b"Voir plan 1, chambre"))
    assert course(world, third) == ["set_aside"]
    (report,) = world.conclude("accepted", third)["reports"]
    assert course(world, third) == ["set_aside"]
    assert "These points were rejected" in world.page("contractor", f"/submissions/{third}").text
    pages = pypdf.PdfReader(io.BytesIO(world.api("contractor", report["url"]))).pages
    cover, *rest = (" ".join(page.extract_text().split()) for page in pages)
    assert "1 point rejected on an earlier revision has not been looked at again" in cover
    assert "Seen by the reviewer." in " ".join(rest)


def test_a_rejection_does_not_go_unseen_under_another_name(world, revise):
    world.decide(revise(), WORKS, False)
    renamed = STUDY.replace(b"id: Captage", b"id: Source")
    second = revise(renamed)
    assert world.state(second)["check"]["verdict"] == "non_compliant"
    assert "These points were rejected" not in world.page("reviewer", f"/submissions/{second}").text
    second = revise(renamed.replace(b"id: Source", b"id: Autre").replace(b"Plan 1, chambre", b"Plan 7"))
    assert "These points were rejected" in world.page("reviewer", f"/submissions/{second}").text
    assert "mended" not in course(world, second)


def test_an_acceptance_carries_into_the_report_under_its_authors_name(world, revise):
    world.decide(revise(), WORKS, True, "both")
    (report,) = world.conclude("accepted", revise(STUDY.replace(b"volume_m3: 38", b"volume_m3: 39")))[
        "reports"
    ]
    pages = pypdf.PdfReader(io.BytesIO(world.api("contractor", report["url"]))).pages
    cover, *rest = (" ".join(page.extract_text().split()) for page in pages)
    assert "Checked by the reviewer: 1 of 16" in cover
    assert "The both" in " ".join(rest) and "on revision 1" in " ".join(rest)


def test_a_decision_made_while_a_later_upload_is_checked_again_still_carries(world, revise, monkeypatch):
    from conformite.service import CONFIG
    from conformite.service.jobs import _jobs

    first = revise()
    with monkeypatch.context() as patch:
        patch.setattr(CONFIG, "job_seconds", 0)
        second = revise()
    run, rejection = (
        _jobs.run_limited,
        {"on": "declaration", "subject": WORKS, "accepted": False, "reason": "No."},
    )

    def run_then_reject(*arguments):
        files = run(*arguments)
        world.call("reviewer", f"/submissions/{first}/decisions", [rejection])
        return files

    monkeypatch.setattr(_jobs, "run_limited", run_then_reject)
    world.api("contractor", f"/submissions/{second}/check", {}, 202)
    work()
    assert world.state(second)["check"]["verdict"] == "non_compliant"
