"""The reviewer's form: what it sends, and what was typed in it and is not yet saved."""

from collections.abc import Iterator
from typing import NamedTuple

from django.http import HttpRequest

from conformite._errors import InputError, Problem
from conformite.derogations import Decision
from conformite.service.models import Submission
from conformite.service.refusals import read
from conformite.service.reviews import Seen

_ANSWERS = ("rule", "declaration")
_MOST_DRAFTS = 20


def seen(request: HttpRequest) -> Seen:
    version = request.POST.get("version", "")
    return Seen(int(version) if version.isdecimal() and len(version) < 10 else None, on_a_page=True)


class Typed(NamedTuple):
    """A decision as it stands in the form, perhaps without its answer or its reason."""

    on: str
    subject: str
    answer: str
    reason: str


def _typed(request: HttpRequest) -> Iterator[Typed]:
    for key in request.POST:
        on, _, subject = key.partition(":")
        if on in _ANSWERS:
            yield Typed(on, subject, request.POST.get(key, ""), request.POST.get(f"reason:{subject}", ""))


def decisions(request: HttpRequest) -> list[Decision]:
    made, problems = [], []
    for on, subject, answer, reason in _typed(request):
        if answer:
            values = {"on": on, "subject": subject, "accepted": answer == "yes", "reason": reason or None}
            try:
                made.append(read(Decision, values))
            except InputError as error:
                problems += [Problem(fault.message, subject, field=fault.field) for fault in error.problems]
    if problems:
        raise InputError(*problems)
    return made


class Draft(NamedTuple):
    """`overtaken` are on subjects that have been decided otherwise since, and so are not in `fields`."""

    fields: dict[str, str]
    decisions: list[Typed]
    overtaken: list[Typed]


def _edited(request: HttpRequest) -> Iterator[Typed]:
    for typed in _typed(request):
        if f"{typed.answer} {typed.reason}" != request.POST.get(f"shown:{typed.subject}", " "):
            yield typed


def keep(request: HttpRequest, submission: Submission, *, sent: bool = False) -> None:
    """In the reviewer's session, so that no check, conflict or failed signing loses it."""
    edited, version = list(_edited(request)), seen(request).version
    if edited or "comment" in request.POST:
        drafts = dict(request.session.get("drafts", {}))
        drafts.pop(str(submission.id), None)
        drafts[str(submission.id)] = {
            "version": submission.version if version is None else version,
            "sent": sent,
            "comment": request.POST.get("comment", ""),
            "decisions": edited,
        }
        request.session["drafts"] = dict(list(drafts.items())[-_MOST_DRAFTS:])


def draft(request: HttpRequest, submission: Submission) -> Draft:
    """What was kept, less what has since been saved or signed."""
    kept, found = request.session.get("drafts", {}).get(str(submission.id)), Draft({}, [], [])
    if kept is None:
        return found
    concluded = submission.conclusions.filter(version__gt=kept["version"]).exists()
    if kept["sent"] and (concluded or submission.state == "signing"):
        return found
    found.fields["comment"] = kept["comment"]
    since = {row.subject: row for row in submission.decisions.filter(version__gt=kept["version"])}
    for typed in (Typed(*values) for values in kept["decisions"]):
        if (row := since.get(typed.subject)) is None:
            found.decisions.append(typed)
            found.fields[f"{typed.on}:{typed.subject}"] = typed.answer
            found.fields[f"reason:{typed.subject}"] = typed.reason
        elif row.reviewer_id != request.user.pk or row.accepted != (typed.answer == "yes"):
            found.overtaken.append(typed)
    return found
