"""Which links are adduction, from the topology alone."""

from collections import defaultdict

import numpy as np

from conformite.hydraulics._graph import Graph
from conformite.study._network import Mask, Network


def adduction_links(network: Network, graph: Graph, delivery: Mask, storage: Mask) -> Mask:
    """The links that carry water from a source to a tank, or on to another tank, with no delivery on the way.

    Where a branch leaves such a line towards consumers, the adduction ends: beyond the branch, the tank's
    water may flow back to them.
    """
    ends = terminals(network, graph, delivery)
    routes = _routes(graph, delivery, ends)
    on_route = graph.ends(routes)
    taps = graph.reach(delivery, ~routes, stop=on_route | ends) & on_route & ~ends
    segment = graph.segments(~ends, routes)
    joined: dict[int, set[int]] = defaultdict(set)
    for node in np.flatnonzero(ends).tolist():
        for link, _ in graph.around[node]:
            joined[segment[link]].add(node)
    joined.pop(-1, None)
    tapped, pumped = set(segment[graph.touching(taps)]), set(segment[network.links.is_pump])
    whole = [
        label
        for label, nodes in joined.items()
        if label not in tapped and len(nodes) > 1 and (label in pumped or not _twin_tanks(network, nodes))
    ]
    to_storage = np.isin(segment, [label for label, nodes in joined.items() if storage[list(nodes)].any()])
    trunk = graph.reach(ends & ~storage, to_storage, stop=taps | ends) & ~taps & ~storage
    return np.isin(segment, whole) | (to_storage & graph.touching(trunk))


def terminals(network: Network, graph: Graph, delivery: Mask) -> Mask:
    """Where water enters or rests: reservoirs, tanks, and junctions with an inflow."""
    inflows = graph.marked(network.demands.node[network.demands.base_l_s < 0])
    return ~network.nodes.is_junction | (inflows & ~delivery)


def pumping_links(network: Network, graph: Graph, adduction: Mask) -> Mask:
    """The adduction downstream of a pump, as far as the next tank."""
    links, fixed = network.links, ~network.nodes.is_junction
    line = adduction & ~links.is_pump
    reached = graph.reach(graph.marked(links.end[links.is_pump]) & ~fixed, line, stop=fixed)
    return line & graph.touching(reached & ~fixed)


def _routes(graph: Graph, delivery: Mask, ends: Mask) -> Mask:
    """The links left once delivery points, then every dead end, are taken away."""
    kept = graph.within(~delivery)
    count = len(graph.around)
    degree = np.bincount(graph.start[kept], minlength=count) + np.bincount(graph.end[kept], minlength=count)
    leaves: list[int] = np.flatnonzero((degree == 1) & ~ends).tolist()
    while leaves:
        for link, other in graph.around[leaves.pop()]:
            if kept[link]:
                kept[link] = False
                degree[other] -= 1
                if degree[other] == 1 and not ends[other]:
                    leaves.append(other)
    return kept


def _twin_tanks(network: Network, nodes: set[int]) -> bool:
    """Tanks whose levels overlap balance each other; neither feeds the other."""
    tanks, elevation_m = network.nodes.tanks, network.nodes.elevation_m
    if not nodes <= tanks.keys():
        return False
    floor_m = max(elevation_m[node] + tanks[node].minimum_m for node in nodes)
    return bool(floor_m < min(elevation_m[node] + tanks[node].maximum_m for node in nodes))
