"""The facts of one element as a calculation: each with its working, and with what it lacked."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from conformite._step import Step
from conformite.engine._table import Provisional, Table
from conformite.hydraulics._headloss import velocity_m_s
from conformite.recompute._cells import lacking, number
from conformite.result._figures import Calculation
from conformite.rulebook._vocabulary import vocabulary
from conformite.text import Text, formula


@dataclass(frozen=True)
class _Formula:
    function: Callable[..., float]
    words: Text
    inputs: Mapping[str, object]


@dataclass
class Worksheet:
    """Labels and units come from the vocabulary of its `kind`."""

    kind: str
    element: str | None = None
    cells: dict[str, object] = field(default_factory=dict)
    _formulas: dict[str, _Formula] = field(default_factory=dict)

    def __getitem__(self, name: str) -> object:
        return self.cells[name]

    def derive(self, name: str, function: Callable[..., float], words: str | Text, **inputs: object) -> None:
        """Each input is a cell, or the name of one of ours; `function` takes their numbers in that order."""
        self._formulas[name] = _Formula(function, formula(words) if isinstance(words, str) else words, inputs)
        numbers = self._numbers(name, {})
        lacks = tuple(dict.fromkeys(need for given in inputs.values() for need in lacking(self._cell(given))))
        if numbers is None:
            self.cells[name] = lacks
        else:
            value = float(function(*numbers.values()))
            self.cells[name] = Provisional(value, lacks) if lacks else value

    def working(self, name: str) -> Text | None:
        numbers = self._numbers(name, {}) if name in self._formulas else None
        return None if numbers is None else self._formulas[name].words.fill(**numbers)

    def with_declared(self, name: str, declared: Mapping[str, float]) -> float | None:
        """What the formula gives from the study's own figures for its inputs, if it declares any."""
        formula = self._formulas.get(name)
        if formula is None or not any(
            isinstance(given, str) and given in declared for given in formula.inputs.values()
        ):
            return None
        numbers = self._numbers(name, declared)
        try:
            return None if numbers is None else float(formula.function(*numbers.values()))
        except (ArithmeticError, ValueError):  # a declared figure can be anything
            return None

    def steps(self) -> tuple[Step, ...]:
        facts = vocabulary().kinds[self.kind].facts
        return tuple(
            Step(name=name, label=facts[name].text(), working=working, value=value, unit=facts[name].unit)
            for name in self._formulas
            if (value := number(self.cells[name])) is not None and (working := self.working(name))
        )

    def calculation(self, pack: str) -> Calculation:
        title = vocabulary().kinds[self.kind].text()
        return Calculation(pack=pack, kind=self.kind, element=self.element, title=title, steps=self.steps())

    def _cell(self, given: object) -> object:
        return self.cells[given] if isinstance(given, str) else given

    def _numbers(self, name: str, declared: Mapping[str, float]) -> dict[str, float] | None:
        numbers = {}
        for key, given in self._formulas[name].inputs.items():
            value = (
                declared[given] if isinstance(given, str) and given in declared else number(self._cell(given))
            )
            if value is None:
                return None
            numbers[key] = value
        return numbers


def table_of(sheets: list[Worksheet]) -> Table:
    return Table.rows([sheet.element for sheet in sheets], [sheet.cells for sheet in sheets])


def same(value: float) -> float:
    return value


SPEED = "4 × {q} l/s / (π × ({d} mm)²)"


def speed_m_s(flow_l_s: float, bore_mm: float) -> float:
    return float(velocity_m_s(flow_l_s, bore_mm))
