"""Where the head is lost on the way to each node."""

from dataclasses import dataclass

import numpy as np

from conformite.hydraulics._graph import Graph
from conformite.hydraulics._steady import Case
from conformite.study._network import Floats, Ints


@dataclass(frozen=True)
class Paths:
    """For each node, along the pipes that bring it most of its water from a tank, a pump or a valve."""

    loss_m: Floats
    worst_pipe: Ints  # −1 where no pipe feeds the node
    worst_loss_m: Floats


def feeding_paths(case: Case, graph: Graph) -> Paths:
    links, flow_l_s, head_m = case.network.links, case.solution.flow_l_s, case.solution.head_m
    upstream = np.where(flow_l_s >= 0, graph.start, graph.end)
    downstream = np.where(flow_l_s >= 0, graph.end, graph.start)
    drop_m = (head_m[upstream] - head_m[downstream]).tolist()
    by_flow = np.argsort(np.abs(flow_l_s).round(6), kind="stable")
    feeder = {int(downstream[link]): link for link in by_flow[case.solution.is_open[by_flow]].tolist()}
    count = len(head_m)
    loss, worst, worst_loss = [0.0] * count, [-1] * count, [0.0] * count
    # Head falls along a pipe, so a node's feeder is reached before it.
    for node in np.argsort(-head_m, kind="stable").tolist():
        link = feeder.get(node)
        if link is not None and links.is_pipe[link] and case.network.nodes.is_junction[node]:
            above = upstream[link]
            loss[node] = loss[above] + drop_m[link]
            worst_loss[node], worst[node] = max((worst_loss[above], worst[above]), (drop_m[link], link))
    return Paths(np.array(loss), np.array(worst), np.array(worst_loss))
