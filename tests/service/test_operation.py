"""Real processes: a server, workers that die, and backups."""

import json
import re
import subprocess
import zipfile
from pathlib import Path

from tests.service.processes import until
from tests.service.world import REFERENCE, RULE, SOUND, WEAK
from tests.studies import ROOT


def opened(site):
    token = site.token("contractor", "--organisation", "Eau Claire")
    assert site.call(token, "/api/projects", {"reference": REFERENCE, "name": "Block"})[0] == 201
    return token


def submit(site, token, study):
    status, body = site.call(token, "/api/submissions", {"project": REFERENCE}, {"study.yaml": study})
    assert status == 201
    return f"/api/submissions/{body['id']}"


def reaches(site, token, path, state):
    return until(lambda: (found := site.call(token, path)[1])["check"]["state"] == state and found)


def test_a_job_outlives_its_worker_and_its_server_and_two_workers_share_the_rest(new_site):
    site = new_site()
    server = site.serve("--workers", 0, "--lease-seconds", 3)
    token = opened(site)
    first = submit(site, token, SOUND)
    doomed = site.start("worker", "--lease-seconds", 3)
    reaches(site, token, first, "running")
    doomed.kill(), server.kill()
    site.serve("--workers", 0, "--lease-seconds", 3)
    assert site.call(token, first)[1]["check"]["verdict"] is None
    workers = [site.start("worker", "--lease-seconds", 3) for _ in range(2)]
    paths = [first, submit(site, token, WEAK), submit(site, token, SOUND)]
    verdicts = [reaches(site, token, path, "done")["check"]["verdict"] for path in paths]
    assert verdicts == ["compliant", "non_compliant", "compliant"]
    site.stop()
    assert sorted(worker.log.read_text().count("compliant") for worker in workers) == [1, 2]
    assert [worker.returncode for worker in workers] == [0, 0]


def test_a_backup_of_a_running_service_restores_whole(new_site, tmp_path):
    site, other, backup = new_site(), new_site(), tmp_path / "backup.zip"
    site.serve()
    token, approver = opened(site), site.token("approver", "--role", "approver")
    path = submit(site, token, WEAK)
    before = reaches(site, token, path, "done")
    entry = site.call(token, "/api/derogations", {"submission": before["id"], "rule": RULE, "reason": "Why"})[
        1
    ]
    entry = site.call(approver, f"/api/derogations/{entry['id']}/grant", {"last_day": "2099-01-01"})[1]
    site.run("admin", "backup", backup)
    assert backup.stat().st_mode & 0o077 == 0

    with zipfile.ZipFile(tmp_path / "other.zip", "w") as archive:
        archive.writestr("backup.json", json.dumps({"format": 1, "migration": "9999_later"}))
    assert "later version" in other.run("admin", "restore", tmp_path / "other.zip", code=2)
    other.run("admin", "restore", backup)
    assert "empty" in other.run("admin", "restore", backup, code=2)
    assert other.run("admin", "audit") == site.run("admin", "audit")
    (listed,) = json.loads(other.run("derogation", "list", "--state", "granted", "--format", "json"))[
        "derogations"
    ]
    assert listed["granted"] == entry["granted"]
    other.serve("--lease-seconds", 3)
    for address in ("/authority.pem", entry["files"][0]["url"], before["files"][0]["url"]):
        assert other.call(token, address) == site.call(token, address)
    other.call(token, path + "/check", {})
    until(lambda: other.call(token, path)[1]["check"]["verdict"] == "compliant_with_derogations")
    other.token("second", "--role", "reviewer")


def test_a_new_service_has_no_account_and_other_commands_make_no_service(new_site):
    site = new_site()
    assert "conformite serve" in site.run("derogation", "list", code=2)
    server = site.serve()
    assert "No account yet" in server.log.read_text()
    assert site.call("", "/healthz") == (200, {"status": "ok", "queued": 0, "running": 0})
    assert site.call("admin", "/api/submissions")[0] == 401
    assert "not available" in site.run("serve", "--port", site.url.rpartition(":")[2], code=2)


def test_the_manual_s_first_steps_and_calls_work(new_site, tool):
    site = new_site()
    site.run("admin", "user", "NAME")
    site.serve()
    token = site.token("firm", "--organisation", "Firm")
    (block,) = re.findall(r"```sh\n(.*?)```", (ROOT / "docs" / "api.md").read_text(encoding="utf-8"), re.S)
    environment = {"URL": site.url, "TOKEN": token, "PATH": str(Path(tool("curl")).parent)}
    subprocess.run([tool("bash"), "-ec", block], cwd=ROOT, env=environment, check=True, capture_output=True)
    (submission,) = site.call(token, "/api/submissions")[1]["items"]
    assert {file["name"] for file in submission["files"]} == {"study.yaml", "network.inp"}


def test_the_stored_backup_of_format_1_restores_and_serves(new_site):
    site, stored = new_site(), ROOT / "tests" / "stored" / "1"
    site.run("admin", "restore", stored / "backup.zip")
    site.run("admin", "audit", "--expect", "90c0ee4072f12044ea92b0e1f3ab1067931bd2eabafd00b60eb3fe34a3d1d9e6")
    site.serve()
    token = site.run("admin", "token", "contractor")
    (submission,) = site.call(token, "/api/submissions")[1]["items"]
    (report,) = submission["reports"]
    assert (submission["state"], report["number"]) == ("accepted", "2026-JSZJ-STKT-P3YW")
    assert (report["outcome"], report["in_force"], report["scope"]) == ("accepted", True, ["indoor"])
    public = site.call("", f"/verify/{report['number']}?lang=en")[1].decode()
    assert "Study accepted" in public and "gives only the calculation’s verdict" in public
    assert site.call(token, report["url"])[1] == (stored / "report.pdf").read_bytes()
    assert [entry["state"] for entry in site.call(token, "/api/derogations")[1]["items"]] == ["granted"]
