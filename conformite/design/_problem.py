"""The choice of diameters as a problem of numbers, which knows no rule and no catalogue."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from conformite.hydraulics import Graph, gradient, singular_loss_m, supplied
from conformite.study import Floats, Mask, Network

# Where no choice reaches a limit, the design may stay this far from the best that it could do.
GIVEN_UP_M, GIVEN_UP_SHARE = 1.0, 0.1


@dataclass(frozen=True)
class Sizes:
    """What one pipe may be, by increasing bore, and what each would cost over its length."""

    bore_mm: Floats
    cost: Floats


@dataclass(frozen=True)
class Flow:
    """Bounds on the sum of some links' flows, each with its sign. A least of ∞ keeps the flow as it is."""

    signs: Mapping[int, float]
    least_l_s: float = 0.0
    most_l_s: float = np.inf


@dataclass(frozen=True, eq=False)
class Load:
    """Flows drawn on top of a steady model's, and the head that each node must then keep; −∞ for none.

    `network` stands in for the peak's. The load bears on the zones that have one of `links`, or else on those
    that it draws from. `inlet` is the gate that it fills; with `known`, every gate takes all that it may.
    """

    extra_l_s: Mapping[int, float]
    least_head_m: Floats
    network: Network | None = None
    links: Mask | None = None
    speeds_m_s: tuple[Floats, Floats] | None = None  # the least and the most
    flows: tuple[Flow, ...] = ()
    inlet: int | None = None
    known: bool = False


@dataclass(frozen=True)
class Problem:
    """`network` is steady, and holds the peak's demands. The velocities are those of the first load."""

    network: Network
    sizes: Mapping[int, Sizes]
    loads: tuple[Load, ...]
    least_m_s: Floats
    most_m_s: Floats

    @cached_property
    def graph(self) -> Graph:
        return Graph(self.network)

    @cached_property
    def is_open(self) -> Mask:
        """The links that are open in some load."""
        networks = (load.network or self.network for load in self.loads)
        return np.asarray(np.any([network.links.status != "CLOSED" for network in networks], axis=0))

    def speeds_m_s(self, load: Load) -> tuple[Floats, Floats]:
        if load is self.loads[0]:
            return self.least_m_s, self.most_m_s
        return load.speeds_m_s or (np.zeros(len(self.most_m_s)), np.full(len(self.most_m_s), np.inf))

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
        return [first, *(load for load in others if self._bears(load))]

    def _bears(self, load: Load) -> bool:
        return bool(
            (self.nodes[list(load.extra_l_s)] if load.links is None else self.links & load.links).any()
        )


def zones(network: Network, graph: Graph, is_open: Mask) -> Iterator[Zone]:
    label = graph.segments(
        network.nodes.is_junction, is_open & graph.within(supplied(network, graph, is_open))
    )
    for first in np.unique(label[label >= 0]):
        nodes = graph.ends(label == first)
        yield Zone(label == first, nodes, np.flatnonzero(nodes & ~network.nodes.is_junction).tolist())
