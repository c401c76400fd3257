"""The page of a revision and of its review."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect

from conformite._clock import today
from conformite._errors import InputError
from conformite.derogations import expired, waivable
from conformite.design import lapsed_rejections
from conformite.service import accounts, projects, register, reviews
from conformite.service._http import lang_of
from conformite.service.models import Conclusion, Report, Submission, User
from conformite.service.refusals import read
from conformite.service.web import _review_form
from conformite.service.web._pages import STUDY_ROLES, form, page, posted, render
from conformite.service.web._results import shown


def _show(request: HttpRequest, user: User, found: Submission, error: InputError | None) -> HttpResponse:
    if error:
        found.refresh_from_db()  # what the failed request changed in it was rolled back
    job = projects.latest_check(found.upload)
    assert job, "a revision is saved with its first job"
    context = shown(request, job)
    done = projects.latest_check(found.upload, state="done")
    known = projects.brief(done.id, lang_of(request)) if done else None  # also while another check runs
    reports = register.of_reports(found)
    draft = _review_form.draft(request, found)
    return render(
        request,
        "submission",
        error,
        typed=draft.fields,
        overtaken=draft.overtaken,
        unsent=draft.decisions,
        submission=found,
        waiting=found.project.submissions.filter(state="pending").first(),
        inputs=found.upload.files.filter(role="input"),
        reports=reports,
        muted=not speaks_alone(found, reports) or bool(known and expired(known.derogations, today())),
        conclusions=found.conclusions.order_by("-created_at"),
        last_word=_earlier_conclusion(found),
        entries=list(map(register.row, register.filtered(found.project.entries.all(), register.Filter()))),
        reviewing=reviews.may_review(user, found),
        known=known,
        subjects=reviews.subjects(known) if known else {},
        decisions={decision.subject: decision for decision in reviews.recorded(found.decisions.all())},
        lapsed=lapsed_rejections(known, reviews.last_words(found)) if known else (),
        waivable=waivable if register.may_request(user, found) else lambda _: [],
        **context,
    )


def speaks_alone(submission: Submission, reports: list[tuple[Report, register.Standing]]) -> bool:
    """Whether its verdict is all that there is to say. Otherwise a passing one is not shown in green."""
    return submission.state == "pending" and not reports


def _earlier_conclusion(submission: Submission) -> Conclusion | None:
    """The last on an earlier revision that could be read."""
    signed = Conclusion.objects.filter(submission__project=submission.project, report__isnull=False)
    return (
        signed.filter(submission__number__lt=submission.number)
        .order_by("submission__number", "created_at")
        .last()
    )


@page("GET", "POST", roles=STUDY_ROLES)
def submission(request: HttpRequest, user: User, submission_id: UUID) -> HttpResponseBase:
    found, lang = get_object_or_404(accounts.visible_submissions(user), id=submission_id), lang_of(request)

    def act() -> HttpResponse:
        seen = _review_form.seen(request)
        _review_form.keep(request, found)
        match action := request.POST.get("action"):
            case "check":
                projects.check_again(found.upload, lang)
            case "decide":
                reviews.decide(user, found, _review_form.decisions(request), seen, lang)
            case "reopen":
                reviews.reopen(user, found, seen, lang)
            case _:
                verdict = read(reviews.Verdict, {"outcome": action, **posted(request, "comment")})
                reviews.conclude(user, found, verdict, seen, lang, _review_form.decisions(request))
                _review_form.keep(request, found, sent=True)
        return redirect("submission", found.id)

    return form(request, act, lambda error: _show(request, user, found, error))
