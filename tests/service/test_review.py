import datetime
import io
import threading

import openpyxl
import pypdf
import pytest
from django.db import DatabaseError, connection, transaction

import conformite
from conformite._clock import today
from tests.service.world import REFERENCE, RULE, SOUND, WEAK, uploads, work
from tests.studies import EXAMPLES


def standing(world, **given):
    client = world.browser()
    return (
        client.post("/verify", given) if given else client.get(f"/verify/{world.report['number'].lower()}")
    ).text


def test_the_official_report_names_its_reviewer_and_verifies_offline(world, cli, desk):
    pdf = desk.file("r.pdf", world.api("contractor", world.report["url"]))
    trust = desk.file("t.pem", world.browser().get("/authority.pem").getvalue())
    ran = cli("verify", pdf, "--trust", trust, "--recompute", "--lang", "en")
    assert ran.code == 0 and "Official report" in ran.out and "Compliant with derogations" in ran.out
    first = pypdf.PdfReader(pdf).pages[0].extract_text()
    assert "The reviewer" in first and f"/verify/{world.report['number']}" in first


def test_the_service_gives_the_result_of_the_command_line(world, desk):
    decision = world.api("contractor", f"/derogations/{world.granted}")["files"][0]["url"]
    derogation = desk.file("d.pdf", world.api("contractor", decision))
    trust = desk.file("t.pem", world.browser().get("/authority.pem").getvalue())
    offline = conformite.check(
        desk.file("study.yaml", WEAK), derogations=[derogation], trust=[trust]
    ).to_dict("en")
    served = world.api("contractor", f"/submissions/{world.submission}/result")
    assert (served["rules"], served["provenance"]) == (offline["rules"], offline["provenance"])
    assert served["derogations"][0]["revoked"] is False and not served["notes"]


def test_the_public_page_knows_only_the_very_file_and_says_nothing_of_the_study(world):
    data = world.api("contractor", world.report["url"])
    page = standing(world, file=uploads({"r.pdf": data}))
    assert "Genuine" in page and "byte for byte" in page
    assert not [
        word
        for word in (REFERENCE, "Secret", "Eau Claire", "Compliant", "reviewer")
        if word in page + standing(world)
    ]
    assert "Unknown" in standing(world, file=uploads({"r.pdf": data + b" "}))


def test_a_revocation_flags_the_report_and_counts_at_once(world):
    revoked = world.api("approver", f"/derogations/{world.granted}/revoke", {"reason": "Not kept."})
    assert revoked["reports"] == [world.report["number"]] and "Rests on a revoked derogation" in standing(
        world
    )
    assert "since been revoked" in world.browser("reviewer").get("/queue").text
    world.api("reviewer", f"/submissions/{world.submission}/reopen", {})
    after = world.conclude("accepted")
    assert (after["state"], after["check"]["verdict"], len(after["reports"])) == (
        "pending",
        "non_compliant",
        1,
    )
    assert "was not accepted" in after["check"]["message"]


def test_a_revocation_while_the_report_is_being_signed_still_counts(world, monkeypatch):
    from conformite.service.jobs import _jobs
    from conformite.service.models import Job, Submission

    run = _jobs.run_limited

    def run_then_revoke(*arguments):
        files = run(*arguments)
        world.call("approver", f"/derogations/{world.granted}/revoke", {"reason": "Not kept."})
        return files

    monkeypatch.setattr(_jobs, "run_limited", run_then_revoke)
    Submission.objects.update(state="pending")
    after = world.conclude("accepted")
    assert (after["state"], len(after["reports"])) == ("pending", 1)
    assert not Job.objects.exclude(state="done").exists()


def test_a_later_report_supersedes_and_a_later_revision_replaces(world):
    second, third = world.submit(b"project:"), world.submit(SOUND)
    assert [world.state(s)[key] for s in (second, third) for key in ("number", "state")] == [
        2,
        "replaced",
        3,
        "pending",
    ]
    world.api("reviewer", f"/submissions/{second}/conclusion", {"outcome": "accepted"}, 409)
    world.api("reviewer", f"/submissions/{third}/conclusion", {"outcome": "returned"}, 422)
    assert "Genuine" in standing(world)
    assert world.conclude("returned", third)["reports"][0]["outcome"] == "returned"
    assert "Superseded" in standing(world)
    assert world.api("contractor", world.state()["files"][0]["url"]) == WEAK
    page = world.api("reviewer", "/submissions?limit=2&offset=1")
    assert (page["count"], [item["number"] for item in page["items"]]) == (3, [2, 3])


