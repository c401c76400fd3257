"""Which of a project's revisions is the one under review."""

from django.db.models import Q

from conformite.service._queue import add_job
from conformite.service.audit import record
from conformite.service.models import Project, Submission

_UNDECIDED = ("pending", "replaced", "unusable")


def has_no_result(submission: Submission) -> bool:
    """Whether its checks have ended, and none with a result."""
    states = set(submission.upload.jobs.exclude(kind="proposal").values_list("state", flat=True))
    return "done" not in states and bool(states & {"unusable", "failed"})


def is_latest(submission: Submission) -> bool:
    """Files that cannot be used do not come after those that can."""
    later = list(submission.project.submissions.filter(number__gt=submission.number))
    return not later or (not has_no_result(submission) and all(map(has_no_result, later)))


def rearrange(project: Project) -> None:
    """Leave at most one revision waiting. Call it inside `exclusive`, when a revision or its check changes.

    A new revision replaces the one that waits at once, so that nobody signs while it is read. If it proves
    unusable, the other takes its place back. With no other, it waits, so that it can be returned.
    """
    revisions = list(project.submissions.order_by("-number"))
    head = next((revision for revision in revisions if not has_no_result(revision)), None)
    under_review = head is not None and head.state in (*_UNDECIDED, "signing")
    waiting = head if under_review else revisions[0]
    for revision in revisions:
        if revision.state not in _UNDECIDED:
            continue
        if revision == waiting and (revision == head or revision.state != "unusable"):
            _resume(revision)
        elif head and under_review and revision.number > head.number:
            move(revision, "unusable")
        elif revision.state == "pending" or (revision.state == "unusable" and not has_no_result(revision)):
            move(revision, "replaced")


def _resume(submission: Submission) -> None:
    if submission.state == "pending":
        return
    move(submission, "pending")
    record(None, "submission.resumed", submission.id)
    check = submission.upload.jobs.exclude(kind="proposal").latest("created_at")
    since = Q(decided_at__gt=check.created_at) | Q(revoked_at__gt=check.created_at)
    if submission.project.entries.filter(since).exists():
        add_job(submission.upload, check.lang)


def move(submission: Submission, state: str) -> None:
    submission.state = state
    submission.save(update_fields=["state"])
