"""The search for cheap sizes where flows depend on them: a constructed start, then simulated annealing.

Its random numbers are seeded and its length is a count of solutions, so it gives the same design each time.
"""

import math
import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from conformite.design._problem import Problem
from conformite.design._trials import Trials
from conformite.hydraulics import gradient, velocity_m_s, watched
from conformite.study import Floats

Design = list[int]  # for each free pipe, the rank of its size
_BATCH, _MOST_WIDENINGS = 100, 40
_SOLVES_A_PIPE = 500  # in one annealing
_HOT, _COLD = 2.0, 0.03  # temperatures, as shares of the mean cost of a step in size


@dataclass(frozen=True)
class Effort:
    """`go_on` is told the share done, and says whether there is still time."""

    solves: int
    go_on: Callable[[float], bool]


def search(problem: Problem, zone_trials: Trials, effort: Effort, hint: Design | None) -> dict[int, int]:
    """`hint` is a design that nearly holds."""
    return dict(zip(zone_trials.pipes, _Search(problem, zone_trials, effort).run(hint), strict=True))


class _Search:
    def __init__(self, problem: Problem, zone_trials: Trials, effort: Effort) -> None:
        self._problem, self._trials, self._effort = problem, zone_trials, effort
        self._sizes = [problem.sizes[link] for link in zone_trials.pipes]
        self._costs = [sizes.cost.tolist() for sizes in self._sizes]
        width = max(map(len, self._costs))
        self._bore_grid, self._cost_grid = (
            np.array([np.pad(row, (0, width - len(row)), "edge") for row in rows])
            for rows in ([sizes.bore_mm for sizes in self._sizes], [sizes.cost for sizes in self._sizes])
        )
        self._random = random.Random(0)
        self._best: Design = []
        self._score = (math.inf, math.inf)  # the best design's shortfall, then its cost

    def run(self, hint: Design | None) -> Design:
        for design in self._starts():
            self._try(design)
        if hint:
            self._try(hint)
        self._try(self._slowed(self._best))
        self._balance()
        solves = self._effort.solves
        if self._score[0] > 0:
            self._mend(self._trials.solves + solves // 3)
        if self._score[0] == math.inf:
            return self._best
        if self._score[0] > 0:
            self._trials.give_up(self._best)
            self._score = (0.0, self._score[1])
            self._balance()
        self._descend(solves)
        each = _SOLVES_A_PIPE * len(self._costs)
        while (left := solves * 9 // 10 - self._trials.solves) > _BATCH and self._more(solves):
            self._anneal(left if left < 2 * each else each, _HOT * min(1.0, left / each))
        self._descend(solves)
        return self._best

    def _more(self, until: int) -> bool:
        done = self._trials.solves
        return self._effort.go_on(min(1.0, done / max(1, self._effort.solves))) and done < until

    def _cost(self, design: Design) -> float:
        return float(sum(costs[rank] for costs, rank in zip(self._costs, design, strict=True)))

    def _offer(self, design: Design, shortfall: float) -> bool:
        """Keep the design if it is the best so far."""
        score = (shortfall, self._cost(design))
        if better := score < self._score:
            self._best, self._score = list(design), score
        return better

    def _starts(self) -> Iterator[Design]:
        """The design as it is, then each bore throughout."""
        now_mm = self._problem.network.links.diameter_mm[self._trials.pipes]
        bores_mm = np.unique(np.concatenate([sizes.bore_mm for sizes in self._sizes]))
        for wanted_mm in (now_mm, *bores_mm[::-1][:: 1 + len(bores_mm) // 40]):
            yield [
                min(int(np.searchsorted(sizes.bore_mm, bore_mm - 1e-6)), len(sizes.cost) - 1)
                for sizes, bore_mm in zip(self._sizes, np.broadcast_to(wanted_mm, len(now_mm)), strict=True)
            ]

    def _balance(self) -> None:
        """Size every pipe at once for its flow, at a common price of lost power; bisect on that price."""
        network, pipes = self._problem.network, self._trials.pipes
        length_m, roughness = network.links.length_m[pipes, None], network.links.roughness[pipes, None]
        low, high = -9.0, 5.0
        scale = self._cost_grid.mean(axis=1).sum() / max(self._trials.flows_l_s(self._best)[1].max(), 1e-6)
        for _ in range(10):
            if not self._more(self._effort.solves // 2):
                return
            design, price, holds = self._best, (low + high) / 2, False
            for _ in range(3):
                with watched():
                    peak, most = self._trials.flows_l_s(design)
                slope = gradient(
                    network.law, most[:, None], self._bore_grid, roughness, network.viscosity_m2_s
                )
                power = most[:, None] * length_m * slope
                merit = self._cost_grid + scale * (math.exp(price) * power + 1e9 * self._too_fast(peak))
                design = merit.argmin(axis=1).tolist()
                holds |= self._try(design)
            holds |= self._try(self._slowed(design))
            low, high = (low, price) if holds else (price, high)

    def _try(self, design: Design) -> bool:
        """Offer the design, and say whether it holds as well as the best."""
        with watched():
            shortfall = self._trials.shortfall(design, self._score[0])
        self._offer(design, shortfall)
        return shortfall <= self._score[0]

    def _too_fast(self, flow_l_s: Floats) -> Floats:
        """For each pipe and size, by what share the flow would pass the highest velocity."""
        most_m_s = self._problem.most_m_s[self._trials.pipes, None]
        return np.maximum(velocity_m_s(flow_l_s[:, None], self._bore_grid) / most_m_s - 0.995, 0)

    def _slowed(self, design: Design) -> Design:
        """Widen the pipes that run too fast, again and again, since each then draws more of the flow."""
        for _ in range(_MOST_WIDENINGS):
            with watched():
                needed = self._too_fast(self._trials.flows_l_s(design, peak_only=True)[0]).argmin(axis=1)
            if (needed <= design).all():
                break
            design = np.maximum(design, needed).tolist()
        return design

    def _neighbour(self, design: Design) -> Design:
        """One pipe a size or two up or down; often with another, which goes the other way."""
        draw, moved = self._random, list(design)
        step = draw.choice((-1, -1, -1, -1, 1, 1, 1, 1, -2, 2, -3, 3))
        for change in (step, -1 if step > 0 else 1, draw.choice((-1, 1)))[: draw.choice((1, 1, 2, 2, 3))]:
            rank = draw.randrange(len(moved))
            moved[rank] = min(max(moved[rank] + change, 0), len(self._costs[rank]) - 1)
        return moved

    def _mend(self, until: int) -> None:
        """Seek any design that holds, whatever it costs."""
        design, shortfall = self._best, self._score[0]
        while self._score[0] > 0 and self._more(until):
            with watched():
                for _ in range(_BATCH):
                    moved = self._neighbour(design)
                    allowed = min(shortfall, 1e12) * (1 + 0.02 * self._random.expovariate(1))
                    if (found := self._trials.shortfall(moved, allowed)) <= allowed:
                        design, shortfall = moved, found
                        self._offer(design, shortfall)

    def _descend(self, until: int) -> None:
        """Take a size off one pipe after another, the dearest first, while the design holds."""
        improved = True
        while improved:
            improved, costs = False, self._costs
            savings = [own[at] - own[max(at - 1, 0)] for own, at in zip(costs, self._best, strict=True)]
            for rank in sorted(range(len(costs)), key=lambda rank: -savings[rank]):
                if not self._more(until):
                    return
                if savings[rank] > 0:
                    moved = list(self._best)
                    moved[rank] -= 1
                    with watched():
                        improved |= self._offer(moved, self._trials.shortfall(moved, 0.0))

    def _anneal(self, solves: int, hot: float) -> None:
        """From the best design. Shortfalls are priced so that the walk stays astride the limits."""
        first, design, cost, shortfall = self._trials.solves, self._best, self._score[1], 0.0
        steps = [
            abs(own[min(at + 1, len(own) - 1)] - own[max(at - 1, 0)]) / 2
            for own, at in zip(self._costs, design, strict=True)
        ]
        price = unit = max(sum(steps) / len(steps), 1e-12)
        while self._more(first + solves):
            share = (self._trials.solves - first) / solves
            temperature, holding = unit * hot * (_COLD / _HOT) ** share, 0
            with watched():
                for _ in range(_BATCH):
                    moved = self._neighbour(design)
                    dearer = self._cost(moved) - cost
                    # Drawing the threshold first spares the solution of most designs that would be refused.
                    allowed = shortfall + (temperature * self._random.expovariate(1) - dearer) / price
                    if (
                        moved != design
                        and allowed >= 0
                        and (found := self._trials.shortfall(moved, allowed)) <= allowed
                    ):
                        design, cost, shortfall = moved, cost + dearer, found
                        if shortfall == 0:
                            self._offer(design, 0.0)
                    holding += shortfall == 0
            self._trials.solves += 1  # so that a walk with nowhere to go still ends
            price = min(price * (0.9 if holding > 0.3 * _BATCH else 1.1), 1e6 * unit)
