"""One test of one requirement over a table, and the findings that it gives."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from conformite.engine._logic import Context, Truth
from conformite.engine._outcome import Finding
from conformite.engine._rule import Comparison, Expression, Requirement, Status
from conformite.engine._table import Column, Mask
from conformite.engine._vocabulary import Fact
from conformite.text import PLACEHOLDER, Text
from conformite.worksheet import Need


@dataclass(frozen=True)
class Trial:
    """A requirement's `is`, or one of its limits, tried on every row."""

    requirement: Requirement
    comparison: Comparison | None
    context: Context
    facts: Mapping[str, Fact]
    passed: Mask
    breached: Mask
    undecided: Mask
    excused: Mask
    read: tuple[str, ...]

    def words_taken(self) -> Iterator[str | None]:
        """The declarations that its passes rest on, and None for a figure taken on the designer's word."""
        yield from self._words_of(self.requirement.fact, self.passed)
        if self.requirement.unless:
            yield from self._words_of(self.requirement.unless, self.excused)

    def declared_only(self) -> bool:
        """Whether each pass is a bare declaration: nothing was worked out, or set against a limit and met."""
        fact, unless = self.requirement.fact, self.requirement.unless
        answered = self.comparison is None and self.facts[fact].declared
        excused_on_word = unless is not None and self.facts[unless].declared
        return bool(np.where(self.excused, excused_on_word, answered)[self.passed].all())

    def _words_of(self, fact: str, rows: Mask) -> Iterator[str | None]:
        column = self.context.table.column(fact)
        taken = rows & (column.declared | self.facts[fact].declared)
        if column.declaration:
            yield from map(column.declaration, np.flatnonzero(taken).tolist())
        elif taken.any():
            yield None

    def lacks(self, row: int) -> dict[str, Need]:
        """The inputs that this row's facts were without, by field."""
        return {
            need.field: need
            for column in self._doubtful
            if not column.firm[row]
            for need in column.needs(row)
        }

    @cached_property
    def _doubtful(self) -> list[Column]:
        columns = map(self.context.table.column, dict.fromkeys(self.read))
        return [column for column in columns if not column.firm.all()]

    def distances(self) -> NDArray[np.float64]:
        """How far each value is from its limit, as a share of the limit."""
        if self.comparison is None:
            return np.ones(len(self.passed))
        return np.round(self.context.numbers("gap / max(max(limit, -limit), 0.001)"), 6)

    def findings(self, rows: list[int], status: Status) -> list[Finding]:
        requirement, table = self.requirement, self.context.table
        fact = self.facts[requirement.fact]
        label, values = fact.text(), table.column(requirement.fact)
        advice = self._advice(rows) if status != "pass" else {}
        limits, gaps = (table.column(name) if self.comparison else None for name in ("limit", "gap"))
        wanted = ", ".join(requirement.is_) if isinstance(requirement.is_, tuple) else requirement.is_
        provisional = ~self.context.firm(self.read)
        return [
            Finding(
                element=table.ids[row],
                value=_rounded(values.at(row)),
                unit=fact.unit,
                status=status,
                fact=requirement.fact,
                label=label,
                comparison=self.comparison or "is",
                limit=_rounded(limits.at(row)) if limits else wanted,
                gap=_rounded(gaps.at(row)) if gaps else None,
                advice=advice.get(row),
                missing=tuple(self.lacks(row)) if provisional[row] else (),
            )
            for row in rows
        ]

    def _advice(self, rows: list[int]) -> dict[int, Text]:
        figures = {name: self.context.numbers(figure) for name, figure in self.requirement.figures.items()}
        context = self.context.with_figures(figures)
        given: dict[int, Text] = {}
        for advice in self.requirement.advice:
            named = {match[1] for match in PLACEHOLDER.finditer(advice.fr + advice.en)} - set(
                context.parameters
            )
            columns = {name: context.table.column(name) for name in named}
            suits = context.holds(advice.when).yes
            for column in columns.values():
                suits = suits & column.known
            for row in rows:
                if suits[row] and row not in given:
                    values = {name: self._word(name, column.at(row)) for name, column in columns.items()}
                    given[row] = advice.text({**context.parameters, **values})
        return given

    def _word(self, name: str, value: object) -> object:
        return self.facts[name].word(value) if name in self.facts else value


def trials(
    requirement: Requirement, applies: Truth, context: Context, facts: Mapping[str, Fact]
) -> Iterator[Trial]:
    applies &= context.holds(requirement.when)
    excuse = context.test(requirement.unless, True).yes if requirement.unless else np.zeros_like(applies.yes)

    def trial(truth: Truth, comparison: Comparison | None, context: Context) -> Trial:
        excused = applies.yes & truth.no & excuse
        passed = (applies.yes & truth.yes) | excused
        breached = applies.yes & truth.no & ~excuse
        undecided = ~applies.no & ~passed & ~breached
        read = applies.facts + truth.facts
        return Trial(requirement, comparison, context, facts, passed, breached, undecided, excused, read)

    if requirement.is_ is not None:
        yield trial(context.test(requirement.fact, requirement.is_), None, context)
    for comparison, limit in requirement.limits():
        truth = context.bounded(requirement.fact, comparison, limit)
        yield trial(truth, comparison, _with_gap(context, requirement.fact, limit))


def _with_gap(context: Context, fact: str, limit: Expression) -> Context:
    values, limits = context.numbers(fact), context.numbers(limit)
    return context.with_figures({"value": values, "limit": limits, "gap": np.abs(values - limits)})


def _rounded(value: object) -> Any:
    """To the tolerance of comparisons, so that a value in breach never reads as its limit."""
    return round(value, 6) + 0.0 if isinstance(value, float) else value
