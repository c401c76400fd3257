"""Solving a design case, and checking the solution."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from conformite.hydraulics._basis import with_demand
from conformite.hydraulics._epanet import Solution, Solver, solver
from conformite.hydraulics._graph import Graph, supplied
from conformite.hydraulics._headloss import colebrook, darcy_gradient, swamee_jain
from conformite.hydraulics._residuals import Residuals, residuals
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
        self._supplied: dict[bytes, Mask] = {}

    def solve(self, extra_l_s: Mapping[int, float] | None = None) -> Case:
        network, graph, demand_l_s = self._network, self._graph, self._demand_l_s.copy()
        for node, flow_l_s in (extra_l_s or {}).items():
            demand_l_s[node] += flow_l_s
            self._epanet.set_demand(node, demand_l_s[node])
        solution = self._solve()
        for node in extra_l_s or ():
            self._epanet.set_demand(node, self._demand_l_s[node])
        key = solution.is_open.tobytes()
        if key not in self._supplied:
            self._supplied[key] = self._kept & supplied(network, graph, solution.is_open)
        reached = self._supplied[key]
        # Demand behind a link that the solver shut is still drawn through it, and falsifies the rest.
        starved = self._kept & ~reached & (demand_l_s > 0)
        judged = reached & ~graph.ends(graph.touching(starved)) if starved.any() else reached
        return Case(
            network, solution, reached, residuals(network, graph, solution, demand_l_s, judged, colebrook)
        )

    def _solve(self) -> Solution:
        """Darcy pipes are stretched until EPANET's Swamee-Jain loses what Colebrook would."""
        if self._network.law != "D-W":
            return self._epanet.solve()
        links = self._network.links
        pipes, stretch = links.is_pipe, np.ones(len(links.ids))
        for _ in range(_COLEBROOK_PASSES):
            self._epanet.set_lengths(links.length_m * stretch)
            solution = self._epanet.solve()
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