def test_a_study_of_another_reference_is_unusable_and_is_returned_with_no_report(world):
    submission = world.submit(SOUND.replace(b"-01", b"-02"))
    after = world.conclude("returned", submission, "Wrong file.")
    assert (after["state"], after["check"]["state"], after["reports"], after["comment"]) == (
        "returned",
        "unusable",
        [],
        "Wrong file.",
    )
    assert "project.reference" in after["check"]["message"]


def test_a_reviewers_decisions_change_the_verdict(world):
    manual = SOUND.replace(
        b"size_mm: 15, length_m: 3", b"material: pehd, size_mm: 20, inner_diameter_mm: 16, length_m: 3"
    )
    submission = world.submit(manual + b"declarations: {route: {met: true, evidence: Plan 1}}\n")
    work()
    assert world.state(submission)["check"]["verdict"] == "incomplete"
    decision = {"on": "rule", "subject": RULE, "accepted": True, "reason": "Fine."}
    world.api("reviewer", f"/submissions/{submission}/decisions", [decision], 422)
    rule, client = "indoor.standard-installation", world.browser("reviewer")
    values = {
        "action": "accepted",
        f"rule:{rule}": "yes",
        "declaration:declarations.route": "no",
        "reason:declarations.route": "Absent.",
    }
    refused = client.post(f"/submissions/{submission}", values)
    assert refused.status_code == 422 and 'value="Absent."' in refused.text
    assert (
        client.post(f"/submissions/{submission}", values | {f"reason:{rule}": "Checked by hand."}).status_code
        == 302
    )
    work()
    after = world.state(submission)
    assert (after["state"], after["check"]["verdict"], len(after["decisions"])) == (
        "accepted",
        "compliant",
        2,
    )
    pages = pypdf.PdfReader(io.BytesIO(world.api("contractor", after["reports"][0]["url"]))).pages
    assert "Checked by hand." in "".join(page.extract_text() for page in pages)


@pytest.fixture
def failing(world):
    """The latest result is the one that fails, and by more than was asked or granted so far."""
    world.fail_again()


def test_nobody_decides_on_their_own_request(world, failing):
    own = world.ask("both")
    for action in ("grant", "refuse"):
        assert (
            "your own request"
            in world.api("both", f"/derogations/{own}/{action}", {"reason": "Mine."}, 403)["detail"]
        )
    assert world.api("approver", f"/derogations/{own}/refuse", {"reason": "No."})["state"] == "refused"


def test_a_request_needs_a_failure_and_a_grant_stays_within_it(world, failing):
    world.ask(status=422, rule="indoor.length")
    world.ask(status=422, elements=["I1/8"])
    path = f"/derogations/{world.requested}/grant"
    for terms in ({"elements": ["I1/8"]}, {"first_day": "2020-01-01"}, {"worst_value": "low"}):
        assert (
            next(iter(terms))
            in world.api("approver", path, {"last_day": "2099-01-01"} | terms, 422)["detail"]
        )


@pytest.mark.parametrize("second", ["grant", "refuse"])
def test_of_two_decisions_that_race_one_wins(world, second):
    from conformite.service import audit
    from conformite.service.models import Entry
    from conformite.service.register import _derogations

    barrier, statuses, lock = threading.Barrier(2, timeout=120), {}, _derogations.exclusive

    def decide(name, action):
        values = {"reason": "Why."} | ({"last_day": "2099-01-01"} if action == "grant" else {})
        statuses[name] = world.call(name, f"/derogations/{world.requested}/{action}", values).status_code
        connection.close()

    with pytest.MonkeyPatch.context() as patch:
        # Both have seen the request undecided before either may save.
        patch.setattr(_derogations, "exclusive", lambda: (barrier.wait(), lock())[1])
        threads = [threading.Thread(target=decide, args=a) for a in (("approver", "grant"), ("both", second))]
        [thread.start() for thread in threads], [thread.join() for thread in threads]
    entry = Entry.objects.get(id=world.requested)
    assert sorted(statuses.values()) == [200, 409] and statuses[entry.decided_by.username] == 200
    assert entry.files.filter(role="decision").count() == (entry.state == "granted")
    assert not list(audit.trail_faults())


