"""Facts as numpy columns: one table for each kind of element."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from conformite.text import Text

Mask = NDArray[np.bool_]


@dataclass(frozen=True)
class Need:
    """An input that is missing: the field to fill in, and what it is."""

    field: str
    label: Text


@dataclass(frozen=True)
class Provisional:
    """A value worked out without all of its inputs. It can show a breach, but never a pass."""

    value: object
    needs: tuple[Need, ...]


@dataclass(frozen=True)
class Declared:
    """A value that rests on the designer's word. `field` names the declaration, if it is one."""

    value: object
    field: str | None = None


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
    def cells(cls, cells: Sequence[object]) -> "Column":
        """A cell is a value, a `Declared` or `Provisional` one, or a tuple of what it needs."""
        values: list[object] = []
        needs: list[tuple[Need, ...]] = []
        for cell in cells:
            if isinstance(cell, Provisional | Declared):
                values.append(cell.value)
                needs.append(cell.needs if isinstance(cell, Provisional) else ())
            else:
                values.append(None if isinstance(cell, tuple) else cell)
                needs.append(cell if isinstance(cell, tuple) else ())
        known = np.array([value is not None for value in values], bool)
        firm = known & np.array([not need for need in needs], bool)
        declared = np.array([isinstance(cell, Declared) for cell in cells], bool)
        fields = [cell.field if isinstance(cell, Declared) else None for cell in cells]
        declaration = fields.__getitem__ if any(fields) else None
        return cls(np.array(values, dtype=object), known, firm, needs.__getitem__, declared, declaration)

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

    def at(self, row: int) -> object:
        value = self.values[row] if self.known[row] else None
        return value.item() if isinstance(value, np.generic) else value


@dataclass(frozen=True)
class Table:
    """The elements of one kind. A fact with no column is unknown for every row, for want of `lacks`."""

    ids: Sequence[str | None]
    columns: Mapping[str, Column] = field(default_factory=dict)
    lacks: tuple[Need, ...] = ()
    whole: "Table | None" = None

    @classmethod
    def unknown(cls, *needs: Need) -> "Table":
        """The table of elements that were not described: one nameless row of which nothing is known."""
        return cls([None], lacks=needs)

    @classmethod
    def rows(cls, ids: Sequence[str | None], rows: Sequence[Mapping[str, object]]) -> "Table":
        """A table from one mapping of cells for each element; see `Column.cells`."""
        names = dict.fromkeys(name for row in rows for name in row)
        return cls(ids, {name: Column.cells([row.get(name) for row in rows]) for name in names})

    def within(self, whole: "Table") -> "Table":
        """This table, in which every row also has the facts of the single row of `whole`."""
        return replace(self, whole=whole)

    def column(self, name: str) -> Column:
        if name not in self.columns and self.whole and name in self.whole.columns:
            return self.whole.columns[name].repeated(len(self.ids))
        return self.columns.get(name) or self._absent

    @cached_property
    def _absent(self) -> Column:
        return Column.array(np.full(len(self.ids), np.nan), self.lacks)
