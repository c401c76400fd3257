import datetime

import pytest
from django.utils import timezone

from conformite.service import CONFIG
from tests.service.processes import PASSWORD
from tests.service.world import REFERENCE, SOUND, uploads, work


def test_a_form_needs_its_csrf_token(world):
    client = world.browser("contractor", enforce_csrf_checks=True)
    values = {"reference": "R", "name": "N"}
    assert client.post("/projects", values).status_code == 403
    client.get("/projects")
    values["csrfmiddlewaretoken"] = client.cookies["csrftoken"].value
    assert client.post("/projects", values, headers={"Origin": "http://elsewhere.invalid"}).status_code == 403
    assert client.post("/projects", values).status_code == 302


def test_pages_have_a_policy_and_files_are_never_shown_inline(world):
    client = world.browser("contractor")
    for path in ("/", "/absent"):
        assert "default-src 'none'; script-src 'self'" in client.get(path)["Content-Security-Policy"]
    file = client.get(world.attachment.removeprefix("/api"))
    assert (file["Content-Type"], file["X-Content-Type-Options"]) == ("application/octet-stream", "nosniff")
    assert file["Content-Disposition"].startswith("attachment")
    assert client.get("/", headers={"Host": "elsewhere.invalid"}).status_code == 400
    assert client.get("/verify?number=%00").status_code == 400


def test_failed_logins_lock_out_one_address_for_one_account(world):
    def login(name, password, address="10.0.0.1"):
        return world.browser(REMOTE_ADDR=address).post(
            "/login?next=//elsewhere.invalid", {"username": name, "password": password}
        )

    assert [login("reviewer", "wrong").status_code for _ in range(6)] == [401] * 5 + [429]
    assert login("Reviewer", PASSWORD).status_code == 429
    assert (login("reviewer", PASSWORD, "10.0.0.2").url, login("approver", PASSWORD).url) == (
        "/queue",
        "/derogations",
    )


def test_a_weak_password_is_refused_in_the_users_language(world):
    values = {"username": "new", "full_name": "Kept", "password": "short"}
    page = world.browser("administrator").post("/users?lang=fr", values)
    assert page.status_code == 422 and "trop court" in page.text and 'value="Kept"' in page.text


def test_self_checks_are_rationed_and_can_be_turned_off(world, monkeypatch):
    def send(address):
        return world.browser(REMOTE_ADDR=address).post("/", {"files": uploads({"s.yaml": SOUND})}).status_code

    monkeypatch.setattr(CONFIG, "self_checks_per_hour", 2)
    assert [send(address) for address in ("fd00::1", "fd00::2", "fd00::3", "10.0.0.9")] == [
        302,
        302,
        429,
        302,
    ]
    monkeypatch.setattr(CONFIG, "self_check", False)
    assert send("10.0.0.8") == 404 and "Self-check" not in world.browser().get("/").text


def test_an_upload_too_large_is_refused(world, monkeypatch):
    monkeypatch.setattr(CONFIG, "upload_mb", 1)
    for size in (1_000_001, 2_000_000):
        assert (
            "1 MB"
            in world.api("contractor", "/submissions", {"project": REFERENCE}, 413, {"a.inp": bytes(size)})[
                "detail"
            ]
        )
        assert world.browser().post("/", {"files": uploads({"a.inp": bytes(size)})}).status_code == 413


def test_a_pack_is_never_a_folder_of_the_server(world):
    world.api(
        "contractor",
        "/submissions",
        {"project": REFERENCE, "packs": "rules/dinepa-4.2.3"},
        422,
        {"s.yaml": SOUND},
    )


def test_a_self_check_expires_with_its_files(world):
    from conformite.service.jobs._worker import clear_expired
    from conformite.service.models import File, Upload

    own, client = File.objects.filter(upload__project=None, entry=None), world.browser()
    paths, others = (
        [world.self_check, f"/files/{own.get(name='report.pdf').id}"],
        File.objects.count() - own.count(),
    )
    assert [client.get(path).status_code for path in paths] == [200, 200]
    Upload.objects.filter(project=None).update(expires_at=timezone.now() - datetime.timedelta(seconds=1))
    assert [client.get(path).status_code for path in paths] == [404, 404]
    clear_expired()
    assert (own.count(), File.objects.count()) == (0, others)


def test_users_text_stays_text(world):
    text = "<td><img src=x>{{7*7}}"
    world.api("contractor", "/projects", {"reference": text, "name": text}, 201)
    address = (
        world.browser()
        .post("/", {"files": uploads({"s.yaml": f"project: {{name: A, zone: '{text}'}}".encode()})})
        .url
    )
    work()
    for path in ("/projects", address, f"/derogations?project={text}"):
        page = world.browser("contractor").get(path).text
        assert "<img" not in page and "&lt;td&gt;&lt;img src=x&gt;{{7*7}}" in page


@pytest.mark.parametrize(
    ("limit", "value", "said"),
    [("job_seconds", 0, "more than 0 s"), ("job_memory_mb", 60, "60 MB of memory")],
)
def test_a_check_beyond_its_limits_is_stopped_and_can_run_again(world, monkeypatch, limit, value, said):
    with monkeypatch.context() as patch:
        patch.setattr(CONFIG, limit, value)
        submission = world.submit(SOUND)
        work()
    check = world.state(submission)["check"]
    assert (check["state"], check["verdict"]) == ("failed", None) and said in check["message"]
    assert world.api("contractor", f"/submissions/{submission}/check", {}, 202)["check"]["state"] == "queued"


@pytest.mark.parametrize("by", ["the administrator", "the operator", "its owner"])
def test_a_new_password_ends_the_accounts_tokens_and_logins(world, cli, monkeypatch, by):
    from conformite.cli import _admin
    from conformite.service.models import User

    elsewhere, own, new = world.browser("rival"), world.browser("rival"), "vanne-de-vidange-77"
    if by == "the administrator":
        address = f"/users/{User.objects.get(username='rival').id}"
        values = {"organisation": "Autre Bureau", "active": "on"}
        world.browser("administrator").post(address, values)
        assert world.call("rival", "/projects").status_code == 200
        world.browser("administrator").post(address, values | {"password": new})
    elif by == "the operator":
        monkeypatch.setattr(_admin, "open_service", lambda **_: None)
        monkeypatch.setattr(_admin, "_password", lambda: new)
        assert cli("admin", "password", "rival").code == 0
    else:
        own.post("/account", {"current": PASSWORD, "password": new})
        assert own.get("/projects").status_code == 200
    assert [world.call(name, "/projects").status_code for name in ("rival", "contractor")] == [401, 200]
    assert elsewhere.get("/projects").url.startswith("/login")
