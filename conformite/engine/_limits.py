"""The limits that rules set on a fact, read ahead of any value."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from conformite.engine._logic import Context
from conformite.engine._pack import Pack
from conformite.engine._rule import Rule
from conformite.engine._table import Table


def limits_on(
    fact: str, table: Table, whole: Table, rules: Iterable[Rule], pack: Pack
) -> dict[str | None, tuple[float, float]]:
    """By element, the least and the most that all of `rules` allow, where they may apply.

    A limit whose breach is only a warning forbids nothing.
    """
    low: NDArray[np.float64] = np.full(len(table.ids), -np.inf)
    high = -low
    for rule in rules:
        for requirement in rule.require:
            if requirement.fact != fact or requirement.otherwise == "warning":
                continue
            context = Context(table.within(whole), pack.parameters(rule.id))
            exempt = (context.holds(rule.when) & context.holds(requirement.when)).no
            for comparison, limit in requirement.limits():
                values = np.where(exempt, np.nan, context.numbers(limit))
                if comparison in ("at_least", "above"):
                    low = np.fmax(low, values)
                else:
                    high = np.fmin(high, values)
    return dict(zip(table.ids, zip(low.tolist(), high.tolist(), strict=True), strict=True))