def test_the_register_filters_counts_and_exports(world, failing):
    from conformite.service.models import Entry

    def listed(query):
        return [item["id"] for item in world.api("approver", f"/derogations?{query}")["items"]]

    world.ask(reason="=1+1")
    assert listed(f"project={REFERENCE}&rule={RULE}&state=granted") == [world.granted]
    assert listed("project=Other") == listed("rule=layout.cover") == listed("expires_before=2099-12-30") == []
    assert world.api("approver", "/derogations/statistics") == {"expiring": [], "most_waived": {RULE: 1}}
    Entry.objects.filter(id=world.granted).update(last_day=today())
    assert [row["id"] for row in world.api("approver", "/derogations/statistics")["expiring"]] == [
        world.granted
    ]
    Entry.objects.filter(id=world.granted).update(last_day=today() - datetime.timedelta(days=1))
    assert (listed("state=expired"), listed("state=granted")) == ([world.granted], [])
    sheet = openpyxl.load_workbook(io.BytesIO(world.api("approver", "/derogations.xlsx"))).active
    assert (sheet.max_row, sheet["K2"].value, sheet["K2"].data_type) == (4, "=1+1", "s")


def test_findings_filter_on_the_result_page(world):
    files = {path.name: path.read_bytes() for path in (EXAMPLES / "ngangi").iterdir()}
    client = world.browser()
    address = client.post("/", {"files": uploads(files)}).url
    assert client.get(address + "/progress").json() == {"waiting": True, "text": "Waiting (0 ahead)"}
    work()
    page = client.get(address + "?status=fail&element=n3").text
    assert "Findings (1)" in page and "peak pressure 3.47" in page and 'class="pressure"' in page
    assert "pression en pointe 3,47" in client.get(address + "?lang=fr").text


def test_a_lost_message_or_a_lost_worker_does_not_lose_the_job(world, monkeypatch):
    from conformite.service import _queue
    from conformite.service.models import Job

    with monkeypatch.context() as patch:
        patch.setattr(_queue, "task", lambda _: 1 / 0)
        submission = world.submit(b"project:")
    job = Job.objects.filter(upload__submission=submission)
    for changes, state in (
        ({}, "unusable"),
        ({"state": "running"}, "unusable"),
        ({"state": "running", "attempts": 3}, "failed"),
    ):
        job.update(due_at="2020-01-01T00:00Z", **changes)
        work()
        assert job.get().state == state


@pytest.mark.parametrize(
    "change",
    [
        "UPDATE service_event SET content = ''",
        "DELETE FROM service_event",
        "UPDATE service_file SET size = 0",
    ],
)
def test_the_database_refuses_to_alter_the_trail_or_a_file(world, change):
    with pytest.raises(DatabaseError, match="only ever added to"), transaction.atomic():
        connection.cursor().execute(change)


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ("UPDATE service_event SET content = replace(content, 'approver', 'reviewer')", "chain is broken"),
        ("DELETE FROM service_event WHERE number = 3", "broken at line 3"),
        ("DELETE FROM service_event WHERE content LIKE '%submission.accepted%'", "Lines are missing"),
        (
            "UPDATE service_file SET data = (SELECT data FROM service_file WHERE name = 'a.html')",
            "has changed",
        ),
        ("UPDATE service_entry SET state = 'granted'", "contradicts the trail"),
    ],
)
def test_the_audit_finds_what_was_changed_behind_the_services_back(world, change, said):
    from conformite.service.audit import trail_faults
    from conformite.service.models import Trail

    assert not list(trail_faults(Trail.objects.get().head)) and list(trail_faults("0" * 64))
    with connection.cursor() as cursor:
        for table, action in (("event", "update"), ("event", "delete"), ("file", "update")):
            cursor.execute(
                f"DROP TRIGGER service_{table}_no_{action}"
                + f" ON service_{table}" * (connection.vendor != "sqlite")
            )
        cursor.execute(change)
    assert said in " ".join(fault.render("en") for fault in trail_faults())


def test_the_migrations_are_those_of_the_models(world):
    from django.core.management import call_command

    output = io.StringIO()
    call_command("makemigrations", dry_run=True, stdout=output)
    assert "No changes" in output.getvalue()
