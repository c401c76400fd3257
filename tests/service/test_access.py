"""Every route, with every role."""

import re
import uuid

import pytest
from django.db import transaction
from django.urls import get_resolver, resolve

from tests.service.world import PEOPLE, REFERENCE, RULE, SOUND, uploads

# The columns: nobody, contractor, rival, reviewer, approver, both, insider, administrator.
ROLES = [None, *PEOPLE]
LOGIN = "in"
PAGES = """
GET  /                                200 200 200 200 200 200 200 200
POST /                                302 302 302 302 302 302 302 302
GET  /study.xlsx                      200 200 200 200 200 200 200 200
GET  /authority.pem                   200 200 200 200 200 200 200 200
GET  /healthz                         200 200 200 200 200 200 200 200
GET  /verify                          200 200 200 200 200 200 200 200
GET  /verify/{report}                 200 200 200 200 200 200 200 200
GET  /login                           200 200 200 200 200 200 200 200
GET  {self_check}                     200 200 200 200 200 200 200 200
GET  /checks/{job}                    404 302 404 302 302 302 302 404
GET  /checks/{job}/progress           404 200 404 200 200 200 200 404
POST /checks/{job}/proposal           404 302 404 302 302 302 302 404
GET  /files/{input}                   404 200 404 200 200 200 200 404
GET  /files/{output}                  404 200 404 200 200 200 200 404
GET  /files/{attachment}              404 200 404 200 200 200 200 404
GET  /account                          in 200 200 200 200 200 200 200
POST /account/tokens                   in 200 200 200 200 200 200 200
POST /account/tokens/{token}/revoke    in 302 404 404 404 404 404 404
GET  /users                            in 403 403 403 403 403 403 200
POST /users/{user}                     in 403 403 403 403 403 403 302
GET  /audit                            in 403 403 403 403 403 403 200
GET  /projects                         in 200 200 200 200 200 200 403
POST /projects                         in 302 302 403 403 403 302 403
GET  /projects/{project}               in 200 404 200 200 200 200 403
POST /projects/{project}               in 302 404 403 403 403 302 403
GET  /queue                            in 403 403 200 403 200 200 403
GET  /submissions/{s}                  in 200 404 200 200 200 200 403
POST /submissions/{s}#check            in 302 404 302 302 302 302 403
POST /submissions/{s}#decide           in 403 404 302 403 302 403 403
POST /submissions/{s}#accepted         in 403 404 302 403 302 403 403
POST /submissions/{s}#reopen           in 403 404 409 403 409 403 403
GET  /submissions/{s}/derogation?{t}   in 200 404 200 403 200 200 403
POST /submissions/{s}/derogation?{t}   in 302 404 302 403 302 302 403
GET  /derogations                      in 200 200 200 200 200 200 403
GET  /derogations.xlsx                 in 200 200 200 200 200 200 403
GET  /derogations/{asked}              in 200 404 200 200 200 200 403
POST /derogations/{asked}#attach       in 302 404 403 403 403 302 403
POST /derogations/{asked}#grant        in 403 404 403 422 422 403 403
POST /derogations/{asked}#refuse       in 403 404 403 302 302 403 403
POST /derogations/{granted}#revoke     in 403 404 403 302 302 403 403
POST /logout                          302 302 302 302 302 302 302 302
"""
API = """
GET    /api/openapi.json                     200 200 200 200 200 200 200 200
GET    /api/projects                         401 200 200 200 200 200 200 200
POST   /api/projects                         401 201 201 403 403 403 201 403
GET    /api/submissions                      401 200 200 200 200 200 200 200
UPLOAD /api/submissions                      401 201 404 403 403 403 201 404
GET    /api/submissions/{s}                  401 200 404 200 200 200 200 404
GET    /api/submissions/{s}/result           401 200 404 200 200 200 200 404
GET    /api/submissions/{s}/comparison       401 409 404 409 409 409 409 404
POST   /api/submissions/{s}/proposal         401 202 404 202 202 202 202 404
POST   /api/submissions/{s}/check            401 202 404 202 202 202 202 404
POST   /api/submissions/{s}/decisions        401 403 404 200 403 200 403 404
POST   /api/submissions/{s}/conclusion       401 403 404 202 403 202 403 404
POST   /api/submissions/{s}/reopen           401 403 404 409 403 409 403 404
GET    /api/derogations                      401 200 200 200 200 200 200 200
POST   /api/derogations                      401 201 404 201 403 201 201 404
GET    /api/derogations.xlsx                 401 200 200 200 200 200 200 200
GET    /api/derogations/statistics           401 200 200 200 200 200 200 200
GET    /api/derogations/{asked}              401 200 404 200 200 200 200 404
UPLOAD /api/derogations/{asked}/attachments  401 200 404 403 403 403 200 404
POST   /api/derogations/{asked}/grant        401 403 404 403 422 422 403 404
POST   /api/derogations/{asked}/refuse       401 403 404 403 200 200 403 404
POST   /api/derogations/{granted}/revoke     401 403 404 403 200 200 403 404
GET    /api/files/{input}                    401 200 404 200 200 200 200 404
GET    /api/files/{attachment}               401 200 404 200 200 200 200 404
GET    /api/verify/{report}                  401 200 200 200 200 200 200 200
DELETE /api/token                            401 204 204 204 204 204 204 204
"""


