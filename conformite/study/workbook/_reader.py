"""A workbook as the same tree of values that a YAML study gives, with the cell of each."""

import re
from functools import cache
from typing import Any

from conformite._errors import InputError, Problem, nearest, quoted, refuse
from conformite.documents import Document, Location
from conformite.study import _spelling
from conformite.study._accepted_words import meanings
from conformite.study.workbook import _sheets
from conformite.study.workbook._grids import Broken, Grid, read_grids
from conformite.study.workbook._labels import Labels, address, heading
from conformite.study.workbook._sheets import Path, Sheet, Slot, owner_label, sheets
from conformite.text import Text, some

_HEADER_ROWS = 50
_NONE = meanings([(None, ["aucune", "néant", _sheets.NONE])], _spelling.fold)
_FORM_COLUMNS = Labels(
    (name, [name]) for name in (_sheets.LABEL, _sheets.VALUE, _sheets.EVIDENCE, _sheets.UNIT)
)

# What a column of a table holds: a field, a declaration's evidence, or the id of the row's owner.
Holds = tuple[str, Any]


@cache
def _sheet_names() -> Labels[Sheet]:
    return Labels((sheet, [sheet.name, ".".join(sheet.path), sheet.path[-1]]) for sheet in sheets())


def is_study_workbook(data: bytes, name: str) -> bool:
    return any(_sheet_names().find(title) is sheets()[0] for title in read_grids(data, name, lambda _: False))


def read_workbook(data: bytes, name: str) -> Document:
    grids = read_grids(data, name, lambda title: _sheet_names().find(title) is not None)
    reader = _Reader(name)
    found: dict[Path, str] = {}
    for title in grids:
        if sheet := _sheet_names().find(title):
            if found.setdefault(sheet.path, title) != title:
                reader.fault(title, None, Text("This sheet appears twice."))
        elif meant := _sheet_names().misspelt(title):
            reader.fault(title, None, _renamed(meant))
        elif not Labels([(True, [_sheets.FIGURE_NAMES])]).find(title):
            reader.ignored.append(quoted(title))
    if sheets()[0].path not in found:
        raise refuse(_NOT_OURS, name)
    for sheet in sheets():
        if sheet.path in found and (grid := grids[found[sheet.path]]):
            (reader.table if sheet.is_table else reader.form)(sheet, found[sheet.path], grid)
    return reader.document()


