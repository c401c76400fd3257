"""How much can pass through a graph of capacities, and how it is shared fairly."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping
from typing import TypeVar

Edge = tuple[Hashable, Hashable, float]
Key = TypeVar("Key", bound=Hashable)

START = "start"
_NOTHING = 1e-9


class Flows:
    """Water is drawn from `START` by the shortest paths (Edmonds and Karp). What was drawn stays drawn."""

    def __init__(self, edges: Iterable[Edge] = ()) -> None:
        self._room: dict[Hashable, dict[Hashable, float]] = defaultdict(dict)
        self._passed: dict[tuple[Hashable, Hashable], float] = defaultdict(float)
        for start, end, capacity in edges:
            self._room[start][end] = self._room[start].get(end, 0.0) + capacity
            self._room[end].setdefault(start, 0.0)

    def copy(self) -> "Flows":
        other = Flows()
        other._room.update((node, dict(room)) for node, room in self._room.items())
        other._passed.update(self._passed)
        return other

    def draw(self, node: Hashable, wanted: float = math.inf) -> float:
        """Draw up to `wanted` at a node, by rerouting if need be. It returns what was drawn."""
        drawn = 0.0
        while wanted - drawn > _NOTHING and node in (before := self._reach(node)):
            path, end = [], node
            while end != START:
                path.append((before[end], end))
                end = before[end]
            amount = min(wanted - drawn, *(self._room[start][end] for start, end in path))
            if amount == math.inf:
                return amount
            for start, end in path:
                self._room[start][end] -= amount
                self._room[end][start] += amount
                self._passed[start, end] += amount
            drawn += amount
        return drawn

    def passed(self, start: Hashable, end: Hashable) -> float:
        return self._passed.get((start, end), 0.0) - self._passed.get((end, start), 0.0)

    def reached(self, least: float = _NOTHING) -> set[Hashable]:
        """The nodes to which at least this much more could be brought along one path."""
        return set(self._reach(None, least))

    def _reach(self, goal: Hashable, least: float = _NOTHING) -> dict[Hashable, Hashable]:
        before: dict[Hashable, Hashable] = {START: START}
        pending: list[Hashable] = [START]
        for node in pending:
            for other, room in self._room[node].items():
                if room >= least and other not in before:
                    before[other] = node
                    if other == goal:
                        return before
                    pending.append(other)
        return before


def fair_shares(flows: Flows, wants: Mapping[Key, float]) -> dict[Key, float]:
    """What each node can have, as a multiple of its want, with nothing counted twice.

    Nodes that compete get the same multiple, and the worst off are settled first. So all are served if,
    and only if, no multiple is under 1.
    """
    unlimited, flows = flows.reached(math.inf), flows.copy()
    shares = {key: math.inf for key, want in wants.items() if key in unlimited or want <= 0}
    while waiting := [key for key in wants if key not in shares]:
        group = waiting
        while True:
            trial = flows.copy()
            share = sum(trial.draw(key) for key in group) / sum(wants[key] for key in group)
            trial = flows.copy()
            short = [
                key for key in group if trial.draw(key, share * wants[key]) < share * wants[key] * (1 - 1e-9)
            ]
            tight = [key for key in group if key not in trial.reached()] if short else group
            if len(tight) in (0, len(group)):
                break
            group = tight
        flows = trial
        shares |= dict.fromkeys(group, share)
    return shares
