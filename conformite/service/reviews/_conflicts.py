"""Refusing a reviewer who acts on a page that is out of date, and saying what they have not seen."""

from collections.abc import Iterator, Sequence

from django.utils import timezone

from conformite.derogations import Decision, Recorded
from conformite.report import OUTCOMES, ruling, subject_label
from conformite.service.models import Submission, User
from conformite.service.projects import latest_result
from conformite.service.refusals import Refused
from conformite.service.reviews._decisions import recorded, unsaved
from conformite.text import Lang, Text

_STALE = Text(
    "The review has changed since you opened it. Nothing was saved or signed: read it again, then repeat."
)


def require_seen(submission: Submission, version: int, lang: Lang) -> None:
    if version != submission.version:
        raise Refused(409, _STALE, *_since(submission, version, lang))


def require_no_overwrite(
    user: User, submission: Submission, decisions: Sequence[Decision], lang: Lang
) -> None:
    """For a form that does not say what it showed."""
    changed = [decision.subject for decision in unsaved(submission, decisions)]
    if theirs := recorded(submission.decisions.filter(subject__in=changed).exclude(reviewer=user)):
        raise Refused(409, _STALE, *(_said(submission, decision, lang) for decision in theirs))


def _since(submission: Submission, version: int, lang: Lang) -> Iterator[Text]:
    decisions = recorded(submission.decisions.filter(version__gt=version))
    yield from (_said(submission, decision, lang) for decision in decisions)
    conclusions = [
        (row.outcome, row.reviewer, row.created_at, row.comment)
        for row in submission.conclusions.filter(version__gt=version).order_by("created_at")
    ]
    for job in submission.upload.jobs.filter(kind="official", state__in=("queued", "running")):
        reviewer = User.objects.get(id=job.order["reviewer"])
        conclusions.append((job.order["outcome"], reviewer, job.created_at, job.order["comment"]))
    for outcome, reviewer, at, comment in conclusions:
        yield Text(
            "{o} by {w}, {d}. {c}",
            o=OUTCOMES["accepted" if outcome == "accepted" else "returned"],
            w=reviewer.full_name,
            d=f"{timezone.localtime(at):%Y-%m-%d %H:%M}",
            c=comment or "",
        )
    if not decisions and not conclusions:
        yield Text("A derogation was granted or revoked, or the revision’s state has changed.")


def _said(submission: Submission, decision: Recorded, lang: Lang) -> Text:
    return ruling(decision, subject_label(latest_result(submission, lang), decision.subject))
