"""Solving a design case, and checking the solution."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from conformite.hydraulics._basis import with_demand
from conformite.hydraulics._epanet import Solution, Solver, solver
from conformite.hydraulics._gates import STARVED_M, Held, at_first, corrected, split_ends, with_stubs
from conformite.hydraulics._graph import Graph, one_way, supplied
from conformite.hydraulics._headloss import colebrook, darcy_gradient, swamee_jain
from conformite.hydraulics._residuals import Auditor, Residuals
from conformite.study import Floats, Gate, Mask, Network

_COLEBROOK_SHARE = 5e-4
_COLEBROOK_PASSES = 8
_CHANGES_A_GATE = 12
_KNOWN_STATES = 8


@dataclass(frozen=True)
class Case:
    """A solved steady state. `network` is the model that was solved, demands included.

    `gate_head_m` is the head in the pipes at each of its gates, which a float valve may hold above the water.
    """

    network: Network
    solution: Solution
    supplied: Mask
    residuals: Residuals
    gate_head_m: Floats

    @property
    def sound(self) -> bool:
        return self.solution.converged and self.residuals.accepted

    @property
    def head_m(self) -> Floats:
        """NaN where no water arrives."""
        return np.where(self.supplied, self.solution.head_m, np.nan)

    def end_heads_m(self) -> tuple[Floats, Floats]:
        """The head inside each link, at its start and at its end."""
        network, head_m = self.network, np.concatenate([self.head_m, self.gate_head_m])
        parts = [(gate.node, gate.links) for gate in network.gates]
        start, end = split_ends(network.links, len(network.nodes.ids), parts)
        return head_m[start], head_m[end]


class Steady:
    """One open steady model, to be solved with or without extra demands."""

    def __init__(self, model: Network, network: Network, graph: Graph, kept: Mask, epanet: Solver) -> None:
        """`network` is `model` with the stubs of its gates."""
        self._model, self._network, self._graph, self._kept, self._epanet = (
            model,
            network,
            graph,
            kept,
            epanet,
        )
        self._demand_l_s = network.demand_l_s(0)
        self._known: dict[bytes, tuple[Mask, Auditor]] = {}
        count = len(model.gates)
        self._gate_nodes = len(model.nodes.ids) + np.arange(count)
        self._stubs = len(model.links.ids) + np.arange(count)
        self._held: list[Held | None] = [None] * count
        self._unloaded: tuple[list[Held], Solution] | None = None

    def solve(self, extra_l_s: Mapping[int, float] | None = None, near: Solution | None = None) -> Case:
        """With `near`, a solution of this model, it starts warm: see `Solver.solve_near`."""
        gates, held = self._model.gates, None
        if gates and extra_l_s:
            self._unloaded = self._unloaded or self._settle(gates, None, None)
            held, near = self._unloaded[0], self._unloaded[1] if near else None
            # A tank that already gives all it can is drained, and has no reserve.
            gates = tuple(
                gate
                if state.flow_l_s < 0
                else replace(gate, most_given_l_s=gate.most_given_l_s + gate.reserve_l_s)
                for gate, state in zip(gates, held, strict=True)
            )
        elif gates:
            near = None
        demand_l_s = self._demand_l_s.copy()
        for node, flow_l_s in (extra_l_s or {}).items():
            demand_l_s[node] += flow_l_s
            self._epanet.set_demand(node, demand_l_s[node])
        held, solution = self._settle(gates, held, near)
        for node in extra_l_s or ():
            self._epanet.set_demand(node, self._demand_l_s[node])
        return self._case(self._model, held, solution, demand_l_s)

    def solve_for(self, demand_l_s: Floats, elevation_m: Floats) -> Case:
        """The same model under other demands and reservoir levels. Each array has all its nodes."""
        own_l_s, junctions = self._demand_l_s, self._kept & self._network.nodes.is_junction
        self._demand_l_s, self._unloaded = np.concatenate([demand_l_s, own_l_s[len(demand_l_s) :]]), None
        for node in np.flatnonzero(junctions & (self._demand_l_s != own_l_s)).tolist():
            self._epanet.set_demand(node, self._demand_l_s[node])
        for node in np.flatnonzero(elevation_m != self._model.nodes.elevation_m).tolist():
            if self._kept[node]:
                self._epanet.set_head(node, elevation_m[node])
        nodes = replace(self._model.nodes, elevation_m=elevation_m)
        self._model = with_demand(replace(self._model, nodes=nodes), demand_l_s)
        return self.solve()

    def solve_with(self, gates: Sequence[Gate]) -> Case:
        """The same gates as the model's, with other heads and limits."""
        held, solution = self._settle(gates, None, None)
        return self._case(replace(self._model, gates=tuple(gates)), held, solution, self._demand_l_s.copy())

    def _settle(
        self, gates: Sequence[Gate], held: list[Held] | None, near: Solution | None
    ) -> tuple[list[Held], Solution]:
        held, tried = held or [at_first(gate) for gate in gates], set[tuple[Held, ...]]()
        cycling = False
        for _ in range(_CHANGES_A_GATE * len(gates) + 1):
            self._hold(held)
            solution = self._solve(partial(self._epanet.solve_near, near) if near else self._epanet.solve)
            if not gates:
                return held, solution
            cycling, near = cycling or tuple(held) in tried, None
            tried.add(tuple(held))
            found = solution.head_m[self._gate_nodes].tolist(), solution.flow_l_s[self._stubs].tolist()
            held, before = corrected(gates, held, *found, self._starved(gates, solution), one=cycling), held
            if held == before:
                return held, solution
        return held, replace(solution, converged=False)

    def _starved(self, gates: Sequence[Gate], solution: Solution) -> list[bool]:
        """A head can sink as far in a narrow pipe, but then another source is at the other end of it."""
        graph, starved = self._graph, []
        for gate, node in zip(gates, self._gate_nodes.tolist(), strict=True):
            if is_sunk := solution.head_m[node] < gate.give_m - STARVED_M:
                is_open, directed = solution.is_open, one_way(self._network)
                held_up = graph.reach(~self._network.nodes.is_junction, is_open, one_way=directed)
                fed = graph.reach(graph.marked([node]), is_open, one_way=directed)
                is_sunk = not (held_up & fed & (solution.head_m < gate.give_m - STARVED_M)).any()
            starved.append(bool(is_sunk))
        return starved

    def _hold(self, held: list[Held]) -> None:
        for rank, state in enumerate(held):
            node = int(self._gate_nodes[rank])
            if state != self._held[rank] and self._kept[node]:
                self._held[rank] = state
                self._epanet.set_open(int(self._stubs[rank]), state.head_m is not None)
                self._epanet.set_demand(node, state.flow_l_s)
                if state.head_m is not None:
                    self._epanet.set_head(node + len(held), state.head_m)

    def _case(self, model: Network, held: list[Held], solution: Solution, demand_l_s: Floats) -> Case:
        network, graph, is_open = self._network, self._graph, solution.is_open
        demand_l_s[self._gate_nodes] = [state.flow_l_s for state in held]
        giving = self._gate_nodes[demand_l_s[self._gate_nodes] < 0]
        if (key := is_open.tobytes() + giving.tobytes()) not in self._known:
            reached = self._kept & supplied(network, graph, is_open, giving)
            if len(self._known) == _KNOWN_STATES:
                del self._known[next(iter(self._known))]
            self._known[key] = reached, Auditor(network, graph, is_open, reached, colebrook)
        reached, auditor = self._known[key]
        # Demand behind a link that the solver shut is still drawn through it, and falsifies the rest.
        if (starved := self._kept & ~reached & (demand_l_s > 0)).any():
            auditor = Auditor(
                network, graph, is_open, reached & ~graph.ends(graph.touching(starved)), colebrook
            )
        residuals = auditor.check(solution, demand_l_s)
        gate_head_m = np.where(reached[self._gate_nodes], solution.head_m[self._gate_nodes], np.nan)
        if held:
            surfaces = ~model.nodes.is_junction
            solution, reached = _without_stubs(solution, model), reached[: len(surfaces)] | surfaces
        return Case(model, solution, reached, residuals, gate_head_m)

    def _solve(self, solve_once: Callable[[], Solution]) -> Solution:
        """Darcy pipes are stretched until EPANET's Swamee-Jain loses what Colebrook would."""
        if self._network.law != "D-W":
            return solve_once()
        links = self._network.links
        pipes, stretch = links.is_pipe, np.ones(len(links.ids))
        for _ in range(_COLEBROOK_PASSES):
            self._epanet.set_lengths(links.length_m * stretch)
            solution = solve_once()
            if not solution.converged:
                break
            flow_l_s = np.maximum(np.abs(solution.flow_l_s[pipes]), 1e-9)
            sizes = (flow_l_s, links.diameter_mm[pipes], links.roughness[pipes], self._network.viscosity_m2_s)
            wanted = darcy_gradient(*sizes, colebrook) / darcy_gradient(*sizes, swamee_jain)
            if np.abs(wanted / stretch[pipes] - 1).max(initial=0) < _COLEBROOK_SHARE:
                break
            stretch[pipes] = wanted
        return solution


