"""Two reviewers on one revision, and what each has typed."""

import pytest
from django.utils import timezone

from tests.service.world import DECLARING, ROUTE, WEAK, work

pytestmark = pytest.mark.usefixtures("quickly")
ACCEPT_ROUTE = {f"declaration:{ROUTE}": "yes", f"reason:{ROUTE}": "Looks fine."}
COMMENT = {"comment": "Typed with care."}


@pytest.fixture
def opened(world):
    """A revision, and its page as a second reviewer opened it."""
    submission = world.checked(DECLARING)
    return submission, world.page("both", f"/submissions/{submission}")


@pytest.mark.parametrize("action", ["decide", "accepted", "returned"])
@pytest.mark.parametrize("typed", [ACCEPT_ROUTE, {}], ids=["overwriting", "leaving it"])
def test_a_page_opened_before_a_colleagues_decision_gets_a_conflict_that_shows_it(
    world, opened, action, typed
):
    submission, page = opened
    decision = {"on": "declaration", "subject": ROUTE, "accepted": False, "reason": "No such plan."}
    before = world.api("reviewer", f"/submissions/{submission}/decisions", [decision])
    conflict = page.press(action, typed | COMMENT)
    assert conflict.status == 409 and world.state(submission) == before
    assert f"Rejected (The reviewer, {timezone.localdate()}" in conflict.text
    shown = [conflict.values[key] for key in (*ACCEPT_ROUTE, "comment")]
    assert shown == ["no", "No such plan.", COMMENT["comment"]]


@pytest.mark.parametrize("event", ["a colleague accepts", "a colleague concludes", "a new revision"])
def test_a_rejection_that_could_not_be_saved_is_shown_back(world, opened, event):
    submission, page = opened
    if event == "a colleague accepts":
        world.decide(submission, ROUTE, True)
    elif event == "a colleague concludes":
        world.conclude("accepted", submission)
    else:
        world.checked(DECLARING)
    rejection = {f"declaration:{ROUTE}": "no", f"reason:{ROUTE}": "It crosses a ravine."}
    conflict = page.press("returned", rejection | COMMENT)
    assert conflict.status == 409
    assert all("reject · It crosses a ravine." in shown.text for shown in (conflict, conflict.again()))


def test_a_decision_that_the_page_only_showed_is_not_taken_for_typed(world, opened):
    submission, page = opened
    world.decide(submission, ROUTE, True)
    page = page.again()
    world.decide(submission, ROUTE, False)
    assert "What you typed" not in page.press("accepted").text
    assert "What you typed" not in page.again().press("decide", ACCEPT_ROUTE).text


def test_having_seen_it_a_reviewer_may_overrule_a_colleague(world, opened):
    submission, page = opened
    world.decide(submission, ROUTE, False)
    assert page.press("decide", ACCEPT_ROUTE).press("decide", ACCEPT_ROUTE).status == 200
    (decision,) = world.state(submission)["decisions"]
    assert (decision["accepted"], decision["reviewer"]) == (True, "The both")


def test_a_form_that_does_not_say_what_it_showed_overwrites_no_colleague(world, opened):
    submission, page = opened
    world.decide(submission, ROUTE, False)
    del page.values["version"]
    assert page.press("accepted", ACCEPT_ROUTE).status == 409


def test_a_page_opened_before_a_return_shows_it_even_once_it_is_reopened(world, opened):
    submission, page = opened
    path = f"/submissions/{submission}"
    world.api("reviewer", f"{path}/conclusion", {"outcome": "returned", "comment": "Do not build."}, 202)
    for step in (lambda: None, work, lambda: world.api("reviewer", f"{path}/reopen", {})):
        step()
        conflict = page.press("accepted", COMMENT)
        assert conflict.status == 409 and "Study returned by The reviewer" in conflict.text
        assert "Do not build." in conflict.text and COMMENT["comment"] in conflict.text


def test_a_page_opened_before_the_register_changed_does_not_sign(world):
    page = world.page("reviewer", f"/submissions/{world.checked(WEAK)}")
    world.api("approver", f"/derogations/{world.requested}/grant", {})
    conflict = page.press("accepted")
    assert conflict.status == 409 and "A derogation was granted or revoked" in conflict.text


def test_an_acceptance_does_not_rest_on_a_derogation_granted_after_it(world):
    world.api("approver", f"/derogations/{world.granted}/revoke", {"reason": "Not kept."})
    submission = world.checked(WEAK)
    world.api("reviewer", f"/submissions/{submission}/conclusion", {"outcome": "accepted"}, 202)
    world.api("approver", f"/derogations/{world.requested}/grant", {})
    work()
    after = world.state(submission)
    assert (after["state"], after["reports"]) == ("pending", [])
    assert "granted after the decision" in after["check"]["message"]
    assert world.conclude("accepted", submission)["state"] == "accepted"


def test_a_program_may_name_the_version_that_it_read(world, opened):
    submission, _ = opened
    path, version = f"/submissions/{submission}", world.state(submission)["version"]
    world.decide(submission, ROUTE, False)
    refused = world.api("both", f"{path}/conclusion?version={version}", {"outcome": "accepted"}, 409)
    assert "Seen by the reviewer." in refused["detail"]
    read = world.state(submission)
    echoed = [read["decisions"][0] | {"reason": "Mine now.", "reviewer": "Somebody else"}]
    (saved,) = world.api("both", f"{path}/decisions?version={read['version']}", echoed)["decisions"]
    assert (saved["reason"], saved["reviewer"]) == ("Mine now.", "The both")


def test_each_decision_shows_who_made_it_and_when_to_everyone(world, opened):
    submission, _ = opened
    world.decide(submission, ROUTE, True)
    for name in ("contractor", "both"):
        assert f"The reviewer, {timezone.localdate()}" in world.page(name, f"/submissions/{submission}").text


@pytest.mark.parametrize("action", ["decide", "check"])
def test_what_was_typed_survives_a_check_and_is_its_authors_alone(world, opened, action):
    submission, page = opened
    assert COMMENT["comment"] in page.press(action, ACCEPT_ROUTE | COMMENT).text
    work()
    assert page.again().values.items() >= (ACCEPT_ROUTE | COMMENT).items()
    assert COMMENT["comment"] not in world.page("reviewer", f"/submissions/{submission}").text


def test_a_comment_survives_a_signing_that_fails_and_not_one_that_succeeds(world):
    submission = world.checked(WEAK.replace(b"2.9", b"2.3"))
    page = world.page("reviewer", f"/submissions/{submission}")
    page.press("accepted", COMMENT)
    work()
    page = page.again()
    assert "was not accepted" in page.text and page.values["comment"] == COMMENT["comment"]
    page.press("returned")
    work()
    assert world.state(submission)["comment"] == COMMENT["comment"]
    page.again().press("reopen")
    work()
    assert page.again().values["comment"] == ""
