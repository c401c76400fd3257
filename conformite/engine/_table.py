"""Facts as numpy columns: one table for each kind of element."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from conformite.worksheet import Cell, Entry, Need, Value, Worksheet

Mask = NDArray[np.bool_]


@dataclass(frozen=True)
class Column:
    """One fact for every row. `known` rows have a value; `firm` rows have one that can pass."""

    values: NDArray[Any]
    known: Mask
    firm: Mask
    needs: Callable[[int], tuple[Need, ...]]
    declared: Mask
    declaration: Callable[[int], str | None] | None = None

    @classmethod
    def array(
        cls,
        values: NDArray[Any],
        needs: tuple[Need, ...] = (),
        *,
        known: Mask | None = None,
        provisional: bool = False,
        declared: bool = False,
    ) -> "Column":
        """A column whose rows all lack the same inputs, where they lack any. NaN is unknown."""
        if known is None:
            known = np.isfinite(values) if values.dtype.kind == "f" else np.ones(len(values), bool)
        return cls(values, known, known & (not provisional), lambda _: needs, np.full(len(values), declared))

    @classmethod
    def cells(cls, cells: Sequence[Cell]) -> "Column":
        known = np.array([cell.value is not None for cell in cells], bool)
        return cls(
            values=np.array([cell.value for cell in cells], dtype=object),
            known=known,
            firm=known & np.array([not cell.needs for cell in cells], bool),
            needs=lambda row: cells[row].needs,
            declared=np.array([cell.declared for cell in cells], bool),
            declaration=(lambda row: cells[row].declaration) if any(c.declaration for c in cells) else None,
        )

    @classmethod
    def unknown(cls, rows: int, needs: tuple[Need, ...]) -> "Column":
        return cls.array(np.full(rows, np.nan), needs)

    def repeated(self, rows: int) -> "Column":
        """The single row of this column, for every row of another table."""
        values, known, firm, declared = (
            np.broadcast_to(array, rows) for array in (self.values, self.known, self.firm, self.declared)
        )
        name = self.declaration(0) if self.declaration else None
        return Column(
            values, known, firm, lambda _: self.needs(0), declared, (lambda _: name) if name else None
        )

    def numbers(self) -> NDArray[np.float64]:
        """The values as floats, with NaN where they are unknown."""
        return np.where(self.known, self.values, np.nan).astype(float)

    def at(self, row: int) -> Value | None:
        value = self.values[row] if self.known[row] else None
        return value.item() if isinstance(value, np.generic) else value

    def cell(self, row: int) -> Cell:
        return Cell(self.at(row), () if self.firm[row] else self.needs(row), bool(self.declared[row]))


@dataclass(frozen=True)
class Table:
    """The elements of one kind. `lacks` says why, if some of their facts could not be worked out at all."""

    ids: Sequence[str | None]
    columns: Mapping[str, Column] = field(default_factory=dict)
    lacks: tuple[Need, ...] = ()
    whole: "Table | None" = None

    @classmethod
    def unknown(cls, *needs: Need) -> "Table":
        """The table of elements that were not described: one nameless row of which nothing is known."""
        return cls([None], lacks=needs)

    @classmethod
    def rows(
        cls, ids: Sequence[str | None], rows: Sequence[Mapping[str, Entry]], lacks: tuple[Need, ...] = ()
    ) -> "Table":
        """A table from the cells of each element."""
        names = dict.fromkeys(name for row in rows for name in row)
        return cls(
            ids, {name: Column.cells([Cell.of(row.get(name)) for row in rows]) for name in names}, lacks
        )

    @classmethod
    def of_sheets(cls, sheets: Sequence[Worksheet]) -> "Table":
        return cls.rows([sheet.element for sheet in sheets], [sheet.cells for sheet in sheets])

    def with_columns(self, columns: Mapping[str, Column]) -> "Table":
        return replace(self, columns={**self.columns, **columns})

    def within(self, whole: "Table") -> "Table":
        """This table, in which every row also has the facts of the single row of `whole`."""
        return replace(self, whole=whole)

    def column(self, name: str) -> Column:
        if name not in self.columns and self.whole:
            return self.whole.columns[name].repeated(len(self.ids))
        return self.columns[name]