def _without_stubs(solution: Solution, model: Network) -> Solution:
    nodes, links = model.nodes, len(model.links.ids)
    return replace(
        solution,
        head_m=np.where(nodes.is_junction, solution.head_m[: len(nodes.ids)], nodes.elevation_m),
        outflow_l_s=solution.outflow_l_s[: len(nodes.ids)],
        flow_l_s=solution.flow_l_s[:links],
        state=solution.state[:links],
    )


@contextmanager
def opened(model: Network, graph: Graph, only: Mask | None = None) -> Iterator[Steady]:
    """Open the part of a steady model that water can reach; with `only`, of those links alone."""
    network = with_stubs(model) if model.gates else model
    graph = Graph(network) if model.gates else graph
    usable = network.links.status != "CLOSED"
    kept = supplied(network, graph, usable)
    if model.gates:
        kept &= graph.degree > 0
    if only is not None:
        chosen = np.concatenate([only, [only[list(gate.links)].any() for gate in model.gates]])
        kept &= graph.ends(chosen.astype(bool))
    with solver(network, kept) as epanet:
        yield Steady(model, network, graph, kept, epanet)


def solve(network: Network, graph: Graph, demand_l_s: Floats) -> Case:
    with opened(with_demand(network, demand_l_s), graph) as steady:
        return steady.solve()
