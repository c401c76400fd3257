"""The reviewer's form: what it sends, and what was typed in it and is not yet saved."""

from typing import Any

from django.http import HttpRequest

from conformite._errors import InputError, Problem
from conformite.derogations._review import Decision
from conformite.service._refusals import read
from conformite.service._reviews import Seen
from conformite.service.models import Submission

_ANSWERS = ("rule", "declaration")
_MOST_DRAFTS = 20


def seen(request: HttpRequest) -> Seen:
    version = request.POST.get("version", "")
    return Seen(int(version) if version.isdecimal() and len(version) < 10 else None, on_a_page=True)


def decisions(request: HttpRequest) -> list[Decision]:
    made, problems = [], []
    for key, answer in request.POST.items():
        on, _, subject = key.partition(":")
        if on in _ANSWERS and answer:
            reason = request.POST.get(f"reason:{subject}") or None
            values = {"on": on, "subject": subject, "accepted": answer == "yes", "reason": reason}
            try:
                made.append(read(Decision, values))
            except InputError as error:
                problems += [Problem(fault.message, subject, field=fault.field) for fault in error.problems]
    if problems:
        raise InputError(*problems)
    return made


def keep(request: HttpRequest, submission: Submission, *, sent: bool = False) -> None:
    """In the reviewer's session, so that no check, conflict or failed signing loses it."""
    fields = {
        key: request.POST[key]
        for key in request.POST
        if key == "comment" or key.partition(":")[0] in (*_ANSWERS, "reason")
    }
    if fields:
        version = seen(request).version
        drafts = dict(request.session.get("drafts", {}))
        drafts.pop(str(submission.id), None)
        drafts[str(submission.id)] = {
            "version": submission.version if version is None else version,
            "sent": sent,
            **fields,
        }
        request.session["drafts"] = dict(list(drafts.items())[-_MOST_DRAFTS:])


def typed(request: HttpRequest, submission: Submission) -> dict[str, Any]:
    """What was kept, but for a comment that has been signed and the subjects that were decided since."""
    fields = dict(request.session.get("drafts", {}).get(str(submission.id), {}))
    version, sent = fields.pop("version", 0), fields.pop("sent", False)
    if sent and (
        submission.state == "signing" or submission.conclusions.filter(version__gt=version).exists()
    ):
        return {}
    since = set(submission.decisions.filter(version__gt=version).values_list("subject", flat=True))
    return {key: value for key, value in fields.items() if key.partition(":")[2] not in since}
