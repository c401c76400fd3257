"""Where a break-pressure tank or a reducer belongs, on the way to nodes whose static pressure is too high."""

import heapq
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from conformite.design._proposal import PressureBreak
from conformite.design._requirements import CheckedDesign
from conformite.study import Floats
from conformite.text import Text, some

_HEAD_TO_SPEND_M = 5.0  # what a break must leave for the losses below it


@dataclass(frozen=True)
class _Supply:
    """The tree of the links that bring each junction most of its water, with figures for each subtree."""

    roots: list[int]
    children: list[list[int]]
    feeder: dict[int, tuple[int, int]]  # the link, and the node above
    cap_m: Floats  # the highest head that all its delivery points can bear
    need_m: Floats  # the least that serves them all, before losses


def pressure_breaks(checked: CheckedDesign) -> Iterator[PressureBreak]:
    """As few as will do, each as far downstream as still covers all the nodes that it is for."""
    rule = checked.result.rule("pressure.maximum")
    if not any(finding.gap for finding in rule.findings):
        return
    plan, static_m = checked.solved.plan, checked.analysis.static.head_m
    nodes, most_mce = plan.network.nodes, checked.pack.parameters(rule.id)["maximum_mce"]
    own_cap_m = np.where(plan.delivery, nodes.elevation_m + most_mce, np.inf)
    tree = _supply(checked, own_cap_m)
    pending = [(node, np.inf) for node in reversed(tree.roots)]
    while pending:
        node, level_m = pending.pop()
        head_m = min(level_m, static_m[node])
        high = [
            child for child in tree.children[node] if tree.cap_m[child] < min(level_m, static_m[child]) - 1e-6
        ]
        too_high = own_cap_m[node] < head_m - 1e-6
        if node in tree.feeder and (too_high or len(high) > 1):
            room_m = tree.need_m[node] + _HEAD_TO_SPEND_M
            cap_m = next((cap for cap in (tree.cap_m[node], own_cap_m[node]) if room_m <= cap < head_m), None)
            if cap_m is not None:
                level_m = float(cap_m)
                yield _on_link(checked, tree, node, level_m)
            elif too_high:
                advice = Text(
                    "{n}: a reducer on its own connection only, since higher points are served beyond it.",
                    n=nodes.ids[node],
                )
                yield PressureBreak(
                    link=None, node=nodes.ids[node], head_m=own_cap_m[node], tank_fits=False, advice=advice
                )
        pending += [(child, level_m) for child in reversed(high)]


def _supply(checked: CheckedDesign, own_cap_m: Floats) -> _Supply:
    plan, solution = checked.solved.plan, checked.analysis.peak.solution
    nodes, graph = plan.network.nodes, plan.graph
    order: list[int] = np.flatnonzero(~nodes.is_junction).tolist()
    roots, seen, feeder = list(order), set(order), dict[int, tuple[int, int]]()
    children: list[list[int]] = [[] for _ in nodes.ids]
    flow_l_s = np.abs(solution.flow_l_s).round(6)
    # Consumers on the way to a tank are not fed from it, however much it takes.
    ways = plan.scheme.ways
    inlets = [ways.ports[rank] for rank in ways.inlets if ways.passes_on(rank)]
    entries = {(port.node, link) for port in inlets for link in port.links}
    frontier = [
        (-flow_l_s[link], link, node, other)
        for node in roots
        for link, other in graph.around[node]
        if (node, link) not in entries
    ]
    heapq.heapify(frontier)
    while frontier:
        _, link, above, node = heapq.heappop(frontier)
        if node not in seen and solution.is_open[link]:
            seen.add(node)
            order.append(node)
            feeder[node] = (link, above)
            children[above].append(node)
            for following, other in graph.around[node]:
                heapq.heappush(frontier, (-flow_l_s[following], following, node, other))
    cap_m, need_m = (
        own_cap_m.copy(),
        nodes.elevation_m + checked.network_limits("node", "peak_pressure_mce")[0],
    )
    for port in inlets:
        before = [other for link, other in graph.around[port.node] if link in port.links]
        need_m[before] = np.maximum(need_m[before], port.top_m)
    for node in reversed(order[len(roots) :]):
        above = feeder[node][1]
        cap_m[above], need_m[above] = min(cap_m[above], cap_m[node]), max(need_m[above], need_m[node])
    return _Supply(roots, children, feeder, cap_m, need_m)


def _on_link(checked: CheckedDesign, tree: _Supply, node: int, head_m: float) -> PressureBreak:
    plan, (link, above) = checked.solved.plan, tree.feeder[node]
    nodes, links, below = plan.network.nodes, plan.network.links, [node]
    for each in below:
        below += tree.children[each]
    inside = plan.graph.marked(below)
    crossing = (inside[links.start] != inside[links.end]) & checked.analysis.peak.solution.is_open
    others = [links.ids[other] for other in np.flatnonzero(crossing) if other != link]
    # An open tank sets the head at the ground's level, which the pipe must pass through.
    low_m = max(tree.need_m[node] + _HEAD_TO_SPEND_M, nodes.elevation_m[node])
    high_m = min(head_m, nodes.elevation_m[above])
    tank_fits = bool(low_m <= high_m and not others)
    advice = Text(
        "On {l}, before {n}: a reducer that holds the head at {h:1} m, which is {p:1} mCE at {n}.",
        l=links.ids[link],
        n=nodes.ids[node],
        h=head_m,
        p=head_m - float(nodes.elevation_m[node]),
    )
    if tank_fits:
        advice = Text(
            "{a} Or a break-pressure tank, between the levels {low:1} and {high:1} m.",
            a=advice,
            low=float(low_m),
            high=float(high_m),
        )
    elif others:
        advice = Text(
            "{a} The loop also runs through {o}: to be fitted likewise, or closed.", a=advice, o=some(others)
        )
    return PressureBreak(
        link=links.ids[link], node=nodes.ids[node], head_m=head_m, tank_fits=tank_fits, advice=advice
    )
