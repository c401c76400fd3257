"""Where the head is lost on the way to each node."""

import heapq
from dataclasses import dataclass

import numpy as np

from conformite.hydraulics._graph import Graph
from conformite.hydraulics._headloss import NO_FLOW_L_S
from conformite.hydraulics._steady import Case
from conformite.study import Floats, Ints, Mask


@dataclass(frozen=True)
class Paths:
    """For each node, along the pipes that bring it most of its water from a tank, a pump or a valve."""

    loss_m: Floats
    worst_pipe: Ints  # −1 where no pipe feeds the node
    worst_loss_m: Floats
    origin: Ints  # the node at which those pipes begin
    origin_link: Ints  # the link just before that junction, or just after that work; else −1


def feeding_paths(case: Case, graph: Graph) -> Paths:
    links, flow_l_s, head_m = case.network.links, case.solution.flow_l_s, case.solution.head_m
    upstream = np.where(flow_l_s >= 0, graph.start, graph.end)
    downstream = np.where(flow_l_s >= 0, graph.end, graph.start)
    drop_m = np.nan_to_num(np.abs(np.subtract(*case.end_heads_m()))).tolist()
    by_flow = np.argsort(np.abs(flow_l_s).round(6), kind="stable")
    feeder = {int(downstream[link]): link for link in by_flow[case.solution.is_open[by_flow]].tolist()}
    count = len(head_m)
    loss, worst, worst_loss = [0.0] * count, [-1] * count, [0.0] * count
    origin, first = list(range(count)), [feeder.get(node, -1) for node in range(count)]
    # Head falls along a pipe, so a node's feeder is reached before it.
    for node in np.argsort(-head_m, kind="stable").tolist():
        link = feeder.get(node)
        if link is not None and links.is_pipe[link] and case.network.nodes.is_junction[node]:
            above = upstream[link]
            loss[node] = loss[above] + drop_m[link]
            worst_loss[node], worst[node] = max((worst_loss[above], worst[above]), (drop_m[link], link))
            origin[node] = origin[above]
            first[node] = first[above] if case.network.nodes.is_junction[above] else link
    return Paths(*map(np.array, (loss, worst, worst_loss, origin, first)))


def open_head_m(case: Case, graph: Graph) -> Floats:
    """The head that the open surface upstream leaves at each node, were nothing throttled on the way.

    Below a throttle or a spring that gives all it has, a pipe runs part full. Water then backs up before
    a crest, so the head that counts there is this one. Where lines join, it is that of the weakest.
    """
    network, flow_l_s = case.network, case.solution.flow_l_s
    start_m, end_m = case.end_heads_m()
    throttles = np.isin(network.links.kind, ("FCV", "PSV")) & (network.links.status == "ACTIVE")
    held_m = np.where(throttles, np.nan_to_num(start_m - end_m).clip(min=0), 0.0)
    for gate, head_m in zip(network.gates, case.gate_head_m.tolist(), strict=True):
        if gate.most_given_l_s and head_m < gate.give_m:
            held_m[list(gate.links)] += gate.give_m - head_m
    if not held_m.any():
        return case.head_m
    regained_m = np.where(network.nodes.is_junction, np.inf, 0.0)
    pending = [(0.0, node) for node in np.flatnonzero(~network.nodes.is_junction).tolist()]
    while pending:
        so_far_m, node = heapq.heappop(pending)
        for link, other in graph.around[node]:
            leaving_l_s = flow_l_s[link] if graph.start[link] == node else -flow_l_s[link]
            # Still water takes the head of the line that it stands in, not that of a tank's float valve.
            passes = leaving_l_s > (-NO_FLOW_L_S if network.nodes.is_junction[node] else NO_FLOW_L_S)
            if passes and case.solution.is_open[link] and so_far_m + held_m[link] < regained_m[other]:
                regained_m[other] = so_far_m + held_m[link]
                heapq.heappush(pending, (float(regained_m[other]), other))
    return np.asarray(case.head_m + np.where(np.isfinite(regained_m), regained_m, 0.0))


def along_flow(graph: Graph, flow_l_s: Floats, origins: list[int], junctions: Mask) -> list[int]:
    """The junctions that the water of `origins` goes on to. With the flows reversed, those it comes from."""
    seen, found = set(origins), list(origins)
    for node in found:
        for link, other in graph.around[node]:
            leaving_l_s = flow_l_s[link] if graph.start[link] == node else -flow_l_s[link]
            if leaving_l_s > NO_FLOW_L_S and other not in seen and junctions[other]:
                seen.add(other)
                found.append(other)
    return found
