"""Tests on columns, in three values: true, false, or not known."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from conformite.engine._expression import calculate, names
from conformite.engine._rule import Bounds, Comparison, Conditions, Expression, Test
from conformite.engine._table import Column, Mask, Table

# The one tolerance: a value within a millionth of its limit is on the limit.
TOLERANCE = 1e-6


def compare(value: Any, comparison: Comparison, limit: Any) -> Any:
    """Compare numbers or arrays. NaN satisfies no comparison."""
    slack = TOLERANCE * np.maximum(np.abs(limit), 1.0)
    match comparison:
        case "at_least":
            return value >= limit - slack
        case "at_most":
            return value <= limit + slack
        case "above":
            return value > limit + slack
        case "below":
            return value < limit - slack


@dataclass(frozen=True)
class Truth:
    """Rows in neither mask are undecided, for want of what `facts` need."""

    yes: Mask
    no: Mask
    facts: tuple[str, ...] = ()

    def __and__(self, other: "Truth") -> "Truth":
        return Truth(self.yes & other.yes, self.no | other.no, self.facts + other.facts)


@dataclass(frozen=True)
class Context:
    """What the names in one rule stand for."""

    table: Table
    parameters: Mapping[str, float]

    def with_figures(self, figures: Mapping[str, NDArray[np.float64]]) -> "Context":
        columns = {name: Column.array(values) for name, values in figures.items()}
        return replace(self, table=self.table.with_columns(columns))

    def numbers(self, expression: Expression) -> NDArray[np.float64]:
        def lookup(name: str) -> Any:
            return self.parameters[name] if name in self.parameters else self.table.column(name).numbers()

        return np.broadcast_to(calculate(expression, lookup), len(self.table.ids))

    def bounded(self, fact: str, comparison: Comparison, limit: Expression) -> Truth:
        values, limits = self.numbers(fact), self.numbers(limit)
        facts = (fact, *(name for name in names(limit) if name not in self.parameters))
        return self._truth(compare(values, comparison, limits), np.isfinite(values - limits), facts)

    def test(self, fact: str, test: Test) -> Truth:
        if isinstance(test, Bounds):
            return self._all(self.bounded(fact, *limit) for limit in test.limits())
        column = self.table.column(fact)
        holds = np.zeros(len(column.values), bool)
        for wanted in test if isinstance(test, tuple) else (test,):
            holds |= column.values == wanted
        return self._truth(holds, column.known, (fact,))

    def holds(self, conditions: Conditions) -> Truth:
        """Whether all the conditions hold. A provisional value neither exempts nor includes an element."""
        truths = (self.test(fact, test) for fact, test in conditions.items())
        return self._all(replace(truth, no=truth.no & self.firm(truth.facts)) for truth in truths)

    def _truth(self, holds: Mask, known: Mask, facts: tuple[str, ...]) -> Truth:
        return Truth(holds & known & self.firm(facts), ~holds & known, facts)

    def firm(self, facts: tuple[str, ...]) -> Mask:
        firm: Mask = np.logical_and.reduce([self.table.column(fact).firm for fact in facts])
        return firm

    def _all(self, truths: Iterator[Truth]) -> Truth:
        rows = len(self.table.ids)
        result = Truth(np.ones(rows, bool), np.zeros(rows, bool))
        for truth in truths:
            result &= truth
        return result
