"""Which node of the model each source and tank of the study is."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from conformite.hydraulics import Graph
from conformite.study import Mask, Network, Study
from conformite.text import Text


@dataclass(frozen=True)
class Matches:
    """By the study's ids. `inflows` are the junctions at which the model puts water in."""

    sources: dict[str, int]
    tanks: dict[str, int]
    inflows: Mask
    notes: tuple[Text, ...]


def match(study: Study, network: Network, graph: Graph, box_m3: float) -> Matches:
    """By id; then one leftover on each side is a match."""
    nodes, inflows = network.nodes, _inflows(network, graph)
    surfaces = {nodes.ids[node]: node for node in np.flatnonzero(~nodes.is_junction).tolist()}
    entries = surfaces | {nodes.ids[node]: node for node in np.flatnonzero(inflows).tolist()}
    tanks = {tank.id: surfaces[tank.id] for tank in study.storage or () if tank.id in surfaces}
    sources = {source.id: entries[source.id] for source in study.sources or () if source.id in entries}
    notes: list[Text] = []

    def pair(names: Sequence[str], free: Sequence[int], found: dict[str, int]) -> None:
        if len(names) == len(free) == 1:
            found[names[0]] = free[0]
            notes.append(paired(names[0], nodes.ids[free[0]]))

    def unclaimed(candidates: Sequence[int]) -> list[int]:
        return [node for node in candidates if node not in {*tanks.values(), *sources.values()}]

    lone_sources = [s.id for s in study.sources or () if s.id not in sources and not s.at_tank]
    lone_tanks = [tank.id for tank in study.storage or () if tank.id not in tanks]
    free = unclaimed([node for node in entries.values() if node not in nodes.tanks])
    pair(lone_sources, free, sources)
    free = [node for node in nodes.tanks if node not in tanks.values()]
    large = [node for node in free if nodes.tanks[node].useful_volume_m3() > box_m3]
    reservoirs = unclaimed([node for node in surfaces.values() if node not in nodes.tanks])
    pair(lone_tanks, large or reservoirs or unclaimed(free), tanks)
    return Matches(sources, tanks, inflows, tuple(notes))


def _inflows(network: Network, graph: Graph) -> Mask:
    """A negative demand, or a demand that its pattern turns negative."""
    demands = network.demands
    lowest = np.array([*(pattern.min() for pattern in network.patterns), 1.0])[demands.pattern]
    return graph.marked(demands.node[(demands.base_l_s < 0) | (lowest < 0)])


def paired(stated: str, modelled: str) -> Text:
    return Text(
        "{a}, in the study, is taken to be {b} of the model: it is the only one left on each side.",
        a=stated,
        b=modelled,
    )
