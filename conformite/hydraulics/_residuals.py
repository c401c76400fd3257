"""An independent check of a solution: water balances at the nodes, and head is lost as the law says."""

from dataclasses import dataclass

import numpy as np

from conformite.hydraulics._epanet import Solution
from conformite.hydraulics._graph import Graph
from conformite.hydraulics._headloss import Friction, gradient, singular_loss_m
from conformite.study._network import Floats, Mask, Network

# A residual is accepted within an absolute allowance plus a share of the quantity.
_MASS_L_S, _MASS_SHARE = 0.01, 1e-4
_HEAD_M, _HEAD_SHARE = 0.02, 0.005
_MANNING_SHARE = 0.01  # EPANET rounds Manning's constants, which takes 0.6 % off every loss


@dataclass(frozen=True)
class Residuals:
    """The largest imbalance at a junction, and the largest error of head loss along a pipe."""

    mass_l_s: float = 0.0
    head_m: float = 0.0
    accepted: bool = True
    loose_pipes: frozenset[int] = frozenset()

    def worst(self, other: "Residuals") -> "Residuals":
        return Residuals(
            max(self.mass_l_s, other.mass_l_s),
            max(self.head_m, other.head_m),
            self.accepted and other.accepted,
            self.loose_pipes | other.loose_pipes,
        )


def pipe_losses_m(
    network: Network, flow_l_s: Floats, pipes: Mask, turbulent: Friction
) -> tuple[Floats, Floats]:
    """The linear and the singular loss in each of `pipes`."""
    links = network.links
    flow, diameter = flow_l_s[pipes], links.diameter_mm[pipes]
    slope = gradient(network.law, flow, diameter, links.roughness[pipes], network.viscosity_m2_s, turbulent)
    return slope * links.length_m[pipes], singular_loss_m(flow, diameter, links.minor_loss[pipes])


def residuals(
    network: Network, graph: Graph, solution: Solution, demand_l_s: Floats, judged: Mask, turbulent: Friction
) -> Residuals:
    """Check the junctions in `judged`, and the open pipes between judged nodes."""
    junctions = judged & network.nodes.is_junction
    imbalance = np.abs(graph.inflow_l_s(solution.flow_l_s) - demand_l_s)[junctions]
    pipes = network.links.is_pipe & solution.is_open & graph.within(judged)
    loss_m = np.add(*pipe_losses_m(network, solution.flow_l_s, pipes, turbulent))
    drop_m = solution.head_m[graph.start[pipes]] - solution.head_m[graph.end[pipes]]
    error_m = np.abs(drop_m - np.sign(solution.flow_l_s[pipes]) * loss_m)
    share = _MANNING_SHARE if network.law == "C-M" else _HEAD_SHARE
    mass_limit = _MASS_L_S + _MASS_SHARE * np.abs(solution.flow_l_s).max()
    loose = frozenset(np.flatnonzero(pipes)[~(error_m <= _HEAD_M + share * loss_m)].tolist())
    accepted = bool((imbalance <= mass_limit).all()) and not loose
    return Residuals(float(imbalance.max(initial=0)), float(error_m.max(initial=0)), accepted, loose)
