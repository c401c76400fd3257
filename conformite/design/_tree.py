"""The cheapest sizes for a tree whose flows are known, by integer programming."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import highspy
import numpy as np

from conformite.design._problem import GIVEN_UP_M
from conformite.study import Floats

_ROUNDING_M = 1e-6


@dataclass(frozen=True)
class Branch:
    """A link in one load. `loss_m` has a value for each of its choices; `cap_m` is a reducer's head."""

    parent: int | None  # the rank of the branch that feeds it, which comes before it
    loss_m: Floats
    least_m: float
    cap_m: float = np.inf


@dataclass(frozen=True)
class Chosen:
    choices: list[int]
    optimal: bool


def cheapest(
    costs: Sequence[Floats], loads: Sequence[Sequence[Branch]], head_m: float, limit_s: float
) -> Chosen:
    """One choice for each branch, the same in every load, so that each keeps its least head at its end.

    A head that no choice can give is lowered to just under the best. Out of time, it gives what it has.
    """
    model = _Model(costs)
    for branches in loads:
        heads: dict[int, int] = {}
        least_m = _attainable(branches, head_m)
        for rank, branch in enumerate(branches):
            if least_m[rank] == -np.inf:
                continue
            # The head at its end, plus its loss, is at most the head at its start.
            heads[rank] = model.column(least_m[rank], branch.cap_m)
            terms = {heads[rank]: 1.0} | dict(enumerate(branch.loss_m.tolist(), model.first[rank]))
            if branch.parent is None:
                model.row(terms, -np.inf, head_m + _ROUNDING_M)
            else:
                model.row(terms | {heads[branch.parent]: -1.0}, -np.inf, 0.0)
    return model.solve([int(np.argmin(sum(b[i].loss_m for b in loads))) for i in range(len(costs))], limit_s)


def _attainable(branches: Sequence[Branch], head_m: float) -> list[float]:
    """Each branch's least head, with what those below it need even at their least loss."""
    best_m: list[float] = []
    for branch in branches:
        above_m = head_m if branch.parent is None else best_m[branch.parent]
        best_m.append(min(branch.cap_m, above_m - float(branch.loss_m.min())))
    least_m = [
        min(branch.least_m, best) if branch.least_m <= best + _ROUNDING_M else best - GIVEN_UP_M
        for branch, best in zip(branches, best_m, strict=True)
    ]
    for rank, branch in reversed(list(enumerate(branches))):
        if branch.parent is not None:
            needed_m = min(least_m[rank] + float(branch.loss_m.min()), best_m[branch.parent])
            least_m[branch.parent] = max(least_m[branch.parent], needed_m)
    return least_m


class _Model:
    """A binary column for each choice, then the heads."""

    def __init__(self, costs: Sequence[Floats]) -> None:
        self.first: list[int] = np.cumsum([0, *map(len, costs)]).tolist()
        self._highs = highs = highspy.Highs()  # type: ignore[no-untyped-call]
        for name, value in {"output_flag": False, "threads": 1, "mip_rel_gap": 1e-9}.items():
            highs.setOptionValue(name, value)
        count, cost = self.first[-1], np.concatenate(costs)
        columns = np.arange(count, dtype=np.int32)
        highs.addVars(count, np.zeros(count), np.ones(count))
        highs.changeColsCost(count, columns, cost * 1e6 / max(cost.max(), 1e-12))
        highs.changeColsIntegrality(
            count, columns, np.full(count, highspy.HighsVarType.kInteger.value, np.uint8)
        )
        for first, own in zip(self.first, costs, strict=False):
            self.row(dict.fromkeys(range(first, first + len(own)), 1.0), 1.0, 1.0)

    def column(self, low: float, high: float) -> int:
        self._highs.addVar(low, high)
        return int(self._highs.getNumCol()) - 1

    def row(self, terms: Mapping[int, float], low: float, high: float) -> None:
        columns, factors = np.array(list(terms), np.int32), np.array(list(terms.values()))
        self._highs.addRow(low, high, len(terms), columns, factors)

    def solve(self, fallback: list[int], limit_s: float) -> Chosen:
        highs = self._highs
        highs.setOptionValue("time_limit", limit_s)
        highs.run()
        if highs.getInfo().primal_solution_status != highspy.SolutionStatus.kSolutionStatusFeasible.value:
            return Chosen(fallback, optimal=False)
        values = np.array(highs.getSolution().col_value)
        choices = [int(values[a:b].argmax()) for a, b in zip(self.first, self.first[1:], strict=False)]
        return Chosen(choices, highs.getModelStatus() == highspy.HighsModelStatus.kOptimal)
