"""The cells of one element, with the working of those that are calculated."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from conformite.text import Text, formula
from conformite.worksheet._cell import Cell, Entry, needs_of
from conformite.worksheet._step import Step

_MOST_TERMS = 12

Input = Cell | float | str | None  # a string is the name of one of the sheet's cells


class Term(Protocol):
    """What a cell is called, and its unit."""

    @property
    def unit(self) -> str | None: ...

    def text(self) -> Text: ...


@dataclass(frozen=True)
class _Line:
    label: Text
    unit: str | None
    working: Text
    section: str | None = None
    function: Callable[..., float] | None = None
    inputs: Mapping[str, Input] = field(default_factory=dict)


class Worksheet:
    """`terms` are the facts of its `kind` of element, which give a derived cell its label."""

    def __init__(
        self, kind: str = "", element: str | None = None, terms: Mapping[str, Term] | None = None
    ) -> None:
        self.kind, self.element, self._terms = kind, element, terms or {}
        self.cells: dict[str, Cell] = {}
        self._lines: dict[str, _Line] = {}

    def __getitem__(self, name: str) -> Cell:
        return self.cells[name]

    def __setitem__(self, name: str, entry: Entry) -> None:
        self.cells[name] = Cell.of(entry)

    def update(self, entries: Mapping[str, Entry]) -> None:
        for name, entry in entries.items():
            self[name] = entry

    def write(self, step: Step, *inputs: Cell) -> None:
        """A step that the caller has worked out. It lacks whatever its `inputs` lack."""
        self._lines[step.name] = _Line(step.label, step.unit, step.working, step.section)
        self[step.name] = Cell(step.value, needs_of(*inputs))

    def lacks(self, name: str, *inputs: Cell) -> None:
        """Record that a cell cannot be worked out from those `inputs`."""
        self[name] = Cell(needs=needs_of(*inputs))

    def derive(self, name: str, function: Callable[..., float], working: str | Text, **inputs: Input) -> None:
        """`function` takes the inputs' numbers in their order, and `working` names them as placeholders."""
        term, words = self._terms[name], formula(working) if isinstance(working, str) else working
        self._lines[name] = _Line(term.text(), term.unit, words, function=function, inputs=inputs)
        numbers = self._numbers(name, {})
        value = None if numbers is None else float(function(*numbers.values()))
        self[name] = Cell(value, needs_of(*map(self._cell, inputs.values())))

    def working(self, name: str) -> Text | None:
        numbers = self._numbers(name, {}) if name in self._lines else None
        return None if numbers is None else self._lines[name].working.fill(**numbers)

    def with_declared(self, name: str, declared: Mapping[str, float]) -> float | None:
        """What the formula gives from the study's own figures for its inputs, if it declares any."""
        line = self._lines.get(name)
        if line is None or line.function is None:
            return None
        if not any(isinstance(given, str) and given in declared for given in line.inputs.values()):
            return None
        numbers = self._numbers(name, declared)
        try:
            return None if numbers is None else float(line.function(*numbers.values()))
        except (ArithmeticError, ValueError):  # a declared figure can be anything
            return None

    def steps(self) -> tuple[Step, ...]:
        return tuple(
            Step(
                name=name,
                label=line.label,
                working=working,
                value=value,
                unit=line.unit,
                section=line.section,
            )
            for name, line in self._lines.items()
            if (value := self[name].number) is not None and (working := self.working(name))
        )

    def _cell(self, given: Input) -> Cell:
        return self[given] if isinstance(given, str) else Cell.of(given)

    def _numbers(self, name: str, declared: Mapping[str, float]) -> dict[str, float] | None:
        numbers = {}
        for key, given in self._lines[name].inputs.items():
            value = (
                declared[given] if isinstance(given, str) and given in declared else self._cell(given).number
            )
            if value is None:
                return None
            numbers[key] = value
        return numbers


def same(value: float) -> float:
    """The formula of a step that only shows where a value comes from."""
    return value


def sum_of_products(terms: Sequence[tuple[float, float]]) -> str:
    """The working of such a sum, cut short if it is long."""
    shown = [f"{count} × {each}" for count, each in terms[:_MOST_TERMS]]
    return " + ".join([*shown, "…"] if len(terms) > _MOST_TERMS else shown) or "0"
