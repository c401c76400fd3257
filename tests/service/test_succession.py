"""Which revision is under review, and what becomes of a check that is cut short."""

import os
import signal

import pytest

from tests.service.world import SOUND, WEAK, work

BROKEN = b"project: ["


def states(world, *submissions):
    return [world.state(submission)["state"] for submission in submissions]


def queue(world):
    return [item["id"] for item in world.api("reviewer", "/submissions?state=pending")["items"]]


@pytest.mark.parametrize("files", [BROKEN, SOUND.replace(b"-01", b"-02")], ids=["unreadable", "another's"])
def test_an_unusable_upload_leaves_the_revision_under_review_in_its_place(world, quickly, files):
    sound = world.checked(SOUND)
    spoiled = [world.submit(files), world.submit(files)]
    work()
    assert (states(world, sound, *spoiled), queue(world)) == (["pending", "unusable", "unusable"], [sound])
    assert (
        "Revision 2 is still under review"
        in world.browser("contractor").get(f"/submissions/{spoiled[0]}").text
    )
    assert world.conclude("accepted", sound)["state"] == "accepted" and queue(world) == []


def test_a_usable_upload_replaces_it_past_an_unusable_one(world, quickly):
    first, spoiled, last = world.checked(SOUND), world.checked(BROKEN), world.checked(WEAK)
    assert (states(world, first, spoiled, last), queue(world)) == (
        ["replaced", "unusable", "pending"],
        [last],
    )


def test_an_unusable_upload_does_not_keep_a_conclusion_from_being_reopened(world, quickly):
    spoiled = world.checked(BROKEN)
    world.api("reviewer", f"/submissions/{world.submission}/reopen", {})
    assert (states(world, spoiled), queue(world)) == (["unusable"], [world.submission])


def test_a_revision_that_takes_its_place_back_sees_what_was_revoked_meanwhile(world, quickly):
    weak = world.checked(WEAK)
    world.submit(BROKEN)
    world.api("approver", f"/derogations/{world.granted}/revoke", {"reason": "Not kept."})
    work()
    assert (world.state(weak)["state"], world.state(weak)["check"]["verdict"]) == ("pending", "non_compliant")


def test_an_upload_whose_check_broke_off_replaces_it_only_once_it_has_a_result(world, quickly, monkeypatch):
    from conformite.service import CONFIG

    first = world.checked(SOUND)
    with monkeypatch.context() as patch:
        patch.setattr(CONFIG, "job_seconds", 0)
        second = world.checked(SOUND)
    assert queue(world) == [first]
    world.api("contractor", f"/submissions/{second}/check", {}, 202)
    work()
    assert states(world, first, second) == ["replaced", "pending"]


@pytest.fixture
def kill(monkeypatch):
    """Send each of the next children one of these signals."""
    from conformite.service import _sandbox

    waiting, popen = [], _sandbox.subprocess.Popen

    def started(*arguments, **options):
        process = popen(*arguments, **options)
        if waiting:
            os.kill(process.pid, waiting.pop(0))
        return process

    monkeypatch.setattr(_sandbox.subprocess, "Popen", started)
    return lambda *signals: waiting.extend(signals)


def test_a_check_whose_process_is_killed_runs_again(world, kill):
    kill(signal.SIGKILL, signal.SIGTERM)
    assert world.state(world.checked(SOUND))["check"]["verdict"] == "compliant"


def test_a_return_whose_process_is_killed_still_gets_its_report(world, kill):
    submission = world.checked(SOUND)
    kill(signal.SIGKILL)
    assert [report["outcome"] for report in world.conclude("returned", submission)["reports"]] == ["returned"]


@pytest.mark.parametrize(
    ("signals", "said"), [([signal.SIGKILL] * 3, "interrupted 3 times"), ([signal.SIGSEGV], "crashed")]
)
def test_a_check_that_is_always_killed_or_that_crashes_is_given_up(world, kill, signals, said):
    kill(*signals)
    check = world.state(world.checked(SOUND))["check"]
    assert check["state"] == "failed" and said in check["message"]
