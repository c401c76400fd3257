"""A reviewer's decisions on a revision's rules and declarations: saved, read, and carried to the next."""

from collections.abc import Iterable, Sequence
from typing import Literal

from django.db.models import F, QuerySet
from django.utils import timezone

from conformite._errors import quoted
from conformite.derogations import Decision, Recorded
from conformite.result import Result
from conformite.service import models
from conformite.service.audit import record
from conformite.service.models import Submission, User
from conformite.service.projects import latest_result
from conformite.service.refusals import wrong
from conformite.text import Text


def subjects(result: Result) -> dict[str, Literal["rule", "declaration"]]:
    """What is the reviewer's to decide: the rules judged case by case, and what the designer affirms."""
    decided = {decision.subject for decision in (result.review.decisions if result.review else ())}
    manual = (r.id for r in result.rules if r.id in decided or any(f.status == "manual" for f in r.findings))
    found: dict[str, Literal["rule", "declaration"]] = dict.fromkeys(manual, "rule")
    return found | {statement.field: "declaration" for statement in result.declarations if statement.met}


def recorded(rows: QuerySet[models.Decision]) -> tuple[Recorded, ...]:
    return tuple(
        Recorded.model_validate(
            {
                "on": row.on,
                "subject": row.subject,
                "accepted": row.accepted,
                "reason": row.reason,
                "reviewer": row.reviewer.full_name,
                "decided_at": timezone.localtime(row.decided_at).replace(microsecond=0),
                "carried_from": row.origin and row.origin.number,
            }
        )
        for row in rows.select_related("reviewer", "origin").order_by("subject")
    )


def next_version(submission: Submission) -> int:
    Submission.objects.filter(id=submission.id).update(version=F("version") + 1)
    submission.refresh_from_db(fields=["version"])
    return submission.version


def unsaved(submission: Submission, decisions: Iterable[Decision]) -> list[Decision]:
    return [decision for decision in decisions if not submission.decisions.filter(**dict(decision)).exists()]


def save(user: User, submission: Submission, decisions: Sequence[Decision]) -> bool:
    """Whether anything changed. A decision replaces an earlier one on its subject; the trail keeps both."""
    if not (new := unsaved(submission, decisions)):
        return False
    allowed = subjects(latest_result(submission))
    made = {
        "reviewer": user,
        "decided_at": timezone.now(),
        "origin": None,
        "version": next_version(submission),
    }
    for decision in new:
        if allowed.get(decision.subject) != decision.on:
            why = Text("{s} is not for deciding here.", s=quoted(decision.subject))
            raise wrong("subject", why)
        submission.decisions.update_or_create(subject=decision.subject, defaults=dict(decision) | made)
        record(user, "review.decided", submission.id, decision=dict(decision))
    return True


def _earlier(submission: Submission) -> QuerySet[models.Decision]:
    """Those that were made on the project's earlier revisions, and not merely carried to them."""
    return models.Decision.objects.filter(
        submission__project=submission.project_id, submission__number__lt=submission.number, origin=None
    )


def precedents(submission: Submission) -> dict[Submission, tuple[Recorded, ...]]:
    """The decisions that its check is to look through, the latest revision first."""
    if submission.carried or submission.state in ("accepted", "returned"):
        return {}
    return _by_revision(submission)


def _by_revision(submission: Submission) -> dict[Submission, tuple[Recorded, ...]]:
    rows = _earlier(submission)
    revisions = Submission.objects.filter(id__in=rows.values("submission")).order_by("-number")
    return {revision: recorded(rows.filter(submission=revision)) for revision in revisions}


def carry(submission: Submission, origins: dict[str, tuple[int, str]]) -> None:
    """`origins` gives, by subject, the revision and the subject of the decision that still holds."""
    submission.refresh_from_db()
    if submission.state in ("accepted", "returned"):
        return
    own = set(submission.decisions.values_list("subject", flat=True))
    if origins := {subject: origin for subject, origin in origins.items() if subject not in own}:
        version = next_version(submission)
        for subject, (number, made_on) in origins.items():
            row = _earlier(submission).get(submission__number=number, subject=made_on)
            kept = {
                name: getattr(row, name) for name in ("on", "accepted", "reason", "reviewer", "decided_at")
            }
            submission.decisions.create(subject=subject, origin=row.submission, version=version, **kept)
        record(None, "review.carried", submission.id, origins=origins)
    Submission.objects.filter(id=submission.id).update(carried=True)


def last_words(submission: Submission) -> tuple[Recorded, ...]:
    """The last decision on each subject, over the earlier revisions."""
    last = {}
    for revision, decisions in reversed(_by_revision(submission).items()):
        for decision in decisions:
            last[decision.subject] = decision.model_copy(update={"carried_from": revision.number})
    return tuple(last.values())
