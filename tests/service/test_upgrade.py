"""A database of migration 0002, with more of a past than the stored backup has."""

import base64
import json
import uuid
import zipfile

from huey.registry import Message

from tests.service.processes import until
from tests.service.world import DECLARING, ROUTE
from tests.studies import ROOT


def rewritten(target, edit):
    with zipfile.ZipFile(ROOT / "tests" / "stored" / "1" / "backup.zip") as stored:
        files = {name: stored.read(name) for name in stored.namelist()}
    tables = {
        name.removesuffix(".jsonl"): list(map(json.loads, data.splitlines()))
        for name, data in files.items()
        if name.endswith(".jsonl")
    }
    edit(tables)
    manifest = json.loads(files["backup.json"]) | {"rows": {name: len(rows) for name, rows in tables.items()}}
    files |= {
        f"{name}.jsonl": "".join(json.dumps(row) + "\n" for row in rows) for name, rows in tables.items()
    }
    with zipfile.ZipFile(target, "w") as archive:
        for name, data in (files | {"backup.json": json.dumps(manifest)}).items():
            archive.writestr(name, data)
    return target


def returned_after_a_changed_mind(tables):
    (submission,), (report,), (conclusion,) = (
        tables[f"service_{n}"] for n in ("submission", "report", "conclusion")
    )
    submission["state"] = report["outcome"] = conclusion["outcome"] = "returned"
    conclusion["comment"] = "Do not build."
    earlier = {"id": str(uuid.uuid4()), "created_at": "2026-12-01T10:00:00+00:00", "comment": "Wrong file."}
    tables["service_conclusion"].append(conclusion | earlier)
    decision = {"on": "declaration", "subject": "declarations.route", "accepted": False, "reason": "Absent."}
    row = {
        "id": str(uuid.uuid4()),
        "created_at": "2026-12-02T10:00:00+00:00",
        "submission_id": submission["id"],
    }
    tables["service_decision"].append(decision | row | {"reviewer_id": report["reviewer_id"]})
    line = {"at": "2026-12-03T15:00:00+00:00", "action": "review.decided", "subject": submission["id"]}
    content = json.dumps(line | {"details": {"decision": decision}})
    tables["service_event"].append({"number": "13", "content": content, "sha256": ""})
    tables["service_trail"][0]["length"] = "13"


def test_a_report_signed_before_reports_stated_their_decision_shows_its_return(new_site, tmp_path):
    site = new_site()
    site.run("admin", "restore", rewritten(tmp_path / "backup.zip", returned_after_a_changed_mind))
    site.serve()
    page = site.call("", "/verify/2026-JSZJ-STKT-P3YW?lang=en")[1].decode()
    assert 'class="verdict returned"' in page and "Decision of 19 December 2026" in page
    assert "Do not build." in page and "Wrong file." not in page
    (submission,) = site.call(site.run("admin", "token", "contractor"), "/api/submissions")[1]["items"]
    assert [decision["decided_at"] for decision in submission["decisions"]] == ["2026-12-03T10:00:00-05:00"]


def revised(tables, study, state, checked):
    """Add a revision of the stored project, with a check that has ended."""

    def add(table, **values):
        rows = tables[f"service_{table}"]
        rows.append(rows[0] | {"id": str(uuid.uuid4())} | values)
        return rows[-1]["id"]

    upload, number = add("upload"), len(tables["service_submission"]) + 1
    data = base64.b64encode(study).decode()
    add("file", upload_id=upload, job_id=None, entry_id=None, role="input", name="study.yaml", data=data)
    add("job", upload_id=upload, state=checked, verdict=None, message={"fr": "–", "en": "–"})
    return add("submission", upload_id=upload, number=str(number), state=state)


def upgraded(new_site, tmp_path, edit):
    """The revisions, once no check waits."""
    site = new_site()
    site.run("admin", "restore", rewritten(tmp_path / "backup.zip", edit))
    site.serve()
    until(lambda: site.call("", "/healthz")[1] == {"status": "ok", "queued": 0, "running": 0})
    listed = site.call(site.run("admin", "token", "contractor"), "/api/submissions")[1]["items"]
    return sorted(listed, key=lambda submission: submission["number"])


def test_a_waiting_revision_gets_back_the_rejection_that_it_had_cleared(new_site, tmp_path):
    def sent_again(tables):
        first = revised(tables, DECLARING, "replaced", "failed")
        revised(tables, DECLARING, "pending", "failed")
        rejection = {"on": "declaration", "subject": ROUTE, "accepted": False, "reason": "Absent."}
        row = {"id": str(uuid.uuid4()), "created_at": "2026-12-02T10:00:00+00:00", "submission_id": first}
        tables["service_decision"].append(rejection | row | {"reviewer_id": "2"})

    (decision,) = upgraded(new_site, tmp_path, sent_again)[-1]["decisions"]
    assert (decision["accepted"], decision["carried_from"]) == (False, 2)


def test_a_revision_that_an_unusable_upload_had_replaced_waits_again(new_site, tmp_path):
    def displaced(tables):
        revised(tables, DECLARING, "replaced", "queued")
        tables["service_job"][-1]["due_at"] = "2026-01-01T00:00:00+00:00"
        revised(tables, b"project: [", "pending", "unusable")

    states = [submission["state"] for submission in upgraded(new_site, tmp_path, displaced)]
    assert states == ["accepted", "pending", "unusable"]


def test_a_message_that_an_earlier_release_left_in_the_queue_is_read(world):
    from conformite.service._queue import CHECKS, next_job, task

    huey = task(CHECKS).huey
    left = Message(id="1", name="conformite.service._queue.job", args=("the-job",), kwargs={})
    huey.storage.enqueue(huey.serializer.serialize(left))
    assert (next_job(CHECKS), next_job(CHECKS)) == ("the-job", None)
