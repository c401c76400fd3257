"""The accepted projects under today's rules. It only reads."""

import datetime
from typing import Literal

from django.db.models import OuterRef, Subquery
from django.utils import timezone
from pydantic import Field

from conformite._errors import InputError
from conformite.documents import Frozen
from conformite.engine import PASSING, Verdict
from conformite.service._sandbox import run_limited
from conformite.service.models import Conclusion, File, Report
from conformite.service.work import OUTCOME, RecheckOrder, Today, judge_today, worded
from conformite.text import Lang


class Accepted(Frozen):
    """A project's last accepted revision, and its report."""

    project: str
    name: str
    organisation: str
    revision: int
    report: str
    issued_on: datetime.date
    verdict_then: Verdict


class Rechecked(Today, Accepted):
    """An accepted project, then and today."""


class Rechecks(Frozen):
    format: Literal[1] = 1
    accepted: int
    projects: tuple[Rechecked, ...] = Field(description="Those that today's rules would not pass.")
    unchecked: tuple[Rechecked, ...] = Field(description="Those that could not be judged again.")


def recheck(lang: Lang) -> Rechecks:
    reports, failing, unchecked = _accepted_reports(), [], []
    for report in reports:
        then, file = _accepted(report), File.objects.get(id=report.file_id)
        try:
            files = run_limited(judge_today, RecheckOrder(report.number, bytes(file.data), lang))
        except InputError as error:
            unchecked.append(Rechecked(**dict(then), problems=worded(error, lang)))
            continue
        today = Today.model_validate_json(files[OUTCOME])
        if today.verdict_now not in PASSING:
            failing.append(Rechecked(**dict(then), **dict(today)))
    return Rechecks(accepted=len(reports), projects=tuple(failing), unchecked=tuple(unchecked))


def _accepted_reports() -> list[Report]:
    """One for each project. An acceptance stands until that very revision is returned."""
    conclusions = Conclusion.objects.filter(submission=OuterRef("submission")).order_by("-created_at")
    reports = (
        Report.objects.annotate(last_word=Subquery(conclusions.values("outcome")[:1]))
        .filter(outcome="accepted", last_word="accepted")
        .select_related("submission__project__organisation", "file__job")
        .defer("file__data")
        .order_by("submission__project__reference", "created_at")
    )
    return list({report.submission.project_id: report for report in reports}.values())


def _accepted(report: Report) -> Accepted:
    project, job = report.submission.project, report.file.job
    return Accepted.model_validate(
        {
            "project": project.reference,
            "name": project.name,
            "organisation": project.organisation.name,
            "revision": report.submission.number,
            "report": report.number,
            "issued_on": timezone.localdate(report.created_at),
            "verdict_then": job and job.verdict,
        }
    )
