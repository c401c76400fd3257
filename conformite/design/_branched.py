"""A zone with one way for the water to go: its flows do not depend on its diameters."""

from collections.abc import Mapping

import numpy as np

from conformite.design._problem import Problem, Zone
from conformite.design._tree import Branch, cheapest
from conformite.engine._logic import compare
from conformite.hydraulics._headloss import singular_loss_m, velocity_m_s
from conformite.hydraulics._steady import Case, opened
from conformite.study._network import Floats, Ints

Step = tuple[int, int, int | None]  # a link, the node that it feeds, and the rank of the step before


def branches(problem: Problem, zone: Zone) -> list[Step] | None:
    """The zone's links from its tank outwards; None if it is not such a tree."""
    network = problem.network
    steers = any(zone.links[control.link] for control in network.controls)
    if (
        len(zone.fixed) != 1
        or zone.links.sum() != zone.nodes.sum() - 1
        or steers
        or np.isin(network.links.kind[zone.links], ("PSV", "FCV")).any()
        or (network.demand_l_s(0)[zone.nodes] < 0).any()
    ):
        return None
    steps: list[Step] = []
    pending: list[tuple[int, int | None]] = [(zone.fixed[0], None)]
    for node, parent in pending:
        for link, other in problem.graph.around[node]:
            if zone.links[link] and (parent is None or link != steps[parent][0]):
                pending.append((other, len(steps)))
                steps.append((link, other, parent))
    return steps


def size_tree(problem: Problem, zone: Zone, steps: list[Step], limit_s: float) -> tuple[dict[int, int], bool]:
    """Each free pipe's choice, and whether no other is cheaper."""
    loads = zone.loads(problem)
    with opened(problem.network, problem.graph) as steady:
        cases = [steady.solve(load.extra_l_s) for load in loads]
    flows = [_flows_l_s(problem, steps, load.extra_l_s) for load in loads]
    worth = {
        link: _worth_trying(problem, link, flows[0][rank])
        for rank, (link, _, _) in enumerate(steps)
        if link in problem.sizes
    }

    def branch(step: Step, flow_l_s: float, case: Case, least_m: Floats) -> Branch:
        link, node, parent = step
        links = problem.network.links
        if links.is_pipe[link]:
            free = link in worth
            bore_mm = problem.sizes[link].bore_mm[worth[link]] if free else links.diameter_mm[[link]]
            return Branch(parent, problem.loss_m(link, flow_l_s, bore_mm), least_m[node])
        if links.kind[link] == "PRV" and links.status[link] == "ACTIVE":
            cap_m = problem.network.nodes.elevation_m[node] + links.setting[link]
            open_m = singular_loss_m(flow_l_s, links.diameter_mm[[link]], links.minor_loss[link])
            return Branch(parent, open_m, least_m[node], cap_m)
        # At a known flow, a pump or another valve changes the head by a known amount.
        above = zone.fixed[0] if parent is None else steps[parent][1]
        return Branch(parent, case.solution.head_m[[above]] - case.solution.head_m[node], least_m[node])

    chosen = cheapest(
        [problem.sizes[link].cost[worth[link]] if link in worth else np.zeros(1) for link, _, _ in steps],
        [
            [branch(step, flow, case, load.least_head_m) for step, flow in zip(steps, flow_l_s, strict=True)]
            for load, flow_l_s, case in zip(loads, flows, cases, strict=True)
        ],
        float(problem.network.nodes.elevation_m[zone.fixed[0]]),
        limit_s,
    )
    picks = zip(steps, chosen.choices, strict=True)
    return {link: int(worth[link][pick]) for (link, _, _), pick in picks if link in worth}, chosen.optimal


def _flows_l_s(problem: Problem, steps: list[Step], extra_l_s: Mapping[int, float]) -> list[float]:
    demand_l_s = problem.network.demand_l_s(0)
    flows = [float(demand_l_s[node]) + extra_l_s.get(node, 0.0) for _, node, _ in steps]
    for rank, (_, _, parent) in reversed(list(enumerate(steps))):
        if parent is not None:
            flows[parent] += flows[rank]
    return flows


def _worth_trying(problem: Problem, link: int, flow_l_s: float) -> Ints:
    """The choices whose velocity is allowed, or else the nearest; less any that a wider one undercuts."""
    sizes, low, high = problem.sizes[link], problem.least_m_s[link], problem.most_m_s[link]
    speed = velocity_m_s(flow_l_s, sizes.bore_mm)
    allowed = compare(speed, "at_least", low) & compare(speed, "at_most", high)
    if not allowed.any():
        miss = np.maximum(low - speed, speed - high)
        allowed = miss == miss.min()
    ranks = np.flatnonzero(allowed)
    wider_cost = np.minimum.accumulate(np.append(sizes.cost[ranks], np.inf)[::-1])[::-1][1:]
    return ranks[sizes.cost[ranks] < wider_cost]
