"""Walking a network."""

from collections.abc import Iterable

import numpy as np

from conformite.study import Floats, Ints, Mask, Network


class Graph:
    """Each node's links, as pairs of the link and the node at its other end."""

    def __init__(self, network: Network) -> None:
        self._join(len(network.nodes.ids), network.links.start, network.links.end)

    @classmethod
    def of(cls, nodes: int, start: Ints, end: Ints) -> "Graph":
        graph = cls.__new__(cls)
        graph._join(nodes, start, end)
        return graph

    def _join(self, nodes: int, start_nodes: Ints, end_nodes: Ints) -> None:
        self.start, self.end = start_nodes, end_nodes
        self.around: list[list[tuple[int, int]]] = [[] for _ in range(nodes)]
        for link, (start, end) in enumerate(zip(self.start.tolist(), self.end.tolist(), strict=True)):
            self.around[start].append((link, end))
            self.around[end].append((link, start))
        self.degree: Ints = np.array([len(links) for links in self.around])

    def reach(
        self,
        origins: Mask,
        through: Mask | None = None,
        *,
        one_way: Mask | None = None,
        stop: Mask | None = None,
    ) -> Mask:
        """The nodes reached from `origins` by the links in `through`, up to any node in `stop`."""
        blocked = [False] * len(self.start) if through is None else (~through).tolist()
        only_to = [-1] * len(self.start) if one_way is None else np.where(one_way, self.end, -1).tolist()
        stops = [False] * len(self.around) if stop is None else stop.tolist()
        seen: list[bool] = origins.tolist()
        pending: list[int] = np.flatnonzero(origins).tolist()
        while pending:
            for link, other in self.around[pending.pop()]:
                if not seen[other] and not blocked[link] and only_to[link] in (-1, other):
                    seen[other] = True
                    if not stops[other]:
                        pending.append(other)
        return np.array(seen)

    def segments(self, joints: Mask, through: Mask) -> Ints:
        """A label for each link in `through`, shared by links that meet at `joints`; else −1."""
        label = np.where(through, -2, -1).tolist()
        joins, ends = joints.tolist(), list(zip(self.start.tolist(), self.end.tolist(), strict=True))
        for first in range(len(label)):
            if label[first] != -2:
                continue
            label[first], pending = first, list(ends[first])
            while pending:
                if joins[node := pending.pop()]:
                    joins[node] = False
                    for link, other in self.around[node]:
                        if label[link] == -2:
                            label[link] = first
                            pending.append(other)
        return np.array(label)

    def pruned(self, links: Mask, kept_ends: Mask) -> Mask:
        """What is left of `links` once every dead end is taken away, but for those at `kept_ends`."""
        kept, count = links.copy(), len(self.around)
        degree = np.bincount(self.start[kept], minlength=count) + np.bincount(self.end[kept], minlength=count)
        leaves: list[int] = np.flatnonzero((degree == 1) & ~kept_ends).tolist()
        while leaves:
            for link, other in self.around[leaves.pop()]:
                if kept[link]:
                    kept[link] = False
                    degree[other] -= 1
                    if degree[other] == 1 and not kept_ends[other]:
                        leaves.append(other)
        return kept

    def touching(self, nodes: Mask) -> Mask:
        """The links that have an end in `nodes`."""
        return nodes[self.start] | nodes[self.end]

    def within(self, nodes: Mask) -> Mask:
        """The links that have both ends in `nodes`."""
        return nodes[self.start] & nodes[self.end]

    def ends(self, links: Mask) -> Mask:
        """The nodes at either end of `links`."""
        return self.marked(np.concatenate([self.start[links], self.end[links]]))

    def marked(self, nodes: Iterable[int] | Ints) -> Mask:
        mask = np.zeros(len(self.around), bool)
        mask[list(nodes)] = True
        return mask

    def inflow_l_s(self, flow_l_s: Floats) -> Floats:
        """What the links bring to each node, less what they take from it."""
        count = len(self.around)
        return np.asarray(
            np.bincount(self.end, flow_l_s, count) - np.bincount(self.start, flow_l_s, count), float
        )


def one_way(network: Network) -> Mask:
    """The links that let water through only from their start to their end."""
    links = network.links
    regulates: Mask = np.isin(links.kind, ("PRV", "PSV")) & (links.status == "ACTIVE")
    return links.check_valve | links.is_pump | regulates


def supplied(network: Network, graph: Graph, is_open: Mask, giving: Iterable[int] = ()) -> Mask:
    """The nodes that water can reach from a tank or a reservoir, or leave for one from an inflow.

    `giving` are junctions with an inflow that the model does not list.
    """
    fixed, directed = ~network.nodes.is_junction, one_way(network)
    inflows = graph.marked([*network.demands.node[network.demands.base_l_s < 0], *giving])
    if inflows.any():
        inflows &= graph.reach(fixed, is_open)
    return graph.reach(fixed | inflows, is_open, one_way=directed)
