"""The highest flow that can exist in each link of the adduction."""

import math

import numpy as np

from conformite.hydraulics import NO_FLOW_L_S, along_flow
from conformite.recompute._plan import Plan
from conformite.scheme import Analysis, Place, Port, stronger
from conformite.study import Floats, Mask

_ROUNDING = 1.001


def highest_flows_l_s(plan: Plan, analysis: Analysis) -> Floats:
    """What a line can carry, but no more than its springs ever give, or than leaves the box that it fills.

    It is signed. What it can carry is the most of our own trials and of the model's run.
    """
    scheme, run_l_s = plan.scheme, analysis.run.highest_flow_l_s
    ways = scheme.ways
    behind_box = ways.links_with(ways.inlets_only)
    own_l_s = stronger(analysis.busiest_l_s, analysis.conveyance.day.highest_l_s)
    agrees = (run_l_s * own_l_s > 0) | (np.abs(own_l_s) <= NO_FLOW_L_S)
    flow_l_s = np.where(agrees, stronger(own_l_s, run_l_s), own_l_s)
    # Between two cells at one level the run can swing to and fro, far beyond what feeds them.
    feeders = [place for inlet in ways.inlets for place in ways.fed_by[Place("in", inlet)]]
    fed_l_s = np.zeros(len(flow_l_s))
    for place in dict.fromkeys(p for p in feeders if p.kind == "lift" or p.rank not in ways.inlets):
        links = [place.rank] if place.kind == "lift" else list(ways.ports[place.rank].links)
        fed_l_s[ways.sector == ways.sector_of(place)] += np.abs(flow_l_s[links]).sum()
    flow_l_s = np.where(
        (fed_l_s > 0) & (np.abs(flow_l_s) > fed_l_s * _ROUNDING),
        np.sign(flow_l_s) * np.maximum(fed_l_s, np.abs(own_l_s)),
        flow_l_s,
    )
    # The run knows no float valve, so it lets a box draw the consumers' own main down.
    flow_l_s = np.where(scheme.lines.serving_links & behind_box, analysis.busiest_l_s, flow_l_s)
    ports = [port for port in ways.ports if port.links and plan.adduction[ways.sector == port.sector].any()]
    taken_l_s = {port: port.taken_l_s(plan.graph, flow_l_s) for port in ports}
    below = {port: _line(plan, port, flow_l_s) for port in ports if taken_l_s[port] < 0}
    above = {port: _line(plan, port, -flow_l_s) for port in ports if taken_l_s[port] > 0}
    is_pump = plan.network.links.is_pump
    pumped = np.isin(ways.sector, ways.sector[is_pump])
    free = ~plan.adduction | is_pump | plan.graph.touching(scheme.lines.suction)
    for _ in range(len(scheme.boxes) + 1):
        given_l_s, room_l_s = np.zeros((2, len(flow_l_s)))
        for port, line in below.items():
            given_l_s[line] += _given_l_s(plan, port, flow_l_s)
        for port, line in above.items():
            room_l_s[line] += _passed_on_l_s(plan, port, flow_l_s) if port.node in scheme.boxes else math.inf
        given_l_s[pumped], room_l_s[scheme.lines.serving_links] = math.inf, math.inf
        most_l_s = np.minimum(*(np.where(own > 0, own, math.inf) for own in (given_l_s, room_l_s)))
        flow_l_s = np.where(free, flow_l_s, flow_l_s.clip(-most_l_s, most_l_s))
    return flow_l_s


def _line(plan: Plan, port: Port, flow_l_s: Floats) -> Mask:
    """The links that the water leaving by a port goes through."""
    graph, own_l_s = plan.graph, flow_l_s.copy()
    own_l_s[[link for link, _ in graph.around[port.node] if link not in port.links]] = 0
    passed = graph.marked(along_flow(graph, own_l_s, [port.node], plan.network.nodes.is_junction))
    return np.asarray(passed[np.where(own_l_s > 0, graph.start, graph.end)] & (np.abs(own_l_s) > NO_FLOW_L_S))


def _given_l_s(plan: Plan, port: Port, flow_l_s: Floats) -> float:
    """A tank gives whatever is drawn. A spring or a box has only what comes in."""
    scheme = plan.scheme
    if port.node in scheme.works.tanks and port.node not in scheme.boxes:
        return math.inf
    own_l_s = sum(source.highest_l_s for source in scheme.works.sources if source.node == port.node)
    others = (other for other in scheme.ways.ports if other.node == port.node)
    return own_l_s + sum(max(0.0, other.taken_l_s(plan.graph, flow_l_s)) for other in others)


def _passed_on_l_s(plan: Plan, port: Port, flow_l_s: Floats) -> float:
    others = (other for other in plan.scheme.ways.ports if other.node == port.node)
    return sum(max(0.0, -other.taken_l_s(plan.graph, flow_l_s)) for other in others)
