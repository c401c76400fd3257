"""The pages of projects, revisions and their review."""

from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect

from conformite._errors import InputError, Problem
from conformite.derogations._requests import waivable
from conformite.derogations._review import Decision
from conformite.service import _access, _derogations, _projects, _register, _reviews, _standing, _uploads
from conformite.service._refusals import read
from conformite.service.models import Submission, User
from conformite.service.web._pages import form, lang_of, page, paged, posted, render
from conformite.service.web._results import optional_packs, shown

STUDY_ROLES = ("contractor", "reviewer", "approver")


@page("GET", "POST", roles=STUDY_ROLES)
def projects(request: HttpRequest, user: User) -> HttpResponseBase:
    def create() -> HttpResponse:
        new = read(_projects.NewProject, posted(request, "reference", "name"))
        return redirect("project", _projects.create_project(user, new).id)

    listed = paged(request, _access.projects(user).order_by("-created_at"))
    return form(request, create, lambda error: render(request, "projects", error, projects=listed))


@page("GET", "POST", roles=STUDY_ROLES)
def project(request: HttpRequest, user: User, project_id: UUID) -> HttpResponseBase:
    found = get_object_or_404(_access.projects(user), id=project_id)

    def submit() -> HttpResponse:
        new = read(
            _projects.NewRevision, posted(request, "zone", "note") | {"packs": request.POST.getlist("packs")}
        )
        files = _uploads.received(request.FILES.getlist("files"))
        return redirect("submission", _projects.submit(user, found, files, new, lang_of(request)).id)

    context = {
        "project": found,
        "party": _access.is_party(user, found),
        "packs": optional_packs(),
        **_listing(request, _access.submissions(user).filter(project=found).order_by("-number")),
    }
    return form(request, submit, lambda error: render(request, "project", error, **context))


@page("GET", roles=["reviewer"])
def queue(request: HttpRequest, user: User) -> HttpResponse:
    waiting = _access.submissions(user).filter(state__in=("pending", "signing")).order_by("created_at")
    flagged = (
        _access.submissions(user).filter(state="accepted", reports__relies_on__state="revoked").distinct()
    )
    doubtful = [
        s
        for s in flagged
        if (r := _standings(s)) and r[0][1].state == "revoked_derogation" and not r[0][1].superseded
    ]
    return render(request, "queue", flagged=doubtful, **_listing(request, waiting))


def _standings(submission: Submission) -> list[tuple[Any, _standing.Standing]]:
    return [(report, _standing.of_report(report)) for report in submission.reports.order_by("-created_at")]


def _listing(request: HttpRequest, submissions: Any) -> dict[str, Any]:
    listed = paged(request, submissions)
    return {
        "submissions": listed,
        "rows": [(s, _projects.latest_check(s.upload), _standings(s)) for s in listed],
    }


def _show(request: HttpRequest, user: User, found: Submission, error: InputError | None) -> HttpResponse:
    job = _projects.latest_check(found.upload)
    assert job, "a revision is saved with its first job"
    context = shown(request, job)
    result = context["result"]
    return render(
        request,
        "submission",
        error,
        submission=found,
        waiting=found.project.submissions.filter(state="pending").first(),
        inputs=found.upload.files.filter(role="input"),
        reports=_standings(found),
        conclusions=found.conclusions.order_by("-created_at"),
        entries=list(map(_register.row, _register.filtered(found.project.entries.all(), _register.Filter()))),
        reviewing=_reviews.may_review(user, found),
        subjects=_reviews.subjects(result) if result else {},
        decisions={decision.subject: decision for decision in found.decisions.all()},
        waivable=waivable if _derogations.may_request(user, found) else lambda _: [],
        **context,
    )


@page("GET", "POST", roles=STUDY_ROLES)
def submission(request: HttpRequest, user: User, submission_id: UUID) -> HttpResponseBase:
    found, lang = get_object_or_404(_access.submissions(user), id=submission_id), lang_of(request)

    def act() -> HttpResponse:
        match action := request.POST.get("action"):
            case "check":
                _projects.check_again(found.upload, lang)
            case "decide":
                _reviews.decide(user, found, _decisions(request), lang)
            case "reopen":
                _reviews.reopen(user, found, lang)
            case _:
                verdict = read(_reviews.Verdict, {"outcome": action, **posted(request, "comment")})
                _reviews.conclude(user, found, verdict, lang, _decisions(request))
        return redirect("submission", found.id)

    return form(request, act, lambda error: _show(request, user, found, error))


def _decisions(request: HttpRequest) -> list[Decision]:
    decisions, problems = [], []
    for key, answer in request.POST.items():
        on, _, subject = key.partition(":")
        if on in ("rule", "declaration") and answer:
            reason = request.POST.get(f"reason:{subject}") or None
            try:
                decisions.append(
                    read(
                        Decision,
                        {"on": on, "subject": subject, "accepted": answer == "yes", "reason": reason},
                    )
                )
            except InputError as error:
                problems += [
                    Problem(problem.message, subject, field=problem.field) for problem in error.problems
                ]
    if problems:
        raise InputError(*problems)
    return decisions
