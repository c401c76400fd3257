"""A study's fields as cells of a table of facts: the value, or what is needed to get it."""

import re
from dataclasses import replace

from conformite.engine._table import Declared, Need, Provisional
from conformite.sizing._sheet import Figure
from conformite.study._fields import Declaration, label
from conformite.study._model import Study
from conformite.text import Text

SOUND_MODEL = Need("network.file", Text("A sound EPANET model (see model.integrity)"))


def need(field: str) -> Need:
    """`field` is a path in the study, such as `sources[S1].low_flow_l_s`."""
    return Need(field, label(Study, *re.sub(r"\[[^]]*\]", "", field).split(".")))


def needs(*fields: str) -> tuple[Need, ...]:
    return tuple(map(need, fields))


def stated(value: object, field: str) -> object:
    return needs(field) if value is None else value


def declared(declaration: Declaration | None, field: str) -> object:
    """A yes counts only with its evidence."""
    if declaration is None:
        return needs(field)
    if declaration.met and not declaration.evidence:
        about = Text("Evidence: {what}", what=need(field).label)
        return (Need(f"{field}.evidence", about),)
    return Declared(declaration.met, field)


def affirmed(declaration: Declaration | None, field: str) -> Declared:
    """For a declaration whose absence is a no."""
    return Declared(holds(declaration), field)


def holds(declaration: Declaration | None) -> bool:
    return bool(declaration and declaration.met and declaration.evidence)


def figure(found: Figure) -> object:
    if found.value is None:
        return needs(*found.missing)
    return Provisional(found.value, needs(*found.missing)) if found.missing else found.value


def number(cell: object) -> float | None:
    """A cell's number, provisional or not."""
    value = cell.value if isinstance(cell, Provisional | Declared) else cell
    return float(value) if isinstance(value, int | float) else None


def lacking(cell: object) -> tuple[Need, ...]:
    return cell if isinstance(cell, tuple) else cell.needs if isinstance(cell, Provisional) else ()


def added(*cells: object) -> object:
    """The sum of cells, which lacks whatever any of them lacks."""
    lacks = tuple(need for cell in cells for need in lacking(cell))
    values = [value for cell in cells if (value := number(cell)) is not None]
    if len(values) < len(cells):
        return lacks
    total = float(sum(values))
    if lacks:
        return Provisional(total, lacks)
    return Declared(total) if any(isinstance(cell, Declared) for cell in cells) else total


def scaled(cell: object, factor: float) -> object:
    if (value := number(cell)) is None:
        return cell
    return replace(cell, value=value * factor) if isinstance(cell, Provisional | Declared) else value * factor
