"""One request for one departure, and one project for one reference."""

import pytest

from tests.service.world import REFERENCE, RULE, SOUND, WEAK

pytestmark = pytest.mark.usefixtures("quickly")
OTHER = "AUTRE-01"
# Two taps lack pressure.
WEAKEST = SOUND.replace(b"supply_pressure_bar: 3.5", b"supply_pressure_bar: 2.3")


@pytest.fixture
def revise(world):
    world.api("contractor", "/projects", {"reference": OTHER, "name": "Block"}, 201)
    return lambda study: world.checked(study.replace(REFERENCE.encode(), OTHER.encode()), OTHER)


def test_a_request_that_is_already_open_is_refused_until_it_is_decided(world, revise):
    submission = revise(WEAK)
    first = world.ask(submission=submission)
    world.ask(status=409, submission=submission, reason="Another reason.", last_day="2090-01-01")
    world.ask("reviewer", 409, submission=revise(WEAK))
    address = f"/submissions/{submission}/derogation?rule={RULE}&fact=flow_pressure_bar&comparison=at_least"
    page = world.browser("contractor").post(address, {"reason": "Typed with care."})
    assert page.status_code == 409 and "duplicates the request of" in page.text and "with care" in page.text
    world.api("approver", f"/derogations/{first}/refuse", {"reason": "No."})
    world.ask(submission=submission)


def test_a_request_for_what_is_granted_is_refused_before_the_check_has_run_again(world, revise):
    submission = revise(WEAK)
    path = f"/derogations/{world.ask(submission=submission)}/grant"
    number = world.api("approver", path, {"last_day": "2099-01-01"})["number"]
    values = {"submission": submission, "rule": RULE, "reason": "Again."}
    assert number in world.api("contractor", "/derogations", values, 409)["detail"]


def test_a_request_for_more_is_no_duplicate(world, revise):
    world.ask(submission=revise(WEAK))
    submission = revise(WEAKEST)
    result = world.api("contractor", f"/submissions/{submission}/result")
    failing = [f["element"] for rule in result["rules"] if rule["id"] == RULE for f in rule["findings"]]
    assert len(failing) > 1
    world.ask(submission=submission, elements=failing[:1])  # the worst, now worse
    world.ask(submission=submission)  # and the others
    world.ask(status=409, submission=submission, elements=failing[1:])


@pytest.mark.parametrize(
    ("first", "second"), [("saep-nord", "SAEP-Nord"), ("ÉTANG-1", "étang-1"), ("A1", "Ａ1")]
)
def test_a_new_reference_is_unique_whatever_its_case(world, first, second):
    world.api("contractor", "/projects", {"reference": first, "name": "N"}, 201)
    world.api("rival", "/projects", {"reference": second, "name": "N"}, 409)


def test_references_that_already_differ_only_by_case_both_go_on_working(world):
    from conformite.service.models import Organisation, Project

    Project.objects.create(
        organisation=Organisation.objects.get(name="Eau Claire"), reference=REFERENCE.lower()
    )
    submission = world.submit(SOUND, REFERENCE.lower())
    assert (world.state(submission)["project"], world.state(submission)["number"]) == (REFERENCE.lower(), 1)