class _Reader:
    def __init__(self, name: str) -> None:
        self._name = name
        self._data: dict[str, Any] = {"project": {}}
        self._cells: dict[Location, Text] = {}
        self._problems: list[Problem] = []
        self._rows: dict[tuple[Path, tuple[str, ...]], Location] = {}
        self.ignored: list[Text] = []

    def document(self) -> Document:
        if self._problems:
            raise InputError(*self._problems[:100])
        note = Text("Sheets or columns of the workbook ignored: {n}.", n=some(self.ignored))
        return Document(self._name, self._data, cells=self._cells, notes=(note,) if self.ignored else ())

    def fault(self, title: str, at: tuple[int, int] | None, message: Text) -> None:
        self._problems.append(Problem(message, self._name, cell=_place(title, at)))

    def form(self, sheet: Sheet, title: str, grid: Grid) -> None:
        for header in sorted(grid)[:_HEADER_ROWS]:
            columns = {
                _FORM_COLUMNS.find(value): column
                for column, value in sorted(grid[header].items(), reverse=True)
            }
            if _sheets.LABEL in columns and _sheets.VALUE in columns:
                break
        else:
            return self.fault(title, None, _no_header((_sheets.LABEL, _sheets.VALUE)))
        slots = Labels((slot, _names(slot)) for slot in sheet.slots)
        self._cells[sheet.path] = _place(title, None)
        seen: set[Slot] = set()
        for row in sorted(row for row in grid if row > header):
            at = {name: (row, column) for name, column in columns.items()}
            written, value, evidence, unit = (
                grid[row].get(columns.get(name, -1))
                for name in (_sheets.LABEL, _sheets.VALUE, _sheets.EVIDENCE, _sheets.UNIT)
            )
            slot, filled = slots.find(written), (value, evidence) != (None, None)
            if slot is None:
                if filled:
                    hint = nearest(str(written or ""), slots.spellings)
                    self.fault(title, at[_sheets.LABEL], Text("Unknown field.{h}", h=hint))
                continue
            if filled and slot in seen:
                self.fault(title, at[_sheets.LABEL], Text("This field is filled in twice."))
            if filled and unit and slot.entry.unit and Labels([(True, [slot.entry.unit])]).find(unit) is None:
                self.fault(title, at[_sheets.UNIT], Text("The value must be in {u}.", u=slot.entry.unit))
            seen |= {slot} if filled else set()
            location = slot.path[1:] if slot.path[0] == ".." else (*sheet.path, *slot.path)
            self._put(location, slot, title, at[_sheets.VALUE], value)
            if slot.entry.shape == "declaration" and _sheets.EVIDENCE in at:
                self._store((*location, "evidence"), title, at[_sheets.EVIDENCE], evidence)
        return None

    def table(self, sheet: Sheet, title: str, grid: Grid) -> None:
        labels = _column_labels(sheet)
        rows = sorted(grid)
        header = max(
            rows[:_HEADER_ROWS],
            key=lambda row: len({labels.find(value) for value in grid[row].values()} - {None}),
        )
        columns = {
            column: holds for column, value in sorted(grid[header].items()) if (holds := labels.find(value))
        }
        if not columns:
            return self.fault(title, None, _no_header(tuple(slot.entry.label for slot in sheet.slots[:2])))
        rows = [row for row in rows if row > header]
        self._check_columns(title, grid, header, rows, columns, labels)
        if not sheet.owners:
            self._cells[sheet.path] = _place(title, None)
        for row in rows:
            if filled := {
                holds: grid[row][column] for column, holds in columns.items() if column in grid[row]
            }:
                self._row(sheet, title, filled, {holds: (row, column) for column, holds in columns.items()})
        return None

    def _check_columns(
        self,
        title: str,
        grid: Grid,
        header: int,
        rows: list[int],
        columns: dict[int, Holds],
        labels: Labels[Holds],
    ) -> None:
        for column in sorted({column for row in rows for column in grid[row]}):
            written = grid[header].get(column, "")
            if column in columns and list(columns.values()).count(columns[column]) > 1:
                self.fault(title, (header, column), Text("This column appears twice."))
            elif column not in columns and (meant := labels.misspelt(written)):
                self.fault(title, (header, column), _renamed(meant))
            elif column not in columns:
                self.ignored.append(quoted(f"{title}!{address(header, column)} {written}".strip()))

    def _row(
        self, sheet: Sheet, title: str, filled: dict[Holds, object], at: dict[Holds, tuple[int, int]]
    ) -> None:
        owners = tuple(str(_spelling.one_line(filled.pop(("owner", owner), ""))) for owner in sheet.owners)
        first = next(iter(at.values()))
        holder: Location = sheet.path
        if sheet.owners:
            owner = self._rows.get((sheet.owners[-1], owners))
            if owner is None:
                listed = next(other.name for other in sheets() if other.path == sheet.owners[-1])
                why = Text(
                    '{o}: {n} is not in the sheet "{s}".',
                    o=owner_label(sheet.owners[-1]),
                    n=quoted("/".join(owners)),
                    s=listed,
                )
                return self.fault(title, at.get(("owner", sheet.owners[-1]), first), why)
            holder = (*owner, sheet.path[-1])
        rows = self._parent(holder).setdefault(holder[-1], [])
        if len(filled) == 1 and _says_none(next(iter(filled.values()))):
            return None
        location = (*holder, len(rows))
        rows.append({})
        self._cells[location] = Text('sheet "{s}", row {n}', s=title, n=str(first[0] + 1))
        for (kind, slot), cell in at.items():
            if kind == "value":
                self._put((*location, *slot.path), slot, title, cell, filled.get((kind, slot)))
            elif kind == "evidence":
                self._store((*location, *slot.path, "evidence"), title, cell, filled.get((kind, slot)))
        self._rows.setdefault(
            (sheet.path, (*owners, str(_spelling.one_line(rows[-1].get("id", ""))))), location
        )
        return None

    def _put(self, location: Location, slot: Slot, title: str, at: tuple[int, int], value: object) -> None:
        self._cells.setdefault(location, _place(title, at))
        if slot.entry.shape == "declaration":
            location = (*location, "met")
        elif slot.entry.shape == "list" and value is not None and not isinstance(value, Broken):
            value = _listed(value)
        self._store(location, title, at, value)

    def _store(self, location: Location, title: str, at: tuple[int, int], value: object) -> None:
        if isinstance(value, Broken):
            self.fault(title, at, value.message)
        elif value is not None:
            self._parent(location)[location[-1]] = value
        if value is not None or location not in self._cells:
            self._cells[location] = _place(title, at)

    def _parent(self, location: Location) -> Any:
        parent: Any = self._data
        for key in location[:-1]:
            parent = parent[key] if isinstance(key, int) else parent.setdefault(key, {})
        return parent


def _names(slot: Slot) -> list[Text | str]:
    entry = slot.entry
    return [heading(entry.label, entry.unit), entry.label, entry.key, ".".join(slot.path)]


def _column_labels(sheet: Sheet) -> Labels[Holds]:
    named: list[tuple[Holds, list[Text | str]]] = [
        (("owner", owner), [owner_label(owner)]) for owner in sheet.owners
    ]
    for slot in sheet.slots:
        named.append((("value", slot), _names(slot)))
        if slot.entry.shape == "declaration":
            named.append((("evidence", slot), [slot.evidence_label, f"{slot.entry.key}.evidence"]))
    return Labels(named)


def _says_none(value: object) -> bool:
    return isinstance(value, str) and _spelling.fold(value) in _NONE


def _listed(value: object) -> list[object]:
    """Ids between semicolons, or else between commas, which an id may hold."""
    if not isinstance(value, str):
        return [value]
    parts = [] if _says_none(value) else re.split(r"[;\n]" if ";" in value else r"[,\n]", value)
    return [part for part in parts if part.strip()]


def _place(title: str, at: tuple[int, int] | None) -> Text:
    if at is None:
        return Text('sheet "{s}"', s=title)
    return Text('sheet "{s}", cell {c}', s=title, c=address(*at))


def _renamed(meant: str) -> Text:
    return Text(
        "This name is close to {m}. Correct it, unit included, or change it clearly if it is to be ignored.",
        m=quoted(meant),
    )


def _no_header(expected: tuple[Text, ...]) -> Text:
    return Text("The header row cannot be found ({e}).", e=expected)


_NOT_OURS = Text(
    'This workbook has no sheet "Projet" or "Project". Start from the one given by: conformite init'
)
