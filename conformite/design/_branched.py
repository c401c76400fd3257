"""A zone with one way for the water to go: its flows do not depend on its diameters."""

from dataclasses import dataclass, replace

import numpy as np

from conformite.design._problem import Load, Problem, Zone
from conformite.design._tree import Branch, cheapest
from conformite.engine import compare
from conformite.hydraulics import opened, singular_loss_m, velocity_m_s
from conformite.study import Floats, Ints, Network

Step = tuple[int, int, int | None]  # a link, the node that it feeds, and the rank of the step before


@dataclass(frozen=True)
class Tree:
    """A zone's links from its one outlet outwards, and the loads in which their flows are known."""

    root: int
    steps: list[Step]
    loads: list[Load]


def as_tree(problem: Problem, zone: Zone) -> Tree | None:
    """None unless it is a tree that feeds only consumers, or only inlets that each take a known flow."""
    network, loads = problem.network, zone.loads(problem)
    filling = [load for load in loads if load.known]
    inlets = {
        load.network.gates[load.inlet].node for load in filling if load.network and load.inlet is not None
    }
    roots, loads = [node for node in zone.fixed if node not in inlets], filling or loads
    demand_l_s = network.demand_l_s(0)[zone.nodes]
    if (
        len(roots) != 1
        or zone.links.sum() != zone.nodes.sum() - 1
        or any(zone.links[control.link] for control in network.controls)
        or any(((load.network or network).links.status[zone.links] == "CLOSED").any() for load in loads)
        or (demand_l_s != 0 if inlets else demand_l_s < 0).any()
        or (not inlets and np.isin(network.links.kind[zone.links], ("PSV", "FCV")).any())
    ):
        return None
    steps: list[Step] = []
    pending: list[tuple[int, int | None]] = [(roots[0], None)]
    for node, parent in pending:
        for link, other in problem.graph.around[node]:
            if zone.links[link] and (parent is None or link != steps[parent][0]):
                if node in inlets:
                    return None
                pending.append((other, len(steps)))
                steps.append((link, other, parent))
    return Tree(roots[0], steps, loads)


def size_tree(problem: Problem, tree: Tree, limit_s: float) -> tuple[dict[int, int], bool]:
    """Each free pipe's choice, and whether no other is cheaper."""
    flows = np.array([_flows_l_s(problem, tree, load) for load in tree.loads])
    speeds = np.array([problem.speeds_m_s(load) for load in tree.loads])
    worth = {
        link: _worth_trying(problem, link, flows[:, rank], speeds[:, :, link])
        for rank, (link, _, _) in enumerate(tree.steps)
        if link in problem.sizes
    }
    chosen = cheapest(
        [
            problem.sizes[link].cost[worth[link]] if link in worth else np.zeros(1)
            for link, _, _ in tree.steps
        ],
        [_branches(problem, tree, load, own, worth) for load, own in zip(tree.loads, flows, strict=True)],
        _root_head_m(problem.network, tree),
        limit_s,
    )
    picks = zip(tree.steps, chosen.choices, strict=True)
    return {link: int(worth[link][pick]) for (link, _, _), pick in picks if link in worth}, chosen.optimal


def _root_head_m(network: Network, tree: Tree) -> float:
    own = (gate.give_m for gate in network.gates if gate.node == tree.root and tree.steps[0][0] in gate.links)
    return next(own, float(network.nodes.elevation_m[tree.root]))


def _branches(
    problem: Problem, tree: Tree, load: Load, flows_l_s: Floats, worth: dict[int, Ints]
) -> list[Branch]:
    network, least_m = load.network or problem.network, load.least_head_m.copy()
    links, ground_m = network.links, network.nodes.elevation_m
    if load.inlet is not None:
        least_m[network.gates[load.inlet].node] = network.gates[load.inlet].take_m
    for link in (
        link for link, _, _ in tree.steps if links.kind[link] == "PSV" and links.status[link] == "ACTIVE"
    ):
        node = links.start[link]
        least_m[node] = max(least_m[node], ground_m[node] + links.setting[link])
    lower_m, drop_m = _root_head_m(problem.network, tree) - _root_head_m(network, tree), None
    found = []
    for (link, node, parent), flow_l_s in zip(tree.steps, flows_l_s.tolist(), strict=True):
        cap_m = np.inf
        if links.is_pipe[link]:
            bore_mm = problem.sizes[link].bore_mm[worth[link]] if link in worth else links.diameter_mm[[link]]
            loss_m = problem.loss_m(link, flow_l_s, bore_mm)
        elif links.kind[link] in ("PRV", "PSV", "FCV"):
            loss_m = singular_loss_m(flow_l_s, links.diameter_mm[[link]], links.minor_loss[link])
            if links.kind[link] == "PRV" and links.status[link] == "ACTIVE":
                cap_m = ground_m[node] + links.setting[link]
        else:
            drop_m = _drops_m(problem, load) if drop_m is None else drop_m
            loss_m = drop_m[[link]] * (1 if links.end[link] == node else -1)
        found.append(Branch(parent, loss_m + (lower_m if parent is None else 0), least_m[node], cap_m))
    return found


def _drops_m(problem: Problem, load: Load) -> Floats:
    """At a known flow, a pump or a valve changes the head by a known amount. Wide pipes let it pass."""
    network = load.network or problem.network
    diameter_mm = network.links.diameter_mm.copy()
    if load.known:
        diameter_mm[list(problem.sizes)] = [sizes.bore_mm[-1] for sizes in problem.sizes.values()]
    network = replace(network, links=replace(network.links, diameter_mm=diameter_mm))
    with opened(network, problem.graph, load.links) as steady:
        return np.nan_to_num(np.subtract(*steady.solve(load.extra_l_s).end_heads_m()))


def _flows_l_s(problem: Problem, tree: Tree, load: Load) -> list[float]:
    network = load.network or problem.network
    demand_l_s = network.demand_l_s(0)
    taken_l_s = {(g.node, link): g.most_taken_l_s for g in network.gates if load.known for link in g.links}
    flows = [
        float(demand_l_s[node]) + load.extra_l_s.get(node, 0.0) + taken_l_s.get((node, link), 0.0)
        for link, node, _ in tree.steps
    ]
    for rank, (_, _, parent) in reversed(list(enumerate(tree.steps))):
        if parent is not None:
            flows[parent] += flows[rank]
    return flows


def _worth_trying(problem: Problem, link: int, flows_l_s: Floats, speeds_m_s: Floats) -> Ints:
    """The choices whose velocity is allowed, or else the nearest; less any that a wider one undercuts."""
    sizes, low, high = problem.sizes[link], speeds_m_s[:, :1], speeds_m_s[:, 1:]
    speed = velocity_m_s(flows_l_s[:, None], sizes.bore_mm)
    allowed = (compare(speed, "at_least", low) & compare(speed, "at_most", high)).all(axis=0)
    if not allowed.any():
        miss = np.maximum(low - speed, speed - high).max(axis=0)
        allowed = miss == miss.min()
    ranks = np.flatnonzero(allowed)
    wider_cost = np.minimum.accumulate(np.append(sizes.cost[ranks], np.inf)[::-1])[::-1][1:]
    return ranks[sizes.cost[ranks] < wider_cost]
