"""A reviewer's work on a revision: decisions, then accepting or returning it with an official report."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.utils import timezone

from conformite._clock import now
from conformite.derogations import Decision, Outcome, Prose
from conformite.report import Conclusion, new_number
from conformite.service import accounts
from conformite.service._config import CONFIG
from conformite.service._queue import add_job
from conformite.service.audit import exclusive, record
from conformite.service.models import Entry, File, Job, Submission, User
from conformite.service.projects import SIGNING, check_again, is_latest, move, rearrange
from conformite.service.refusals import conflict, forbidden, wrong
from conformite.service.reviews import _decisions
from conformite.service.reviews._conflicts import require_no_overwrite, require_seen
from conformite.service.work import Official
from conformite.study import Section
from conformite.text import Lang, Text


class Verdict(Section):
    outcome: Outcome
    comment: Prose | None = None


@dataclass(frozen=True)
class Seen:
    """The version of the review that the reviewer acts on. A program may leave it out, and then prevails."""

    version: int | None
    on_a_page: bool = False


def may_review(user: User, submission: Submission) -> bool:
    return (
        user.is_reviewer
        and not accounts.is_party(user, submission.project)
        and user != submission.submitted_by
    )


def _open(user: User, submission: Submission, seen: Seen, lang: Lang, *states: str) -> None:
    accounts.require_role(user, "reviewer")
    if not may_review(user, submission):
        raise forbidden(Text("You cannot review your own organisation’s work."))
    submission.refresh_from_db()
    if seen.version is not None:
        require_seen(submission, seen.version, lang)
    if submission.state == "signing":
        raise conflict(SIGNING)
    if not is_latest(submission):
        raise conflict(Text("A later revision has been submitted, and is the one to review."))
    if submission.state not in states:
        raise conflict(Text("This revision is already concluded, already reopened, or unusable."))


def _save(user: User, submission: Submission, decisions: Sequence[Decision], seen: Seen, lang: Lang) -> bool:
    if seen.version is None and seen.on_a_page:
        require_no_overwrite(user, submission, decisions, lang)
    return _decisions.save(user, submission, decisions)


def decide(user: User, submission: Submission, decisions: Sequence[Decision], seen: Seen, lang: Lang) -> None:
    with exclusive():
        _open(user, submission, seen, lang, "pending")
        if _save(user, submission, decisions, seen, lang):
            check_again(submission.upload, lang)


def conclude(
    user: User,
    submission: Submission,
    verdict: Verdict,
    seen: Seen,
    lang: Lang,
    decisions: Sequence[Decision] = (),
) -> None:
    """The official check runs again, on the register as it then stands.

    Only a compliant result is accepted, and only on the derogations that are granted by now.
    """
    with exclusive():
        _open(user, submission, seen, lang, "pending")
        if verdict.outcome == "returned" and not verdict.comment:
            raise wrong("comment", Text("Say why it is returned."))
        _save(user, submission, decisions, seen, lang)
        number = new_number(now())
        order = {"reviewer": user.id, "number": number, "url": f"{CONFIG.public_url}/verify/{number}"}
        add_job(submission.upload, lang, "official", **order, **verdict.model_dump())
        move(submission, "signing")
        _decisions.next_version(submission)
        record(user, "review.concluded", submission.id, **verdict.model_dump())


def reopen(user: User, submission: Submission, seen: Seen, lang: Lang) -> None:
    """Its report stops standing at once."""
    with exclusive():
        _open(user, submission, seen, lang, "accepted", "returned")
        move(submission, "pending")
        _decisions.next_version(submission)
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
    later = submission.project.entries.filter(decided_at__gt=job.created_at).exclude(number=None)
    return Official(order["number"], order["url"], conclusion, tuple(str(entry.number) for entry in later))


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
        reviewer=reviewer,
        outcome=outcome,
        comment=job.order["comment"] or "",
        created_at=job.created_at,
        version=_decisions.next_version(submission),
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
