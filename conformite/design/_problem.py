"""The choice of diameters as a problem of numbers, which knows no rule and no catalogue."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from conformite.hydraulics._graph import Graph, supplied
from conformite.hydraulics._headloss import gradient, singular_loss_m
from conformite.study._network import Floats, Mask, Network

# Where no choice reaches a limit, the design may stay this far from the best that it could do.
GIVEN_UP_M, GIVEN_UP_SHARE = 1.0, 0.1


@dataclass(frozen=True)
class Sizes:
    """What one pipe may be, by increasing bore, and what each would cost over its length."""

    bore_mm: Floats
    cost: Floats


@dataclass(frozen=True)
class Load:
    """Flows drawn on top of the peak, and the head that each node must then keep; −∞ for none."""

    extra_l_s: Mapping[int, float]
    least_head_m: Floats


@dataclass(frozen=True)
class Problem:
    """`network` is steady, and holds the peak's demands. The other limits hold in the first load.

    `kept_l_s` has signed flows: at each tank or source, the links that have one must carry their sum.
    """

    network: Network
    sizes: Mapping[int, Sizes]
    loads: tuple[Load, ...]
    least_m_s: Floats
    most_m_s: Floats
    kept_l_s: Mapping[int, float] = field(default_factory=dict)

    @cached_property
    def graph(self) -> Graph:
        return Graph(self.network)

    def loss_m(self, link: int, flow_l_s: float, bore_mm: Floats) -> Floats:
        network, links = self.network, self.network.links
        roughness = np.full(len(bore_mm), links.roughness[link])
        slope = gradient(network.law, flow_l_s, bore_mm, roughness, network.viscosity_m2_s)
        return np.asarray(
            slope * links.length_m[link] + singular_loss_m(flow_l_s, bore_mm, links.minor_loss[link])
        )


@dataclass(frozen=True, eq=False)
class Zone:
    """Links that meet at junctions. Tanks and sources are fixed heads, so no zone acts on another."""

    links: Mask
    nodes: Mask
    fixed: list[int]

    def loads(self, problem: Problem) -> list[Load]:
        first, *others = problem.loads
        return [first, *(load for load in others if self.nodes[list(load.extra_l_s)].any())]


def zones(network: Network, graph: Graph) -> Iterator[Zone]:
    is_open = network.links.status != "CLOSED"
    label = graph.segments(
        network.nodes.is_junction, is_open & graph.within(supplied(network, graph, is_open))
    )
    for first in np.unique(label[label >= 0]):
        nodes = graph.ends(label == first)
        yield Zone(label == first, nodes, np.flatnonzero(nodes & ~network.nodes.is_junction).tolist())
