"""The high and low points of the long profile, which want air valves and washouts."""

from dataclasses import replace

import numpy as np

from conformite.hydraulics import Exits, Extreme, high_points, low_points
from conformite.recompute._plan import Plan


def profile_points(plan: Plan, field: str, least_m: float) -> list[Extreme]:
    """Those that want air valves, or washouts.

    An inlet from above lets air out, and makes no low point. Nor does a pump down its borehole.
    """
    network, graph, scheme = plan.network, plan.graph, plan.scheme
    ways = scheme.ways
    outlets = {place.rank for zone in ways.zones for place in zone.suppliers if place.kind == "out"}
    givers = (
        ways.first + rank for rank in range(len(ways.ports)) if rank in outlets or rank not in ways.inlets
    )
    ports = range(ways.first, ways.first + len(ways.ports))
    in_use = ways.graph.pruned(ways.usable, ways.graph.marked([*np.flatnonzero(plan.delivery), *ports]))
    branches = in_use & ~ways.graph.pruned(in_use, ways.graph.marked(givers))
    # A junction on a branch has one link of it that comes from the sources.
    fed_within = graph.ends(in_use & ~branches)
    ends = np.concatenate([graph.start[branches], graph.end[branches]])
    onward = np.bincount(ends, minlength=len(fed_within)) - ~fed_within
    if field == "air_valves":
        return high_points(network, graph, Exits(plan.delivery, plan.at_inlet, onward), least_m)
    elevation_m = network.nodes.elevation_m.copy()
    for tank in network.nodes.tanks if plan.at_inlet.any() else ():
        own = graph.reach(graph.marked([tank]), graph.within(plan.at_inlet | graph.marked([tank])))
        elevation_m[own] = np.minimum(elevation_m[own], elevation_m[tank])
    lowered = replace(network, nodes=replace(network.nodes, elevation_m=elevation_m))
    wells = [source for source in scheme.works.sources if source.lies_underground and source.node is not None]
    pumps = [pump for source in wells for pump in scheme.own_pumps(source)]
    sunk = graph.marked([*graph.start[pumps], *graph.end[pumps], *(source.node or 0 for source in wells)])
    return low_points(lowered, graph, Exits(plan.delivery, plan.at_inlet | sunk, onward), least_m)
