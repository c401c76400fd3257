"""A reviewer's work on a revision: decisions, then accepting or returning it with an official report."""

from collections.abc import Sequence
from typing import Literal

from django.utils import timezone

from conformite._check import now
from conformite._errors import quoted
from conformite._result import Result
from conformite._text import Lang, Text
from conformite.derogations._model import Prose
from conformite.derogations._review import Decision, Recorded, Review
from conformite.report._imprint import Conclusion, new_number
from conformite.service import _access
from conformite.service._audit import exclusive, record
from conformite.service._config import CONFIG
from conformite.service._projects import SIGNING, check_again, latest_result
from conformite.service._queue import add_job
from conformite.service._refusals import conflict, forbidden, wrong
from conformite.service._succession import is_latest, move, rearrange
from conformite.service._work import Official
from conformite.service.models import Entry, File, Job, Submission, User
from conformite.study._fields import Section


class Verdict(Section):
    outcome: Literal["accepted", "returned"]
    comment: Prose | None = None


def subjects(result: Result) -> dict[str, Literal["rule", "declaration"]]:
    """What is the reviewer's to decide: the rules judged case by case, and what the designer affirms."""
    decided = {decision.subject for decision in (result.review.decisions if result.review else ())}
    manual = (r.id for r in result.rules if r.id in decided or any(f.status == "manual" for f in r.findings))
    found: dict[str, Literal["rule", "declaration"]] = dict.fromkeys(manual, "rule")
    return found | {statement.field: "declaration" for statement in result.declarations if statement.met}


def may_review(user: User, submission: Submission) -> bool:
    return (
        user.is_reviewer
        and not _access.is_party(user, submission.project)
        and user != submission.submitted_by
    )


def _open(user: User, submission: Submission, *states: str) -> None:
    _access.require(user, "reviewer")
    if not may_review(user, submission):
        raise forbidden(
            Text(
                "On ne révise pas le dossier de sa propre organisation.",
                "You cannot review your own organisation’s work.",
            )
        )
    submission.refresh_from_db()
    if submission.state not in states or not is_latest(submission):
        closed = Text(
            "Cette révision est déjà conclue, ou remplacée.",
            "This revision is already concluded, or replaced.",
        )
        raise conflict(SIGNING if submission.state == "signing" else closed)


def decide(user: User, submission: Submission, decisions: Sequence[Decision], lang: Lang) -> None:
    """A decision replaces an earlier one on the same subject; the trail keeps both."""
    with exclusive():
        _open(user, submission, "pending")
        if _save(user, submission, decisions):
            check_again(submission.upload, lang)


def _save(user: User, submission: Submission, decisions: Sequence[Decision]) -> bool:
    """Whether anything changed."""
    new = [decision for decision in decisions if not submission.decisions.filter(**dict(decision)).exists()]
    allowed = subjects(latest_result(submission)) if new else {}
    for decision in new:
        if allowed.get(decision.subject) != decision.on:
            raise wrong(
                "subject",
                Text(
                    "{s} n’est pas à décider ici.",
                    "{s} is not for deciding here.",
                    s=quoted(decision.subject),
                ),
            )
        submission.decisions.update_or_create(
            subject=decision.subject, defaults={**dict(decision), "reviewer": user}
        )
        record(user, "review.decided", submission.id, decision=dict(decision))
    return bool(new)


def conclude(
    user: User, submission: Submission, verdict: Verdict, lang: Lang, decisions: Sequence[Decision] = ()
) -> None:
    """The official check runs again, on the register as it then stands.

    Only a compliant result is accepted.
    """
    with exclusive():
        _open(user, submission, "pending")
        if verdict.outcome == "returned" and not verdict.comment:
            raise wrong("comment", Text("Dites pourquoi le dossier est retourné.", "Say why it is returned."))
        _save(user, submission, decisions)
        number = new_number(now())
        order = {"reviewer": user.id, "number": number, "url": f"{CONFIG.public_url}/verify/{number}"}
        add_job(submission.upload, lang, "official", **order, **verdict.model_dump())
        move(submission, "signing")
        record(user, "review.concluded", submission.id, **verdict.model_dump())


def reopen(user: User, submission: Submission, lang: Lang) -> None:
    """Its report stands until another supersedes it."""
    with exclusive():
        _open(user, submission, "accepted", "returned")
        move(submission, "pending")
        rearrange(submission.project)
        check_again(submission.upload, lang)
        record(user, "review.reopened", submission.id)


def official(job: Job) -> Official:
    """What the official report of that job is to say."""
    submission, order = job.upload.submission, job.order
    conclusion = Conclusion(
        outcome=order["outcome"],
        comment=order["comment"],
        decided_at=timezone.localtime(job.created_at).replace(microsecond=0),
        reviewer=User.objects.get(id=order["reviewer"]).full_name,
        project=submission.project.reference,
        revision=submission.number,
    )
    return Official(order["number"], order["url"], conclusion)


def review_of(job: Job) -> Review | None:
    submission = Submission.objects.filter(upload=job.upload).first()
    rows = list(submission.decisions.order_by("subject")) if submission else []
    signing = [User.objects.get(id=job.order["reviewer"])] if job.kind == "official" else []
    names = dict.fromkeys(user.full_name for user in (*signing, *(row.reviewer for row in rows)))
    decisions = tuple(
        Recorded(on=row.on, subject=row.subject, accepted=row.accepted, reason=row.reason) for row in rows
    )
    return Review(reviewer=", ".join(names), decisions=decisions) if names else None


def settle(job: Job, report: File | None, used: list[str]) -> None:
    """An official job has ended.

    With no report the revision waits again, unless it is returned as unusable.
    """
    submission, outcome = job.upload.submission, job.order["outcome"]
    reviewer = User.objects.get(id=job.order["reviewer"])
    if report is None and (outcome, job.state) not in (("returned", "unusable"), ("returned", "failed")):
        move(submission, "pending")
        return record(None, "report.not_issued", submission.id, why=job.message)
    move(submission, outcome)
    conclusion = submission.conclusions.create(
        reviewer=reviewer, outcome=outcome, comment=job.order["comment"] or "", created_at=job.created_at
    )
    if report:
        issued = submission.reports.create(
            number=job.order["number"],
            file=report,
            reviewer=reviewer,
            outcome=outcome,
            conclusion=conclusion,
            states_outcome=True,
        )
        issued.relies_on.set(Entry.objects.filter(number__in=used))
    details = {"report": job.order["number"] if report else None, "verdict": job.verdict, "derogations": used}
    return record(reviewer, f"submission.{outcome}", submission.id, filter(None, [report]), **details)
