"""What a page shows of a job: its progress, or its result with the findings filtered."""

from typing import Any

from django.db.models import prefetch_related_objects
from django.http import HttpRequest
from markupsafe import Markup

from conformite.design import Comparison, Proposal
from conformite.documents import ModelT
from conformite.engine import GRAVITY
from conformite.rulebook import DINEPA, find_pack, shipped_packs
from conformite.service._http import lang_of
from conformite.service.models import File, Job
from conformite.service.projects import brief, latest_check
from conformite.service.web._pages import paged


def optional_packs() -> dict[str, object]:
    return {name: find_pack(name).manifest.title.text() for name in shipped_packs() if name != DINEPA}


def jobs_ahead(job: Job) -> int:
    """Revisions go before self-checks."""
    waiting = Job.objects.filter(state="queued")
    earlier, revisions = waiting.filter(created_at__lt=job.created_at), waiting.exclude(upload__project=None)
    return (earlier & revisions if job.upload.project_id else earlier | revisions).count()


def shown(request: HttpRequest, job: Job) -> dict[str, Any]:
    if job.state != "done":
        return {"job": job, "result": None}
    prefetch_related_objects([job], "files")  # the page asks for several of them
    lang, query = lang_of(request), request.GET
    result, files = brief(job.id, lang), {file.name: file for file in job.files.all()}
    found = [(rule, finding) for rule in result.rules for finding in rule.findings if finding.fact]
    found.sort(key=lambda pair: GRAVITY.index(pair[1].status))
    sought = query.get("element", "").strip().casefold()
    kept = [
        (rule, finding)
        for rule, finding in found
        if query.get("status") in (None, "", finding.status)
        and query.get("rule") in (None, "", rule.id)
        and sought in (finding.element or "").casefold()
    ]
    figures = job.output("figures.{}.html", lang)
    return {
        "job": job,
        "result": result,
        "outputs": files,
        "comparison": _parsed(Comparison, job.output("comparison.{}.json", lang)),
        "figures": Markup(bytes(figures.data).decode() if figures else ""),
        "findings": paged(request, kept),
        "found_rules": {rule.id: rule.title for rule, _ in found},
        "found_statuses": list(dict.fromkeys(finding.status for _, finding in found)),
    }


def proposed(request: HttpRequest, job: Job) -> dict[str, Any]:
    prefetch_related_objects([job], "files")
    files = {file.name: file for file in job.files.all()}
    return {
        "job": job,
        "result": None,
        "check": latest_check(job.upload),
        "outputs": files,
        "proposal": _parsed(Proposal, job.output("proposal.{}.json", lang_of(request))),
    }


def _parsed(model: type[ModelT], file: File | None) -> ModelT | None:
    return model.model_validate_json(bytes(file.data)) if file else None
