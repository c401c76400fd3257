"""The `static` case: no demand, tanks full, pressure reducers working."""

from dataclasses import replace

import numpy as np

from conformite.hydraulics._basis import commanded, with_demand
from conformite.hydraulics._graph import Graph, one_way, supplied
from conformite.hydraulics._steady import Case, solve
from conformite.study._network import Links, Mask, Network

# With no flow at all, EPANET can leave a reducer or a tank's outlet shut, with any head behind it.
_TRICKLE_L_S = 1e-3
# EPANET's accuracy is relative to the total flow, which is next to nothing here.
_OPTIONS: dict[str, str | float] = {"ACCURACY": 1e-3, "RQTOL": 1e-2}


def static_case(submitted: Network, peak: Case, graph: Graph) -> Case:
    """Tanks stay tanks here: a full one shuts its inlet, which puts the adduction under its source's head."""
    nodes, links = submitted.nodes, peak.network.links
    elevation_m = nodes.elevation_m.copy()
    for node, pattern in nodes.head_patterns.items():
        elevation_m[node] = (elevation_m[node] * submitted.patterns[pattern]).max()
    # A tank with no depth would count as empty too, and shut its outlet.
    full = {
        node: replace(tank, initial_m=tank.maximum_m, minimum_m=0.0, volume_curve=(), minimum_volume_m3=0.0)
        for node, tank in nodes.tanks.items()
        if tank.maximum_m > 0
    }
    kind = np.where(graph.marked(full), "tank", peak.network.nodes.kind)
    network = with_demand(
        replace(
            peak.network, nodes=replace(peak.network.nodes, kind=kind, elevation_m=elevation_m, tanks=full)
        ),
        np.zeros(len(nodes.ids)),
    )
    running = _running_pumps(submitted, network, graph)
    options = {**network.solver_options, **_OPTIONS}
    network = replace(network, links=_with_pumps(links, running, peak), controls=(), solver_options=options)
    fed = graph.marked(links.end[running | ((links.kind == "PRV") & (links.status == "ACTIVE"))])
    fed |= graph.ends(graph.touching(kind == "tank")) & nodes.is_junction
    return solve(network, graph, np.where(fed, _TRICKLE_L_S, 0.0))


def _running_pumps(submitted: Network, network: Network, graph: Graph) -> Mask:
    """A pump that fills a tank has stopped. Any other runs, and gives its shut-off head."""
    links, fixed = network.links, ~network.nodes.is_junction
    available = links.is_pump & (links.status == "OPEN")
    available[
        [link for link in (*commanded(submitted), *submitted.links.speed_patterns) if links.is_pump[link]]
    ] = True
    passable, directed = (links.status != "CLOSED") & ~links.is_pump, one_way(network)
    # Walking against the flow from the tanks finds every node that can feed one.
    backwards = Graph(replace(network, links=replace(links, start=links.end, end=links.start)))
    fills = backwards.reach(network.nodes.kind == "tank", passable, one_way=directed, stop=fixed)
    held = supplied(network, graph, passable)
    stopped = (fills & held) | fixed
    return np.asarray(available & ~stopped[links.end])


def _with_pumps(links: Links, running: Mask, peak: Case) -> Links:
    """A constant-power pump has no shut-off head, so it takes the curve through its duty at the peak."""
    curves, running = dict(links.curves), running.copy()
    for pump in links.power_kw:
        lift_m = float(peak.head_m[links.end[pump]] - peak.head_m[links.start[pump]])
        flow_l_s = float(peak.solution.flow_l_s[pump])
        running[pump] &= flow_l_s > _TRICKLE_L_S and lift_m > 0
        curves[pump] = ((flow_l_s, lift_m),) if running[pump] else ((1.0, 1.0),)
    status = np.where(links.is_pump, np.where(running, "OPEN", "CLOSED"), links.status)
    setting = np.where(running & (links.setting == 0), 1.0, links.setting)
    return replace(links, status=status, setting=setting, curves=curves, power_kw={})
