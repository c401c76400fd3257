"""A database of migration 0002, with more of a past than the stored backup has."""

import json
import uuid
import zipfile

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
