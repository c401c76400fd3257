"""The lists of projects and of revisions."""

from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect

from conformite.service import accounts, projects, register
from conformite.service._http import lang_of
from conformite.service.models import User
from conformite.service.refusals import read
from conformite.service.web._pages import STUDY_ROLES, form, page, paged, posted, render
from conformite.service.web._results import optional_packs
from conformite.service.web._revision import speaks_alone


@page("GET", "POST", roles=STUDY_ROLES)
def project_list(request: HttpRequest, user: User) -> HttpResponseBase:
    def create() -> HttpResponse:
        new = read(projects.NewProject, posted(request, "reference", "name"))
        return redirect("project", projects.create_project(user, new).id)

    listed = paged(request, accounts.visible_projects(user).order_by("-created_at"))
    return form(request, create, lambda error: render(request, "projects", error, projects=listed))


@page("GET", "POST", roles=STUDY_ROLES)
def project(request: HttpRequest, user: User, project_id: UUID) -> HttpResponseBase:
    found = get_object_or_404(accounts.visible_projects(user), id=project_id)

    def submit() -> HttpResponse:
        new = read(
            projects.NewRevision, posted(request, "zone", "note") | {"packs": request.POST.getlist("packs")}
        )
        files = projects.received(request.FILES.getlist("files"))
        return redirect("submission", projects.submit(user, found, files, new, lang_of(request)).id)

    context = {
        "project": found,
        "party": accounts.is_party(user, found),
        "packs": optional_packs(),
        **_listing(request, accounts.visible_submissions(user).filter(project=found).order_by("-number")),
    }
    return form(request, submit, lambda error: render(request, "project", error, **context))


@page("GET", roles=["reviewer"])
def queue(request: HttpRequest, user: User) -> HttpResponse:
    waiting = (
        accounts.visible_submissions(user).filter(state__in=("pending", "signing")).order_by("created_at")
    )
    flagged = (
        accounts.visible_submissions(user)
        .filter(state="accepted", reports__relies_on__state="revoked")
        .distinct()
    )
    doubtful = [
        s
        for s in flagged
        if (r := register.of_reports(s)) and r[0][1].state == "revoked_derogation" and not r[0][1].superseded
    ]
    return render(request, "queue", flagged=doubtful, **_listing(request, waiting))


def _listing(request: HttpRequest, submissions: Any) -> dict[str, Any]:
    listed = paged(request, submissions)
    return {
        "submissions": listed,
        "rows": [(s, projects.latest_check(s.upload), register.of_reports(s)) for s in listed],
        "speaks_alone": speaks_alone,
    }
