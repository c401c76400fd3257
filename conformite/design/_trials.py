"""One design of a looped zone after another, each solved from the last, and how far it is from its limits."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np

from conformite.design._problem import GIVEN_UP_M, GIVEN_UP_SHARE, Load, Problem, Zone
from conformite.hydraulics._epanet import Solver, solver
from conformite.hydraulics._graph import supplied
from conformite.study._network import Floats, Ints

# Shortfalls are added up in metres of head. A share of a limit counts for so many.
_VELOCITY_M, _KEPT_FLOW_M = 10.0, 1.0
_ROUNDING = 1e-6
_OPTIONS: dict[str, str | float] = {"TRIALS": 60, "ACCURACY": 1e-4}


@dataclass
class _Heads:
    load: Load
    nodes: Ints
    least_m: Floats


class Trials:
    """`solves` counts the work done."""

    def __init__(self, problem: Problem, zone: Zone, epanet: Solver) -> None:
        self.pipes = [link for link in sorted(problem.sizes) if zone.links[link]]
        self.solves = 0
        self._epanet, self._demand_l_s = epanet, problem.network.demand_l_s(0)
        self._bores = [problem.sizes[link].bore_mm.tolist() for link in self.pipes]
        self._design = [-1] * len(self.pipes)
        self._diameter_mm = problem.network.links.diameter_mm.copy()
        self._loads = [_heads(load, zone) for load in zone.loads(problem)]
        self._peak = self._loads[0]
        self._limited = np.flatnonzero(zone.links & ((problem.least_m_s > 0) | np.isfinite(problem.most_m_s)))
        self._least_m_s = problem.least_m_s[self._limited].clip(min=1e-12)
        self._most_m_s = problem.most_m_s[self._limited].copy()
        self._shares = _kept_shares(problem, zone)
        self._least_share = np.ones(len(self._shares))

    def shortfall(self, design: Sequence[int], enough: float = np.inf) -> float:
        """Zero if the design holds. Beyond `enough`, it stops adding."""
        self._set(design)
        total = 0.0
        for rank, heads in enumerate(self._loads):
            if not self._solve(heads.load):
                return np.inf
            own = np.maximum(heads.least_m - self._epanet.heads_m()[heads.nodes], 0).sum()
            if heads is self._peak and (len(self._limited) or len(self._shares)):
                slow, fast, starved = self._flow_gaps(self._epanet.flows_l_s())
                own += _VELOCITY_M * (slow.sum() + fast.sum()) + _KEPT_FLOW_M * starved.sum()
            if not (total := total + own) <= max(enough, _ROUNDING):
                # The load that stopped this design will likely stop the next.
                self._loads.insert(0, self._loads.pop(rank))
                return total if total < np.inf else np.inf
        return total if total > _ROUNDING else 0.0

    def flows_l_s(self, design: Sequence[int], *, peak_only: bool = False) -> tuple[Floats, Floats]:
        """In the free pipes: at the peak, and the most in any load."""
        self._set(design)
        flows = []
        for heads in (
            self._peak,
            *(heads for heads in self._loads if heads is not self._peak and not peak_only),
        ):
            self._solve(heads.load)
            flows.append(np.nan_to_num(np.abs(self._epanet.flows_l_s()[self.pipes])))
        return flows[0], np.max(flows, axis=0)

    def give_up(self, design: Sequence[int]) -> None:
        """Move each limit that this design misses to a little beyond what it reaches."""
        self._set(design)
        for heads in self._loads:
            self._solve(heads.load)
            head_m = self._epanet.heads_m()[heads.nodes]
            heads.least_m = np.where(head_m < heads.least_m, head_m - GIVEN_UP_M, heads.least_m)
            if heads is self._peak:
                slow, fast, starved = self._flow_gaps(self._epanet.flows_l_s())
                self._least_m_s *= np.where(slow > 0, (1 - slow).clip(min=1e-12) * (1 - GIVEN_UP_SHARE), 1)
                self._most_m_s *= np.where(fast > 0, (1 + fast) * (1 + GIVEN_UP_SHARE), 1)
                self._least_share -= np.where(starved > 0, starved + GIVEN_UP_SHARE / 10, 0)

    def _flow_gaps(self, flow_l_s: Floats) -> tuple[Floats, Floats, Floats]:
        """As shares of their limits: too slow, too fast, and too little at a tank or source."""
        speed = np.abs(flow_l_s[self._limited]) / self._diameter_mm[self._limited] ** 2 * (4000 / np.pi)
        return (
            np.maximum(1 - (speed + 1e-12) / self._least_m_s, 0),
            np.maximum(speed / self._most_m_s - 1, 0),
            np.maximum(self._least_share - self._shares @ flow_l_s, 0),
        )

    def _set(self, design: Sequence[int]) -> None:
        for rank, (now, wanted) in enumerate(zip(self._design, design, strict=True)):
            if now != wanted:
                link, self._design[rank] = self.pipes[rank], wanted
                self._diameter_mm[link] = bore_mm = self._bores[rank][wanted]
                self._epanet.set_diameter(link, bore_mm)

    def _solve(self, load: Load) -> bool:
        self.solves += 1
        for node, flow_l_s in load.extra_l_s.items():
            self._epanet.set_demand(node, self._demand_l_s[node] + flow_l_s)
        settled = self._epanet.rerun()
        for node in load.extra_l_s:
            self._epanet.set_demand(node, self._demand_l_s[node])
        return settled


def _heads(load: Load, zone: Zone) -> _Heads:
    nodes = np.flatnonzero(zone.nodes & np.isfinite(load.least_head_m))
    own = {node: flow_l_s for node, flow_l_s in load.extra_l_s.items() if zone.nodes[node]}
    return _Heads(replace(load, extra_l_s=own), nodes, load.least_head_m[nodes])


def _kept_shares(problem: Problem, zone: Zone) -> Floats:
    """A row for each tank or source, which takes the flows to the share that it gives or gets of its due."""
    rows = []
    for node in zone.fixed:
        row, due_l_s = np.zeros(len(zone.links)), 0.0
        for link, _ in problem.graph.around[node]:
            if zone.links[link] and link in problem.kept_l_s:
                row[link] = 1 if problem.graph.start[link] == node else -1
                due_l_s += row[link] * problem.kept_l_s[link]
        if abs(due_l_s) > _ROUNDING:
            rows.append(row / due_l_s)
    return np.array(rows).reshape(len(rows), len(zone.links))


@contextmanager
def trials(problem: Problem, zone: Zone) -> Iterator[Trials]:
    network, kept = problem.network, zone.nodes
    if not (kept & network.nodes.is_junction).any():  # EPANET opens no model without a junction
        kept = supplied(network, problem.graph, network.links.status != "CLOSED")
    with solver(replace(network, solver_options={**network.solver_options, **_OPTIONS}), kept) as epanet:
        epanet.solve()
        yield Trials(problem, zone, epanet)
