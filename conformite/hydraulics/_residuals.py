"""An independent check of a solution.

Water balances at the nodes, pipes lose head as the law says, and valves and pumps do only what they can.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from conformite.hydraulics._epanet import Solution
from conformite.hydraulics._graph import Graph
from conformite.hydraulics._headloss import FLOW_EXPONENTS, Friction, gradient, singular_loss_m
from conformite.hydraulics._link_check import LinkAuditor, LinkFault
from conformite.study import Floats, Mask, Network

# A residual is accepted within an absolute allowance plus a share of the quantity.
_MASS_L_S, _MASS_SHARE = 0.01, 1e-4
_HEAD_M, _HEAD_SHARE = 0.02, 0.005
_MANNING_SHARE = 0.01  # EPANET rounds Manning's constants, which takes 0.6 % off every loss


@dataclass(frozen=True)
class Residuals:
    """The largest imbalance at a junction, and the largest error of head loss along a pipe.

    `precise` says that both are within their allowances. `faults` are by link.
    """

    mass_l_s: float = 0.0
    head_m: float = 0.0
    precise: bool = True
    loose_pipes: frozenset[int] = frozenset()
    faults: Mapping[int, LinkFault] = field(default_factory=dict)

    @property
    def accepted(self) -> bool:
        return self.precise and not self.faults

    @property
    def overdrawn(self) -> bool:
        """More water is asked for than some link lets through."""
        return any(fault.cause == "forced" for fault in self.faults.values())

    def worst(self, other: "Residuals") -> "Residuals":
        return Residuals(
            max(self.mass_l_s, other.mass_l_s),
            max(self.head_m, other.head_m),
            self.precise and other.precise,
            self.loose_pipes | other.loose_pipes,
            {**other.faults, **self.faults},
        )


def pipe_losses_m(
    network: Network, flow_l_s: Floats, pipes: Mask, turbulent: Friction
) -> tuple[Floats, Floats]:
    """The linear and the singular loss in each of `pipes`."""
    links = network.links
    flow, diameter = flow_l_s[pipes], links.diameter_mm[pipes]
    slope = gradient(network.law, flow, diameter, links.roughness[pipes], network.viscosity_m2_s, turbulent)
    return slope * links.length_m[pipes], singular_loss_m(flow, diameter, links.minor_loss[pipes])


class Auditor:
    """Checks the junctions in `judged`, and the links between judged nodes, for any flows."""

    def __init__(
        self, network: Network, graph: Graph, is_open: Mask, judged: Mask, turbulent: Friction
    ) -> None:
        self._network, self._graph, self._turbulent = network, graph, turbulent
        self._junctions = np.flatnonzero(judged & network.nodes.is_junction)
        self._is_checked = network.links.is_pipe & is_open & graph.within(judged)
        self._pipes = np.flatnonzero(self._is_checked)
        self._ends = graph.start[self._pipes], graph.end[self._pipes]
        self._other_links = LinkAuditor(network, graph, is_open, judged)

    def check(self, solution: Solution, demand_l_s: Floats) -> Residuals:
        imbalance = np.abs(self._graph.inflow_l_s(solution.flow_l_s) - demand_l_s)[self._junctions]
        flow_l_s, loss_m = solution.flow_l_s[self._pipes], self._loss_m(solution.flow_l_s)
        drop_m = solution.head_m[self._ends[0]] - solution.head_m[self._ends[1]]
        error_m = np.abs(drop_m - np.copysign(loss_m, flow_l_s))
        share = _MANNING_SHARE if self._network.law == "C-M" else _HEAD_SHARE
        mass_limit = _MASS_L_S + _MASS_SHARE * np.abs(solution.flow_l_s).max()
        loose = frozenset(self._pipes[~(error_m <= _HEAD_M + share * loss_m)].tolist())
        mass_l_s = float(imbalance.max(initial=0))
        precise = bool(mass_l_s <= mass_limit) and not loose
        faults = self._other_links.check(solution, precise=precise)
        return Residuals(mass_l_s, float(error_m.max(initial=0)), precise, loose, faults)

    @cached_property
    def _at_one_l_s(self) -> tuple[Floats, Floats]:
        return pipe_losses_m(self._network, np.ones(len(self._is_checked)), self._is_checked, self._turbulent)

    def _loss_m(self, flow_l_s: Floats) -> Floats:
        if self._network.law not in FLOW_EXPONENTS:
            return np.asarray(
                np.add(*pipe_losses_m(self._network, flow_l_s, self._is_checked, self._turbulent))
            )
        size, (linear_m, singular_m) = np.abs(flow_l_s[self._pipes]), self._at_one_l_s
        return np.asarray(linear_m * size ** FLOW_EXPONENTS[self._network.law] + singular_m * size * size)
