"""Whether a document of this office still stands.

It is public: it gives the decision, and nothing that names the study.
"""

import datetime
import hashlib
from typing import Literal

from django.utils import timezone
from pydantic import Field

from conformite._clock import today
from conformite.derogations import Derogation, Outcome
from conformite.documents import Frozen
from conformite.service.models import Entry, File, Report, Submission
from conformite.service.register._listing import has_expired


class Standing(Frozen):
    """`state` is the gravest that holds: a superseded report may also rest on a revoked derogation."""

    number: str
    kind: Literal["report", "derogation"]
    issued_on: datetime.date
    sha256: str = Field(description="Of the PDF file.")
    state: Literal[
        "genuine", "superseded", "reopened", "revoked_derogation", "expired_derogation", "revoked", "expired"
    ]
    in_force: bool = Field(description="True only for an acceptance or a derogation that holds today.")
    superseded: bool = False
    outcome: Outcome | None = Field(None, description="What the office decided; null for a derogation.")
    comment: str | None = None
    decided_on: datetime.date | None = None
    scope: tuple[str, ...] | None = Field(None, description="What a report judged.")
    with_derogations: bool = False
    states_outcome: bool = Field(False, description="Whether the PDF itself gives the decision.")
    first_day: datetime.date | None = Field(None, description="Of a derogation, as is the last day.")
    last_day: datetime.date | None = None


def of_report(report: Report) -> Standing:
    superseded = _is_superseded(report)
    faults = {
        "revoked_derogation": report.relies_on.filter(state="revoked").exists(),
        "superseded": superseded,
        "reopened": report.submission.state != report.outcome,
        "expired_derogation": report.relies_on.filter(last_day__lt=today()).exists(),
    }
    state = next((name for name, holds in faults.items() if holds), "genuine")
    file, conclusion = File.objects.select_related("job").get(id=report.file_id), report.conclusion
    return Standing.model_validate(
        {
            "number": report.number,
            "kind": "report",
            "issued_on": timezone.localdate(report.created_at),
            "sha256": file.sha256,
            "state": state,
            "in_force": state == "genuine" and report.outcome == "accepted",
            "superseded": superseded,
            "outcome": report.outcome,
            "comment": (conclusion.comment or None) if conclusion else None,
            "decided_on": timezone.localdate((conclusion or report).created_at),
            "scope": file.job and file.job.scope,
            "with_derogations": report.relies_on.exists(),
            "states_outcome": report.states_outcome,
        }
    )


def of_reports(submission: Submission) -> list[tuple[Report, Standing]]:
    """The latest first."""
    return [(report, of_report(report)) for report in submission.reports.order_by("-created_at")]


def _is_superseded(report: Report) -> bool:
    """By the report of a later revision, or by a later word on its own, which may have no report."""
    submission = report.submission
    later = Report.objects.filter(
        submission__project=submission.project_id, submission__number__gt=submission.number
    )
    return later.exists() or submission.conclusions.filter(created_at__gt=report.created_at).exists()


def _of_derogation(entry: Entry) -> Standing:
    granted = Derogation.model_validate(entry.granted)
    ended = entry.state == "revoked" or has_expired(entry)
    return Standing(
        number=granted.number,
        kind="derogation",
        issued_on=timezone.localdate(entry.decided_at),
        sha256=entry.files.get(role="decision").sha256,
        state="revoked" if entry.state == "revoked" else "expired" if ended else "genuine",
        in_force=not ended and granted.first_day <= today(),
        first_day=granted.first_day,
        last_day=granted.last_day,
    )


def by_number(number: str) -> Standing | None:
    number = "".join(number.split()).upper()
    if report := Report.objects.filter(number=number).first():
        return of_report(report)
    entry = Entry.objects.filter(number=number).first()
    return _of_derogation(entry) if entry else None


def by_content(data: bytes) -> Standing | None:
    """By its hash: a stranger's PDF is never parsed, and one changed byte makes it unknown."""
    digest = hashlib.sha256(data).hexdigest()
    report = Report.objects.filter(file__sha256=digest).first()
    entry = Entry.objects.filter(files__sha256=digest, files__role="decision").first()
    if report:
        return of_report(report)
    return _of_derogation(entry) if entry else None
