"""The pages that need no account."""

from functools import cache
from uuid import UUID

from django.db import DatabaseError
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.shortcuts import redirect

from conformite._errors import InputError
from conformite.rulebook import declarable_rows
from conformite.service import accounts, office, projects, register
from conformite.service._config import CONFIG
from conformite.service._http import download, lang_of
from conformite.service.accounts import client
from conformite.service.models import Job
from conformite.service.refusals import read, wrong
from conformite.service.web import _words
from conformite.service.web._pages import form, page, render, visitor
from conformite.service.web._results import jobs_ahead, optional_packs, proposed, shown
from conformite.study.workbook import write_workbook
from conformite.text import Lang, Text


@page("GET", "POST")
def home(request: HttpRequest) -> HttpResponseBase:
    def upload() -> HttpResponse:
        if not CONFIG.self_check:
            raise Http404
        options = read(
            projects.Options, {"zone": request.POST.get("zone"), "packs": request.POST.getlist("packs")}
        )
        files = projects.received(request.FILES.getlist("files"))
        return redirect("check", projects.self_check(files, options, client(request), lang_of(request)).id)

    return form(request, upload, lambda error: render(request, "home", error, packs=optional_packs()))


@cache
def _blank(lang: Lang) -> bytes:
    return write_workbook({}, lang, declarable_rows())


@page("GET")
def workbook(request: HttpRequest) -> HttpResponseBase:
    return download("study.xlsx", _blank(lang_of(request)))


@page("GET")
def check(request: HttpRequest, job_id: UUID) -> HttpResponse:
    job = accounts.visible_job(visitor(request), job_id)
    if job.kind == "proposal":
        return render(request, "proposal", **proposed(request, job))
    if job.upload.project_id:
        return redirect("submission", job.upload.submission.id)
    return render(request, "check", **shown(request, job))


@page("POST")
def propose(request: HttpRequest, job_id: UUID) -> HttpResponse:
    upload, replace = (
        accounts.visible_job(visitor(request), job_id).upload,
        "replace_existing" in request.POST,
    )
    return redirect("check", projects.ask_proposal(upload, replace, client(request), lang_of(request)).id)


@page("GET")
def progress(request: HttpRequest, job_id: UUID) -> HttpResponse:
    job = accounts.visible_job(visitor(request), job_id)
    said = _words.STATES.get(job.stage) or _words.STATES[job.state]
    if job.state == "queued":
        said = Text("{s} ({n} ahead)", s=said, n=jobs_ahead(job))
    return JsonResponse({"waiting": job.waiting, "text": said.render(lang_of(request))})


@page("GET")
def file(request: HttpRequest, file_id: UUID) -> HttpResponseBase:
    found = accounts.visible_file(visitor(request), file_id)
    return download(found.name, bytes(found.data))


@page("GET", "POST")
def verify(request: HttpRequest, number: str = "") -> HttpResponseBase:
    number = number or request.GET.get("number", "")

    def answer(found: register.Standing | None, by_file: bool) -> HttpResponse:
        response = render(request, "verify", asked=True, found=found, by_file=by_file)
        response.status_code = 200 if found else 404
        return response

    def examine() -> HttpResponse:
        if not (given := request.FILES.getlist("file")):
            raise wrong("files", Text("Attach the PDF."))
        return answer(register.by_content(given[0].read()), by_file=True)

    def show(error: InputError | None) -> HttpResponse:
        if number and not error:
            return answer(register.by_number(number), by_file=False)
        return render(request, "verify", error, asked=False)

    return form(request, examine, show)


@page("GET")
def certificate(_request: HttpRequest) -> HttpResponseBase:
    return download("authority.pem", office.certificate())


@page("GET")
def health(_request: HttpRequest) -> HttpResponse:
    try:
        counts = {state: Job.objects.filter(state=state).count() for state in ("queued", "running")}
    except DatabaseError:
        return JsonResponse({"status": "no database"}, status=503)
    return JsonResponse({"status": "ok", **counts})
