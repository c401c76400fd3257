"""The audit trail: only ever added to, each line holding the hash of the one before."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from django.db import transaction
from django.utils import timezone

from conformite.service.models import Entry, Event, File, Trail, User
from conformite.text import Text

_ENTRY_STATES = ("requested", "granted", "refused", "revoked")


@contextmanager
def exclusive() -> Iterator[None]:
    """One change at a time, across processes and machines. What is read inside stays true until the end."""
    with transaction.atomic():
        Trail.objects.select_for_update().get()
        yield


def record(
    actor: User | None, action: str, subject: object, files: Iterable[File] = (), **details: Any
) -> None:
    """Call it inside `exclusive`, so that a change and its line are saved together or not at all."""
    trail = Trail.objects.select_for_update().get()
    line = {
        "number": trail.length + 1,
        "previous": trail.head,
        "at": timezone.now().isoformat(timespec="seconds"),
        "actor": actor.username if actor else None,
        "action": action,
        "subject": str(subject),
        "files": {str(file.id): file.sha256 for file in files},
        "details": details,
    }
    content = json.dumps(line, default=str)
    trail.length, trail.head = trail.length + 1, _hash(content)
    Event.objects.create(number=trail.length, content=content, sha256=trail.head)
    trail.save()


def trail_faults(expected: str | None = None) -> Iterator[Text]:
    """What does not hold: the chain, a hash noted earlier, the files, or the register."""
    previous, count, seen = "", 0, expected is None
    states: dict[str, tuple[str, Any]] = {}
    for count, event in enumerate(Event.objects.order_by("number").iterator(), 1):
        line = json.loads(event.content) if _hash(event.content) == event.sha256 else {}
        if (line.get("number"), line.get("previous")) != (count, previous):
            yield Text("The chain is broken at line {n}.", n=count)
            return
        previous, seen = event.sha256, seen or event.sha256 == expected
        yield from _altered_files(line["files"], count)
        kind, _, state = line["action"].partition(".")
        if kind == "derogation" and state in _ENTRY_STATES:
            states[line["subject"]] = state, line["details"].get("terms")
    trail = Trail.objects.get()
    if (trail.length, trail.head) != (count, previous):
        yield Text("Lines are missing after line {n}.", n=count)
    if not seen:
        yield Text("The expected hash is not in the chain.")
    held = {
        str(e.id): (e.state, e.granted if e.state == "granted" else None) for e in Entry.objects.iterator()
    }
    for name in sorted(name for name in held.keys() | states.keys() if held.get(name) != states.get(name)):
        yield Text("The derogation {d} contradicts the trail.", d=name)


def _altered_files(hashes: dict[str, str], line: int) -> Iterator[Text]:
    for name, digest in hashes.items():
        data = File.objects.filter(id=name).values_list("data", flat=True).first()
        if data is None or hashlib.sha256(data).hexdigest() != digest:
            yield Text("The file {f} of line {n} is missing or has changed.", f=name, n=line)


def _hash(content: str) -> str:
    return hashlib.sha256(content.encode()).hexdigest()
