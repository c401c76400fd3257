"""Whether a document of this office still stands. It is public, so it says nothing of the study."""

import datetime
import hashlib
from typing import Literal

from django.utils import timezone

from conformite.documents._validation import Frozen
from conformite.service._register import has_expired
from conformite.service.models import Entry, File, Report


class Standing(Frozen):
    """`state` is the gravest that holds: a superseded report may also rest on a revoked derogation."""

    number: str
    kind: Literal["report", "derogation"]
    issued_on: datetime.date
    sha256: str
    state: Literal["genuine", "superseded", "revoked_derogation", "revoked", "expired"]
    superseded: bool = False


def of_report(report: Report) -> Standing:
    later = Report.objects.filter(
        submission__project=report.submission.project_id, created_at__gt=report.created_at
    ).exists()
    revoked = report.relies_on.filter(state="revoked").exists()
    return Standing(
        number=report.number,
        kind="report",
        issued_on=timezone.localdate(report.created_at),
        sha256=File.objects.get(id=report.file_id).sha256,
        state="revoked_derogation" if revoked else "superseded" if later else "genuine",
        superseded=later,
    )


def by_number(number: str) -> Standing | None:
    number = "".join(number.split()).upper()
    if report := Report.objects.filter(number=number).first():
        return of_report(report)
    if entry := Entry.objects.filter(number=number).first():
        return Standing(
            number=number,
            kind="derogation",
            issued_on=timezone.localdate(entry.decided_at),
            sha256=entry.files.get(role="decision").sha256,
            state="revoked" if entry.state == "revoked" else "expired" if has_expired(entry) else "genuine",
        )
    return None


def by_content(data: bytes) -> Standing | None:
    """By its hash: a stranger's PDF is never parsed, and one changed byte makes it unknown."""
    digest = hashlib.sha256(data).hexdigest()
    report = Report.objects.filter(file__sha256=digest).first()
    entry = Entry.objects.filter(files__sha256=digest, files__role="decision").first()
    return of_report(report) if report else by_number(str(entry.number)) if entry else None
