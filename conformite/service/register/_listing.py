"""Reading the register: filters, figures, and its rows for a page, the API, a terminal or a workbook."""

import datetime
from collections.abc import Iterable
from typing import Literal
from uuid import UUID

from django.db.models import Count, Q, QuerySet
from django.utils import timezone
from pydantic import Field

from conformite._clock import today
from conformite.derogations import Derogation, Request
from conformite.documents import Frozen
from conformite.report.workbook import Page, spreadsheet
from conformite.service.models import Entry
from conformite.study import Day, Id, Section
from conformite.text import Lang, Text

SOON_DAYS = 60
State = Literal["requested", "granted", "expired", "refused", "revoked"]
STATES: dict[str, Text] = {
    "requested": Text("Requested"),
    "granted": Text("Granted"),
    "expired": Text("Expired"),
    "refused": Text("Refused"),
    "revoked": Text("Revoked"),
}


class Filter(Section):
    project: Id | None = Field(None, description="A project's reference.")
    rule: Id | None = None
    state: State | None = None
    expires_before: Day | None = Field(None, description="Its last day is this one or earlier.")


class Row(Frozen):
    """`state` is `expired` for a granted derogation whose last day is past."""

    id: UUID
    number: str | None
    project: str
    organisation: str
    rule: str
    state: State
    request: Request
    granted: Derogation | None
    requested_by: str
    requested_on: datetime.date
    decided_by: str | None
    revoked_by: str | None
    revoked_on: datetime.date | None
    ground: str | None = Field(description="Why it was refused or revoked.")

    @property
    def terms(self) -> Request | Derogation:
        return self.granted or self.request


def filtered(entries: QuerySet[Entry], wanted: Filter) -> QuerySet[Entry]:
    conditions = {
        "project__reference": wanted.project,
        "rule": wanted.rule,
        "last_day__lte": wanted.expires_before,
    }
    state = {
        None: Q(),
        "granted": Q(state="granted", last_day__gte=today()),
        "expired": Q(state="granted", last_day__lt=today()),
    }.get(wanted.state, Q(state=wanted.state))
    found = entries.filter(state, **{key: value for key, value in conditions.items() if value})
    return found.select_related("project__organisation", "requested_by", "decided_by", "revoked_by").order_by(
        "-created_at", "id"
    )


def expiring(entries: QuerySet[Entry]) -> QuerySet[Entry]:
    soon = today() + datetime.timedelta(days=SOON_DAYS)
    return filtered(entries, Filter(state="granted", expires_before=soon)).order_by("last_day", "id")


def most_waived(entries: QuerySet[Entry]) -> dict[str, int]:
    """How many derogations were granted from each rule and not revoked, the most first."""
    counts = (
        entries.filter(state="granted").values("rule").annotate(count=Count("id")).order_by("-count", "rule")
    )
    return {line["rule"]: line["count"] for line in counts}


def has_expired(entry: Entry) -> bool:
    return entry.state == "granted" and entry.last_day is not None and entry.last_day < today()


def row(entry: Entry) -> Row:
    return Row.model_validate(
        {
            "id": entry.id,
            "number": entry.number,
            "project": entry.project.reference,
            "organisation": entry.project.organisation.name,
            "rule": entry.rule,
            "state": "expired" if has_expired(entry) else entry.state,
            "request": entry.request,
            "granted": entry.granted,
            "requested_by": entry.requested_by.full_name,
            "requested_on": timezone.localdate(entry.created_at),
            "decided_by": entry.decided_by and entry.decided_by.full_name,
            "revoked_by": entry.revoked_by and entry.revoked_by.full_name,
            "revoked_on": entry.revoked_at and timezone.localdate(entry.revoked_at),
            "ground": entry.ground or None,
        }
    )


def workbook(rows: Iterable[Row], lang: Lang) -> bytes:
    columns: list[tuple[Text | str, int]] = [
        (Text("Number"), 25),
        (Text("Project"), 22),
        (Text("Organisation"), 24),
        (Text("Rule"), 28),
        (Text("State"), 12),
        (Text("Elements"), 24),
        (Text("Worst value"), 12),
        (Text("Unit"), 8),
        (Text("First day"), 12),
        (Text("Last day"), 12),
        (Text("Reason"), 50),
        (Text("Conditions"), 50),
        (Text("Requested by"), 22),
        (Text("Requested on"), 12),
        (Text("Decided by"), 22),
        (Text("Revoked by"), 22),
        (Text("Revoked on"), 12),
        (Text("Why refused or revoked"), 50),
    ]
    cells = (
        (
            *(
                r.number,
                r.project,
                r.organisation,
                r.rule,
                STATES[r.state],
                r.terms.elements,
                r.terms.worst_value,
            ),
            *(
                r.granted and r.granted.unit,
                r.terms.first_day,
                r.terms.last_day,
                r.terms.reason,
                r.terms.conditions,
            ),
            *(r.requested_by, r.requested_on, r.decided_by, r.revoked_by, r.revoked_on, r.ground),
        )
        for r in rows
    )
    return spreadsheet([Page(Text("Derogations"), columns, cells)], lang)
