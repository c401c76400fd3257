"""One value of a calculation, with what it lacks and whose word it rests on."""

import dataclasses
from dataclasses import dataclass, replace

from conformite.text import Text

Value = bool | float | str | Text


@dataclass(frozen=True)
class Need:
    """An input that is missing: the field to fill in, and what it is."""

    field: str
    label: Text = dataclasses.field(hash=False)


@dataclass(frozen=True, slots=True)
class Cell:
    """With `needs` it is missing, or else provisional: its value can show a breach, but never a pass.

    A `declared` one rests on the designer's word, and `declaration` is the field that gives it, if one does.
    """

    value: Value | None = None
    needs: tuple[Need, ...] = ()
    declared: bool = False
    declaration: str | None = None

    @staticmethod
    def of(entry: "Entry") -> "Cell":
        return entry if isinstance(entry, Cell) else Cell(entry)

    @property
    def number(self) -> float | None:
        return float(self.value) if isinstance(self.value, int | float) else None

    def lacking(self, needs: tuple[Need, ...]) -> "Cell":
        """The same value, provisional if there are any `needs`."""
        return Cell(self.value, self.needs + needs) if needs else self

    def scaled(self, factor: float) -> "Cell":
        return self if self.number is None else replace(self, value=self.number * factor)


# Where cells are written, a bare value stands for a cell that lacks nothing.
Entry = Cell | Value | None
Row = dict[str, Entry]


def known(entry: Entry, *, unless: tuple[Need, ...]) -> Cell:
    """A value that means nothing while some inputs are missing."""
    return Cell(needs=unless) if unless else Cell.of(entry)


def needs_of(*cells: Cell) -> tuple[Need, ...]:
    return tuple(dict.fromkeys(need for cell in cells for need in cell.needs))


def added(*entries: Entry) -> Cell:
    """The sum, which lacks whatever any term lacks."""
    cells = [Cell.of(entry) for entry in entries]
    numbers = [cell.number for cell in cells if cell.number is not None]
    if len(numbers) < len(cells):
        return Cell(needs=needs_of(*cells))
    return Cell(float(sum(numbers)), declared=any(cell.declared for cell in cells)).lacking(needs_of(*cells))


def least(first: Cell, second: Cell) -> Cell:
    if first.number is None or second.number is None:
        return Cell(needs=needs_of(first, second))
    return Cell(min(first.number, second.number), needs_of(first, second))
