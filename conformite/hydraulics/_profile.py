"""High and low points of the long profile, from the elevations along the pipes."""

import math
from dataclasses import dataclass

import numpy as np

from conformite.hydraulics._graph import Graph
from conformite.study import Floats, Ints, Mask, Network

_SAME_LEVEL_DECIMALS = 3


@dataclass(frozen=True)
class Extreme:
    """A high or a low point. A plateau is one point with several nodes."""

    nodes: tuple[int, ...]
    prominence_m: float


@dataclass(frozen=True)
class Exits:
    """`open_ends` are junctions open to a work. `onward` counts the branches that leave each node."""

    delivery: Mask
    open_ends: Mask
    onward: Ints


def high_points(network: Network, graph: Graph, ways_out: Exits, least_m: float) -> list[Extreme]:
    return _summits(network.nodes.elevation_m, network, graph, ways_out, least_m)


def low_points(network: Network, graph: Graph, ways_out: Exits, least_m: float) -> list[Extreme]:
    return _summits(-network.nodes.elevation_m, network, graph, ways_out, least_m)


def _summits(
    height_m: Floats, network: Network, graph: Graph, ways_out: Exits, least_m: float
) -> list[Extreme]:
    """Summits by their prominence: how far air must go down to reach a higher summit or a way out.

    A level falls from the top of the network. Each summit starts an island; when two islands meet, the
    lower summit ends, and its prominence is its height above the meeting point.
    """
    height: list[float] = np.round(height_m, _SAME_LEVEL_DECIMALS).tolist()
    exits, forks = _exits(height, network, graph, ways_out)
    parent: dict[int, int] = {}
    top: dict[int, tuple[float, list[int]]] = {}
    summits: list[Extreme] = []

    def island(node: int) -> int:
        while parent[node] != node:
            parent[node] = parent[parent[node]]
            node = parent[node]
        return node

    for node in sorted(range(len(height)), key=lambda node: -height[node]):
        parent[node], top[node] = node, (math.inf, []) if exits[node] else (height[node], [node])
        for _, other in graph.around[node]:
            if other not in parent or island(other) == island(node):
                continue
            low, high = sorted(
                (island(node), island(other)), key=lambda root: (top[root][0], len(top[root][1]))
            )
            parent[low] = high
            peak_m, members = top.pop(low)
            prominence_m = round(peak_m - height[node], _SAME_LEVEL_DECIMALS)
            if members and prominence_m >= least_m and prominence_m > 0:
                summits.append(
                    Extreme(
                        (*sorted(members), *(forks[end] for end in members if end in forks)), prominence_m
                    )
                )
            elif peak_m == top[high][0]:
                top[high][1].extend(members)
    return sorted(summits, key=lambda summit: summit.nodes)


def _exits(
    height: list[float], network: Network, graph: Graph, ways_out: Exits
) -> tuple[Mask, dict[int, int]]:
    """Tanks, reservoirs, and the tap at the end of a line.

    A tap on a spur does not count where the spur leaves a line at that line's own summit. That fork
    is returned by the tap, since a fitting there does as well.
    """
    exits, forks = ~network.nodes.is_junction | ways_out.open_ends, {}
    for end in np.flatnonzero(ways_out.delivery & (graph.degree == 1)).tolist():
        link, node = graph.around[end][0]
        while graph.degree[node] == 2 and network.nodes.is_junction[node]:
            link, node = next(step for step in graph.around[node] if step[0] != link)
        others = [height[other] for way, other in graph.around[node] if way != link]
        over_summit = network.nodes.is_junction[node] and len(others) > 1 and max(others) < height[node]
        if over_summit and ways_out.onward[node] > 1:
            forks[end] = node
        else:
            exits[end] = True
    return exits, forks
