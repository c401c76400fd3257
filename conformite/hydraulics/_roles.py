"""Which links are adduction, from the topology alone."""

from collections import defaultdict

import numpy as np

from conformite.hydraulics._graph import Graph
from conformite.study import Mask, Network


def adduction_links(network: Network, graph: Graph, delivery: Mask, storage: Mask) -> Mask:
    """The links that carry water from a source to a tank, or on to another tank, with no delivery on the way.

    Where a branch leaves such a line towards consumers, the adduction ends: beyond the branch, the tank's
    water may flow back to them.
    """
    ends = terminals(network, graph, delivery)
    routes = graph.pruned(graph.within(~delivery), ends)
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


def _twin_tanks(network: Network, nodes: set[int]) -> bool:
    """Tanks whose levels overlap balance each other; neither feeds the other."""
    tanks, elevation_m = network.nodes.tanks, network.nodes.elevation_m
    if not nodes <= tanks.keys():
        return False
    floor_m = max(elevation_m[node] + tanks[node].minimum_m for node in nodes)
    return bool(floor_m < min(elevation_m[node] + tanks[node].maximum_m for node in nodes))


def single_services(network: Network, graph: Graph, delivery: Mask) -> Mask:
    """The links of the dead ends that lead to one delivery point at most, and to no work."""
    degree, served = graph.degree.tolist(), delivery.astype(int).tolist()
    inner = network.nodes.is_junction.tolist()
    single = np.zeros(len(graph.start), bool)
    leaves: list[int] = np.flatnonzero((graph.degree == 1) & network.nodes.is_junction).tolist()
    while leaves:
        node = leaves.pop()
        for link, other in graph.around[node]:
            if not single[link] and served[node] <= 1:
                single[link] = True
                degree[other], served[other] = degree[other] - 1, served[other] + served[node]
                if degree[other] == 1 and inner[other]:
                    leaves.append(other)
    return single


def trunks(network: Network, graph: Graph, delivery: Mask, secondary: Mask, main: Mask) -> Mask:
    """What cannot be secondary: an outlet as far as its first fork or tap, and what feeds a main."""
    fixed = ~network.nodes.is_junction
    passed = (graph.degree == 2) & ~delivery
    outlets = graph.touching(graph.reach(fixed, stop=~passed) & (passed | fixed))
    fed = graph.reach(fixed, ~secondary | outlets)
    stranded = graph.ends(main) & ~fed
    between = graph.pruned(~graph.within(fed), fed | stranded)
    return outlets | (between & graph.touching(graph.reach(stranded, between, stop=fed) & ~fed))
