"""Solving a design case, and checking the solution."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial

import numpy as np

from conformite.hydraulics._basis import with_demand
from conformite.hydraulics._epanet import Solution, Solver, solver
from conformite.hydraulics._graph import Graph, supplied
from conformite.hydraulics._headloss import colebrook, darcy_gradient, swamee_jain
from conformite.hydraulics._residuals import Auditor, Residuals
from conformite.study._network import Floats, Mask, Network

_COLEBROOK_SHARE = 5e-4
_COLEBROOK_PASSES = 8


@dataclass(frozen=True)
class Case:
    """A solved steady state. `network` is the model that was solved, demands included."""

    network: Network
    solution: Solution
    supplied: Mask
    residuals: Residuals

    @property
    def sound(self) -> bool:
        return self.solution.converged and self.residuals.accepted

    @property
    def head_m(self) -> Floats:
        """NaN where no water arrives."""
        return np.where(self.supplied, self.solution.head_m, np.nan)


class Steady:
    """One open steady model, to be solved with or without extra demands."""

    def __init__(self, network: Network, graph: Graph, kept: Mask, epanet: Solver) -> None:
        self._network, self._graph, self._kept, self._epanet = network, graph, kept, epanet
        self._demand_l_s = network.demand_l_s(0)
        self._known: dict[bytes, tuple[Mask, Auditor]] = {}

    def solve(self, extra_l_s: Mapping[int, float] | None = None, near: Solution | None = None) -> Case:
        """With `near`, a solution of this model, it starts warm: see `Solver.solve_near`."""
        network, graph, demand_l_s = self._network, self._graph, self._demand_l_s.copy()
        for node, flow_l_s in (extra_l_s or {}).items():
            demand_l_s[node] += flow_l_s
            self._epanet.set_demand(node, demand_l_s[node])
        solution = self._solve(partial(self._epanet.solve_near, near) if near else self._epanet.solve)
        for node in extra_l_s or ():
            self._epanet.set_demand(node, self._demand_l_s[node])
        is_open = solution.is_open
        if (key := is_open.tobytes()) not in self._known:
            reached = self._kept & supplied(network, graph, is_open)
            self._known = {key: (reached, Auditor(network, graph, is_open, reached, colebrook))}
        reached, auditor = self._known[key]
        # Demand behind a link that the solver shut is still drawn through it, and falsifies the rest.
        if (starved := self._kept & ~reached & (demand_l_s > 0)).any():
            auditor = Auditor(
                network, graph, is_open, reached & ~graph.ends(graph.touching(starved)), colebrook
            )
        return Case(network, solution, reached, auditor.check(solution, demand_l_s))

    def _solve(self, solve_once: Callable[[], Solution]) -> Solution:
        """Darcy pipes are stretched until EPANET's Swamee-Jain loses what Colebrook would."""
        if self._network.law != "D-W":
            return solve_once()
        links = self._network.links
        pipes, stretch = links.is_pipe, np.ones(len(links.ids))
        for _ in range(_COLEBROOK_PASSES):
            self._epanet.set_lengths(links.length_m * stretch)
            solution = solve_once()
            if not solution.converged:
                break
            flow_l_s = np.maximum(np.abs(solution.flow_l_s[pipes]), 1e-9)
            sizes = (flow_l_s, links.diameter_mm[pipes], links.roughness[pipes], self._network.viscosity_m2_s)
            wanted = darcy_gradient(*sizes, colebrook) / darcy_gradient(*sizes, swamee_jain)
            if np.abs(wanted / stretch[pipes] - 1).max(initial=0) < _COLEBROOK_SHARE:
                break
            stretch[pipes] = wanted
        return solution


@contextmanager
def opened(network: Network, graph: Graph) -> Iterator[Steady]:
    """Open the part of a steady model that water can reach."""
    kept = supplied(network, graph, network.links.status != "CLOSED")
    with solver(network, kept) as epanet:
        yield Steady(network, graph, kept, epanet)


def solve(network: Network, graph: Graph, demand_l_s: Floats) -> Case:
    with opened(with_demand(network, demand_l_s), graph) as steady:
        return steady.solve()
