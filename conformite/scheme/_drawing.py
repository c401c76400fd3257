"""The model redrawn, so that each work has one form however its author drew it."""

import math
from collections.abc import Collection
from dataclasses import replace

import numpy as np

from conformite.scheme._works import Source, Works
from conformite.study import Demands, Mask, Network, Tank


def with_held_tanks(network: Network, listed: Collection[str]) -> Network:
    """A tank of no diameter is still one if it has a volume curve, or levels and a row in the study."""
    nodes = network.nodes
    held = {
        node: tank
        for node, tank in nodes.held_tanks.items()
        if tank.volume_curve or (nodes.ids[node] in listed and tank.maximum_m > tank.minimum_m)
    }
    if not held:
        return network
    kind, elevation_m = nodes.kind.copy(), nodes.elevation_m.copy()
    for node, tank in held.items():
        kind[node], elevation_m[node] = "tank", elevation_m[node] - tank.initial_m
    tanks = {**nodes.tanks, **held}
    return replace(
        network, nodes=replace(nodes, kind=kind, elevation_m=elevation_m, tanks=tanks, held_tanks={})
    )


def with_sources(network: Network, works: Works, delivery: Mask) -> Network:
    """A source is a reservoir at its own level, and water that no source accounts for is left out.

    An inflow stays one only where its head cannot be told, as at a borehole with no pump.
    """
    nodes, demands = network.nodes, network.demands
    kind, elevation_m, base_l_s = nodes.kind.copy(), nodes.elevation_m.copy(), demands.base_l_s.copy()
    base_l_s[np.isin(demands.node, works.strays) & (base_l_s < 0)] = 0
    for source in works.sources:
        if source.node is None or not source.stated or not nodes.is_junction[source.node]:
            continue
        own = (demands.node == source.node) & (base_l_s < 0)
        if _has_level(source) and not delivery[source.node]:
            kind[source.node], base_l_s[own] = "reservoir", 0
            elevation_m[source.node] = elevation_m[source.node] if source.head_m is None else source.head_m
        elif own.any():
            base_l_s[own] *= min(1, source.low_l_s / -base_l_s[own].sum())
    if not works.strays and np.array_equal(base_l_s, demands.base_l_s):
        return network
    kept = base_l_s != 0
    drawn = set(demands.pattern[base_l_s > 0].tolist())
    return replace(
        network,
        nodes=replace(nodes, kind=kind, elevation_m=elevation_m),
        demands=Demands(demands.node[kept], base_l_s[kept], demands.pattern[kept]),
        patterns=tuple(p.clip(min=0) if i in drawn else p for i, p in enumerate(network.patterns)),
    )


def with_tanks(network: Network, works: Works) -> Network:
    """Every tank is a tank, between its reconciled levels. A valve that stood for a work is wide open."""
    nodes, links = network.nodes, network.links
    kind, elevation_m, tanks = nodes.kind.copy(), nodes.elevation_m.copy(), dict(nodes.tanks)
    for node, tank in works.tanks.items():
        kind[node], elevation_m[node] = "tank", min(elevation_m[node], tank.low_m)
        low_m, top_m = tank.low_m - elevation_m[node], tank.top_m - elevation_m[node]
        area_m2 = tank.volume_m3 / (top_m - low_m) if top_m > low_m and not tank.missing else 0.0
        drawn = tanks.get(node) or Tank(top_m, low_m, top_m, math.sqrt(4 * area_m2 / math.pi))
        tanks[node] = replace(drawn, minimum_m=float(low_m), maximum_m=float(top_m))
    status, link_kind, setting = links.status.copy(), links.kind.copy(), links.setting.copy()
    valves = [source.valve for source in works.sources] + [tank.valve for tank in works.tanks.values()]
    wide_open = [valve for valve in valves if valve is not None]
    status[wide_open], link_kind[wide_open], setting[wide_open] = "OPEN", "TCV", 0.0
    patterns = {node: pattern for node, pattern in nodes.head_patterns.items() if node not in tanks}
    return replace(
        network,
        nodes=replace(nodes, kind=kind, elevation_m=elevation_m, tanks=tanks, head_patterns=patterns),
        links=replace(links, status=status, kind=link_kind, setting=setting),
    )


def regulating(network: Network) -> Mask:
    return np.isin(network.links.kind, ("PRV", "PSV", "FCV"))


def can_run(network: Network) -> bool:
    """EPANET refuses a regulating valve right at a reservoir or a tank."""
    fixed, links = ~network.nodes.is_junction, network.links
    return not (regulating(network) & (fixed[links.start] | fixed[links.end])).any()


def _has_level(source: Source) -> bool:
    kind = source.stated and source.stated.kind
    return source.head_m is not None if kind == "network" else not source.lies_underground
