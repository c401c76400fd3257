"""A whole problem, zone by zone: trees exactly, the rest by search."""

import time
from collections.abc import Callable
from dataclasses import dataclass

from conformite.design._branched import as_tree, size_tree
from conformite.design._problem import Problem, Zone, zones
from conformite.design._search import Effort, search
from conformite.design._trials import trials
from conformite.hydraulics import watched

Progress = Callable[[float], None]

# The search is given a count of solutions, which an ordinary machine gets through in half the time limit.
_SOLVE_S, _SOLVE_S_A_LINK = 2e-4, 3e-6
_MOST_SOLVES_A_PIPE_SQUARED = 150


@dataclass(frozen=True)
class Sized:
    """`exact` are the pipes of the zones whose optimum is proven. `cut_short`: the clock ended a search."""

    choices: dict[int, int]
    exact: frozenset[int]
    cut_short: bool

    @property
    def optimal(self) -> bool:
        return len(self.exact) == len(self.choices)


def size_pipes(problem: Problem, limit_s: float, progress: Progress = lambda _: None) -> Sized:
    """For each pipe of `problem.sizes` that carries water, the rank of its size."""
    free = {
        zone: count
        for zone in zones(problem.network, problem.graph, problem.is_open)
        if (count := int(zone.links[list(problem.sizes)].sum()))
    }
    weights = {zone: count**2 / sum(other**2 for other in free.values()) for zone, count in free.items()}
    deadline, done = time.monotonic() + limit_s, 0.0
    choices: dict[int, int] = {}
    exact: set[int] = set()
    for zone in sorted(free, key=free.__getitem__):

        def go_on(share: float, done: float = done, zone: Zone = zone) -> bool:
            progress(done + share * weights[zone])
            return time.monotonic() < deadline

        solve_s = _SOLVE_S + _SOLVE_S_A_LINK * len(zone.links)
        wanted = _MOST_SOLVES_A_PIPE_SQUARED * (free[zone] + 4) ** 2
        solves = min(wanted, int(limit_s * max(weights[zone], 0.2 / len(free)) / solve_s))
        own, proven = _size_zone(problem, zone, Effort(solves, go_on), max(1.0, deadline - time.monotonic()))
        choices, done = choices | own, done + weights[zone]
        exact.update(own if proven else ())
        progress(done)
    return Sized(choices, frozenset(exact), time.monotonic() >= deadline)


def _size_zone(problem: Problem, zone: Zone, effort: Effort, limit_s: float) -> tuple[dict[int, int], bool]:
    """A tree's optimum for the flows that are known is the zone's, if it holds in the other loads too."""
    tree = as_tree(problem, zone)
    if tree and len(tree.loads) == len(zone.loads(problem)):
        return size_tree(problem, tree, limit_s)
    with trials(problem, zone) as zone_trials:
        with watched():
            waived = zone_trials.waive_dues()
        hint = None
        if tree and not waived:
            own, proven = size_tree(problem, tree, limit_s)
            hint = [own[link] for link in zone_trials.pipes]
            with watched():
                if zone_trials.holds_beyond(hint, tree.loads):
                    return own, proven
        return search(problem, zone_trials, effort, hint), False