def rows(table):
    return [line.split() for line in table.strip().splitlines()]


@pytest.fixture
def names(world):
    """The revision is waiting again, and its latest result is the one that fails."""
    from conformite.service.models import Submission, Token, User

    Submission.objects.update(state="pending")
    first = world.fail_again()
    return {
        "report": world.report["number"],
        "self_check": world.self_check,
        "job": first.id,
        "input": first.upload.files.get(role="input").id,
        "output": world.report["url"].split("/")[-1],
        "attachment": world.attachment.split("/")[-1],
        "token": Token.objects.get(user__username="contractor").id,
        "user": User.objects.get(username="rival").id,
        "project": world.project,
        "s": world.submission,
        "t": f"rule={RULE}&fact=flow_pressure_bar&comparison=at_least",
        "asked": world.requested,
        "granted": world.granted,
    }


def undone(request):
    with transaction.atomic():
        response = request()
        transaction.set_rollback(True)
    return response


@pytest.mark.parametrize("role", ROLES)
def test_every_page_admits_only_its_roles(world, names, role):
    client, found, expected = world.browser(role), {}, {}
    for method, route, *statuses in rows(PAGES):
        path, _, action = route.format(**names).partition("#")
        values = {"action": action, "name": "N", "reference": "R", "reason": "Why", "ground": "Why"}
        values["files"] = uploads({"s.yaml": SOUND})
        response = undone(lambda: client.get(path) if method == "GET" else client.post(path, values))  # noqa: B023
        to_login = response.get("Location", "").startswith("/login")
        found[method, route], expected[method, route] = (
            LOGIN if to_login else str(response.status_code),
            statuses[ROLES.index(role)],
        )
        if role in (None, "rival", "administrator") and route != "{self_check}" and not response.streaming:
            assert b"Secret block" not in response.content
    assert found == expected


@pytest.mark.parametrize("role", ROLES)
def test_every_call_admits_only_its_roles(world, names, role):
    bodies = {
        "projects": {"reference": "R", "name": "N"},
        "decisions": [],
        "conclusion": {"outcome": "accepted"},
        "derogations": {"submission": world.submission, "rule": RULE, "reason": "Why"},
    }
    found, expected = {}, {}
    for method, route, *statuses in rows(API):
        options = {
            "POST": {"values": bodies.get(route.split("/")[-1], {"reason": "Why"})},
            "UPLOAD": {"values": {"project": REFERENCE}, "files": {"s.yaml": SOUND}},
        }.get(method, {"method": method})
        response = undone(lambda: world.call(role, route.format(**names), **options))  # noqa: B023
        found[method, route], expected[method, route] = str(response.status_code), statuses[ROLES.index(role)]
        if role in (None, "rival", "administrator"):
            assert REFERENCE.encode() not in response.getvalue()
    assert found == expected


def test_the_tables_above_leave_no_route_out(world, names):
    def routes(patterns, prefix=""):
        for pattern in patterns:
            route = prefix + str(pattern.pattern)
            yield from routes(pattern.url_patterns, route) if hasattr(pattern, "url_patterns") else [route]

    tried = {resolve(re.split("[#?]", row[1].format(**names))[0]).route for row in rows(PAGES) + rows(API)}
    assert set(routes(get_resolver().url_patterns)) - tried == {"api/"}
    spec = world.api(None, "/openapi.json")
    assert sum(map(len, spec["paths"].values())) == len(rows(API)) - 2  # itself, and a second file


def test_what_is_anothers_looks_like_what_does_not_exist(world):
    for route in ("/submissions/", "/api/submissions/"):
        client = world.browser("rival", headers={"Authorization": f"Bearer {world.tokens['rival']}"})
        theirs, absent = (client.get(f"{route}{name}") for name in (world.submission, uuid.uuid4()))
        assert (theirs.status_code, theirs.content) == (404, absent.content)


def test_a_session_does_not_open_the_api_nor_a_token_the_pages(world):
    assert world.browser("reviewer").get("/api/submissions").status_code == 401
    bearer = {"Authorization": f"Bearer {world.tokens['reviewer']}"}
    assert world.browser(headers=bearer).get("/queue").status_code == 302


def test_a_revoked_token_or_a_disabled_account_gets_401(world):
    from conformite.service.models import User

    world.call("reviewer", "/token", method="DELETE")
    signed_in, rival = world.browser("rival"), User.objects.get(username="rival")
    assert (
        world.browser("administrator")
        .post(f"/users/{rival.id}", {"organisation": "Autre Bureau"})
        .status_code
        == 302
    )
    assert [world.call(name, "/submissions").status_code for name in ("reviewer", "rival", "approver")] == [
        401,
        401,
        200,
    ]
    assert signed_in.get("/projects").url.startswith("/login")
