"""Projects, submissions and their review."""

from typing import Any, Literal
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from ninja import Body, File, Form, Query, Router, Status, UploadedFile

from conformite.derogations import Decision, Recorded
from conformite.service import accounts, projects, reviews
from conformite.service._http import lang_of
from conformite.service.api import _shapes
from conformite.service.api._calls import Listing, Paging, caller, listing
from conformite.service.models import Submission
from conformite.service.refusals import conflict, read
from conformite.service.reviews import Seen
from conformite.text import Text

router = Router(tags=["submissions"])


def found(request: HttpRequest, submission_id: UUID) -> Submission:
    return get_object_or_404(accounts.visible_submissions(caller(request)), id=submission_id)


@router.get("/projects", response=Listing[_shapes.Project])
def list_projects(request: HttpRequest, paging: Query[Paging]) -> Any:
    return listing(
        accounts.visible_projects(caller(request)).order_by("created_at", "id"), paging, _shapes.project
    )


@router.post("/projects", response={201: _shapes.Project})
def create_project(request: HttpRequest, new: projects.NewProject) -> Any:
    return Status(201, _shapes.project(projects.create_project(caller(request), new)))


@router.get("/submissions", response=Listing[_shapes.Submission])
def list_submissions(
    request: HttpRequest,
    paging: Query[Paging],
    project: str | None = None,
    state: Literal["pending", "signing", "accepted", "returned", "replaced", "unusable"] | None = None,
) -> Any:
    """The oldest first. `state=pending` is the reviewers' queue."""
    wanted = {key: value for key, value in {"project__reference": project, "state": state}.items() if value}
    rows = accounts.visible_submissions(caller(request)).filter(**wanted).order_by("created_at", "id")
    return listing(rows, paging, lambda row: _shapes.submission(row, lang_of(request)))


@router.post("/submissions", response={201: _shapes.Submission})
def submit(
    request: HttpRequest,
    files: File[list[UploadedFile]],
    project: Form[str],
    zone: Form[str] = "",
    packs: Form[list[str]] = [],  # noqa: B006 (django-ninja copies it)
    note: Form[str] = "",
) -> Any:
    """A new revision of the project of that reference: a study and its model, or a zip.

    Poll its `check.state`.
    """
    user, lang = caller(request), lang_of(request)
    owner = get_object_or_404(accounts.visible_projects(user), reference=project)
    new = read(projects.NewRevision, {"zone": zone, "packs": packs, "note": note})
    return Status(
        201, _shapes.submission(projects.submit(user, owner, projects.received(files), new, lang), lang)
    )


@router.get("/submissions/{uuid:submission_id}", response=_shapes.Submission)
def get_submission(request: HttpRequest, submission_id: UUID) -> Any:
    return _shapes.submission(found(request, submission_id), lang_of(request))


@router.get("/submissions/{uuid:submission_id}/result")
def get_result(request: HttpRequest, submission_id: UUID) -> HttpResponse:
    """The JSON of `conformite check`, from the latest check. 409 until that is done."""
    return _output(request, submission_id, "result")


@router.get("/submissions/{uuid:submission_id}/comparison")
def get_comparison(request: HttpRequest, submission_id: UUID) -> HttpResponse:
    """The JSON of `conformite compare`, against the revision before. 409 where there is none."""
    return _output(request, submission_id, "comparison")


def _output(request: HttpRequest, submission_id: UUID, name: str) -> HttpResponse:
    job = projects.latest_check(found(request, submission_id).upload)
    if job is None or not (file := job.output(name + ".{}.json", lang_of(request))):
        raise conflict(Text("The latest check has no such result."))
    return HttpResponse(bytes(file.data), "application/json")


@router.post("/submissions/{uuid:submission_id}/proposal", response={202: _shapes.Check})
def propose(request: HttpRequest, submission_id: UUID, replace_existing: bool = False) -> Any:
    """Ask for the design of `conformite suggest`.

    Repeat the call until it is done; `proposal.zip` holds it.
    """
    upload, lang = found(request, submission_id).upload, lang_of(request)
    return Status(202, _shapes.check(projects.ask_proposal(upload, replace_existing, "", lang), lang))


@router.post("/submissions/{uuid:submission_id}/check", response={202: _shapes.Submission})
def check_again(request: HttpRequest, submission_id: UUID) -> Any:
    """Check the same files again, with the register as it now stands."""
    projects.check_again(found(request, submission_id).upload, lang_of(request))
    return Status(202, get_submission(request, submission_id))


@router.post("/submissions/{uuid:submission_id}/decisions", response=_shapes.Submission)
def decide(
    request: HttpRequest, submission_id: UUID, decisions: Body[list[Recorded]], version: int | None = None
) -> Any:
    """Decisions may be sent as they were read: who made them, and when, is ours to say."""
    bare = [Decision(**decision.model_dump(include=set(Decision.model_fields))) for decision in decisions]
    reviews.decide(caller(request), found(request, submission_id), bare, Seen(version), lang_of(request))
    return get_submission(request, submission_id)


@router.post("/submissions/{uuid:submission_id}/conclusion", response={202: _shapes.Submission})
def conclude(
    request: HttpRequest, submission_id: UUID, verdict: reviews.Verdict, version: int | None = None
) -> Any:
    """Accept or return it.

    It is `signing`, then takes that state, or is `pending` again with `check.message`.
    """
    reviews.conclude(caller(request), found(request, submission_id), verdict, Seen(version), lang_of(request))
    return Status(202, get_submission(request, submission_id))


@router.post("/submissions/{uuid:submission_id}/reopen", response=_shapes.Submission)
def reopen(request: HttpRequest, submission_id: UUID, version: int | None = None) -> Any:
    reviews.reopen(caller(request), found(request, submission_id), Seen(version), lang_of(request))
    return get_submission(request, submission_id)
