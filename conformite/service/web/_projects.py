"""The pages of projects, revisions and their review."""

from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect

from conformite._check import today
from conformite._errors import InputError
from conformite._result import Result
from conformite.derogations._requests import waivable
from conformite.service import (
    _access,
    _decisions,
    _derogations,
    _projects,
    _register,
    _reviews,
    _standing,
    _uploads,
)
from conformite.service._refusals import read
from conformite.service.models import Conclusion, Submission, User
from conformite.service.web import _review_form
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
        "speaks_alone": _speaks_alone,
    }


def _show(request: HttpRequest, user: User, found: Submission, error: InputError | None) -> HttpResponse:
    if error:
        found.refresh_from_db()  # what the failed request changed in it was rolled back
    job = _projects.latest_check(found.upload)
    assert job, "a revision is saved with its first job"
    context = shown(request, job)
    done = _projects.latest_check(found.upload, state="done")
    known = _projects.brief(done.id, lang_of(request)) if done else None  # also while another check runs
    reports = _standings(found)
    return render(
        request,
        "submission",
        error,
        typed=_review_form.typed(request, found),
        submission=found,
        waiting=found.project.submissions.filter(state="pending").first(),
        inputs=found.upload.files.filter(role="input"),
        reports=reports,
        muted=not _speaks_alone(found, reports) or _has_expired(known),
        conclusions=found.conclusions.order_by("-created_at"),
        last_word=Conclusion.objects.filter(
            submission__project=found.project, submission__number__lt=found.number, report__isnull=False
        )
        .order_by("submission__number", "created_at")
        .last(),
        entries=list(map(_register.row, _register.filtered(found.project.entries.all(), _register.Filter()))),
        reviewing=_reviews.may_review(user, found),
        known=known,
        subjects=_decisions.subjects(known) if known else {},
        decisions={decision.subject: decision for decision in _decisions.recorded(found.decisions.all())},
        lapsed=_decisions.lapsed_rejections(found, known) if known and found.state == "pending" else [],
        waivable=waivable if _derogations.may_request(user, found) else lambda _: [],
        **context,
    )


def _speaks_alone(submission: Submission, reports: list[tuple[Any, _standing.Standing]]) -> bool:
    """Whether its verdict is all that there is to say. Otherwise a passing one is not shown in green."""
    return submission.state == "pending" and not reports


def _has_expired(result: Result | None) -> bool:
    return any(
        use.used and use.derogation.last_day < today() for use in (result.derogations if result else ())
    )


@page("GET", "POST", roles=STUDY_ROLES)
def submission(request: HttpRequest, user: User, submission_id: UUID) -> HttpResponseBase:
    found, lang = get_object_or_404(_access.submissions(user), id=submission_id), lang_of(request)

    def act() -> HttpResponse:
        seen = _review_form.seen(request)
        _review_form.keep(request, found)
        match action := request.POST.get("action"):
            case "check":
                _projects.check_again(found.upload, lang)
            case "decide":
                _reviews.decide(user, found, _review_form.decisions(request), seen, lang)
            case "reopen":
                _reviews.reopen(user, found, seen, lang)
            case _:
                verdict = read(_reviews.Verdict, {"outcome": action, **posted(request, "comment")})
                _reviews.conclude(user, found, verdict, seen, lang, _review_form.decisions(request))
                _review_form.keep(request, found, sent=True)
        return redirect("submission", found.id)

    return form(request, act, lambda error: _show(request, user, found, error))
