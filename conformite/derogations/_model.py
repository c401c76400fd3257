"""A derogation: as it is requested, as it is granted, and as a check used it."""

import datetime
from collections.abc import Iterable
from contextlib import suppress
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, StrictBool, StrictFloat, StrictStr

from conformite.documents import Frozen, Invalid
from conformite.engine import Comparison
from conformite.study import Amount, Day, Format, Id, OneOrMore, Section, ShortText, flag, number, one_line
from conformite.text import Text

Ground = Literal[
    "untrusted", "revoked", "project", "not_yet", "expired", "element", "worse", "missing_data", "no_breach"
]
Prose = Annotated[str, Field(min_length=1, max_length=3000), BeforeValidator(one_line)]
# An indoor section is named by two ids.
_Element = Annotated[str, Field(min_length=1, max_length=201), BeforeValidator(one_line)]


def _value(value: object) -> object:
    if isinstance(value, bool):
        return value
    if isinstance(value, str) and not any(character.isdigit() for character in value):
        with suppress(Invalid):
            return flag(value)
        return one_line(value[:100])
    return number(value)


Elements = Annotated[tuple[_Element, ...], OneOrMore]
Value = Annotated[StrictBool | StrictFloat | StrictStr, BeforeValidator(_value)]


class Terms(Section):
    """What is waived: one test of one rule, on some elements of one project, as far as a value."""

    project: Id = Field(description="The study's project.reference.")
    project_name: ShortText | None = None
    rule: Id
    elements: Elements = Field(
        (), description="None stands for the study as a whole, never for all its elements."
    )
    fact: Id | None = Field(None, description="Needed where the rule tests several facts.")
    comparison: Comparison | Literal["is"] | None = None
    worst_value: Value
    worst_gap: Amount | None = Field(
        None, description="The largest distance from the limit, for a limit that moves with the study."
    )


class Request(Terms):
    """What a draft leaves blank must be filled in before it is granted."""

    reason: Prose | None = None
    conditions: Prose | None = None
    approver: ShortText | None = None
    first_day: Day | None = None
    last_day: Day | None = None


class Requests(Section):
    """The file that `conformite derogation request` drafts and `grant` reads."""

    format: Format = 1
    derogations: tuple[Request, ...] = Field(min_length=1)


class Derogation(Terms):
    """A granted derogation, attached to its signed PDF as `derogation.json`."""

    format: Literal[1] = 1
    number: Id
    fact: Id
    comparison: Comparison | Literal["is"]
    unit: str | None = None
    reason: Prose
    conditions: Prose | None = None
    approver: ShortText
    first_day: Day = Field(description="Inclusive, in Haiti's time zone, as is the last day.")
    last_day: Day
    issued_at: datetime.datetime

    def holds_on(self, day: datetime.date) -> bool:
        return self.first_day <= day <= self.last_day


class Presented(Frozen):
    """A derogation put before a check, with what is known of its signature."""

    derogation: Derogation
    signer: str
    trusted: bool
    distrust: Text | None = Field(None, description="Why its signer is not trusted.")
    revoked: bool | None = Field(None, description="Null where the check could not see the register.")


class Refusal(Frozen):
    """Why a derogation did not apply, at all or to some elements."""

    ground: Ground
    message: Text
    elements: tuple[str, ...] = ()


class Use(Presented):
    """What became of a derogation in one check."""

    used: bool
    waived: int = Field(description="How many findings it covers.")
    refusals: tuple[Refusal, ...]


def expired(uses: Iterable[Use], day: datetime.date) -> tuple[str, ...]:
    """The numbers of the derogations that a result rests on, and whose last day is before this one."""
    return tuple(use.derogation.number for use in uses if use.used and use.derogation.last_day < day)
