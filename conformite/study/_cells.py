"""A study's fields as cells: the value, or what is needed to get it."""

import re

from conformite.study._fields import Declaration, label
from conformite.study._model import Study
from conformite.text import Text
from conformite.worksheet import Cell, Need, Value


def need(field: str) -> Need:
    """`field` is a path in the study, such as `sources[S1].low_flow_l_s`."""
    return Need(field, label(Study, *re.sub(r"\[[^]]*\]", "", field).split(".")))


def needs(*fields: str) -> tuple[Need, ...]:
    return tuple(map(need, fields))


def missing(*fields: str) -> Cell:
    return Cell(needs=needs(*fields))


def stated(value: Value | None, field: str) -> Cell:
    return missing(field) if value is None else Cell(value)


def declared(declaration: Declaration | None, field: str) -> Cell:
    """A yes counts only with its evidence."""
    if declaration is None:
        return missing(field)
    if declaration.met and not declaration.evidence:
        about = Text("Evidence: {what}", what=need(field).label)
        return Cell(needs=(Need(f"{field}.evidence", about),))
    return Cell(declaration.met, declared=True, declaration=field)


def affirmed(declaration: Declaration | None, field: str) -> Cell:
    """For a declaration whose absence is a no."""
    return Cell(holds(declaration), declared=True, declaration=field)


def holds(declaration: Declaration | None) -> bool:
    return bool(declaration and declaration.met and declaration.evidence)
