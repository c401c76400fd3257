"""One zone of a steady model, kept open while its bores change. Its float valves and outlets are finite."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from conformite.design._problem import Zone
from conformite.hydraulics import Graph, Held, Solver, at_first, corrected, solver, supplied, with_stubs
from conformite.study import Floats, Gate, Mask, Network

_OPTIONS: dict[str, str | float] = {"TRIALS": 60, "ACCURACY": 1e-4}
_SUNK_M = 500.0  # a gate this far under its level is taken as starved; the full check tells for sure
_CHANGES_A_GATE = 8


class ZoneModel:
    """`nodes` and `links` are those of the zone that water reaches. With no `epanet`, there are none."""

    def __init__(self, model: Network, graph: Graph, nodes: Mask, links: Mask, epanet: Solver | None) -> None:
        self.nodes, self.links, self.diameter_mm = nodes, links, model.links.diameter_mm.copy()
        self._epanet, self._gates, self._demand_l_s = epanet, model.gates, model.demand_l_s(0)
        self._gate_nodes = len(nodes) + np.arange(len(model.gates))
        self._stubs = len(links) + np.arange(len(model.gates))
        self._held: list[Held] = []
        self._bores_mm: dict[int, float] = {}
        self._own_lines = [_own_line(model, graph, gate) for gate in model.gates]

    def solve(self, bores_mm: dict[int, float], extra_l_s: Mapping[int, float]) -> bool:
        if not (epanet := self._epanet):
            return True
        for link, bore_mm in bores_mm.items() - self._bores_mm.items():
            if self.links[link]:
                self.diameter_mm[link] = bore_mm
                epanet.set_diameter(link, bore_mm)
        self._bores_mm = bores_mm
        for node, flow_l_s in extra_l_s.items():
            epanet.set_demand(node, self._demand_l_s[node] + flow_l_s)
        settled = self._settle(epanet) if self._gates else epanet.rerun()
        for node in extra_l_s:
            epanet.set_demand(node, self._demand_l_s[node])
        return settled

    def heads_m(self, *, open_surface: bool = False) -> Floats:
        """With `open_surface`, the part-full line below a spent outlet has the head that it could have."""
        head_m = self._epanet.heads_m() if self._epanet else np.full(len(self.nodes), np.nan)
        if open_surface and self._epanet:
            for gate, node, line in zip(self._gates, self._gate_nodes, self._own_lines, strict=True):
                if gate.most_given_l_s and head_m[node] < gate.give_m:
                    head_m[line] += gate.give_m - head_m[node]
        return head_m[: len(self.nodes)]

    def flows_l_s(self) -> Floats:
        return self._epanet.flows_l_s()[: len(self.links)] if self._epanet else np.zeros(len(self.links))

    def _settle(self, epanet: Solver) -> bool:
        """From how the gates last stood; then, if that leads nowhere, afresh and one gate at a time."""
        first = [at_first(gate) for gate in self._gates]
        last = self._held if self._held and not any(state.forced for state in self._held) else first
        for held, one in ((last, False), (first, True)):
            for _ in range(_CHANGES_A_GATE * len(first)):
                self._hold(epanet, held)
                if not epanet.rerun():
                    break
                found = epanet.heads_m()[self._gate_nodes].tolist(), epanet.flows_l_s()[self._stubs].tolist()
                sunk = [
                    own_m < gate.give_m - _SUNK_M for gate, own_m in zip(self._gates, found[0], strict=True)
                ]
                held = corrected(self._gates, held, *found, sunk, one=one)
                if held == self._held:
                    return True
        return False

    def _hold(self, epanet: Solver, held: list[Held]) -> None:
        for rank, state in enumerate(held):
            if not self._held or state != self._held[rank]:
                node = int(self._gate_nodes[rank])
                epanet.set_open(int(self._stubs[rank]), state.head_m is not None)
                epanet.set_demand(node, state.flow_l_s)
                if state.head_m is not None:
                    epanet.set_head(node + len(held), state.head_m)
        self._held = held


def _own_line(model: Network, graph: Graph, gate: Gate) -> list[int]:
    """The junctions between a gate and the first fork."""
    line, ways = list[int](), [way for way in graph.around[gate.node] if way[0] in gate.links]
    while len(ways) == 1:
        link, node = ways[0]
        ways = [way for way in graph.around[node] if way[0] != link]
        if not model.nodes.is_junction[node] or len(ways) > 1:
            break
        line.append(node)
    return line


@contextmanager
def zone_model(model: Network, graph: Graph, zone: Zone) -> Iterator[ZoneModel]:
    gates = tuple(gate for gate in model.gates if zone.links[list(gate.links)].any())
    model = replace(model, gates=gates, solver_options={**model.solver_options, **_OPTIONS})
    network = with_stubs(model) if gates else model
    whole, count = Graph(network) if gates else graph, len(zone.links)
    is_open = network.links.status != "CLOSED"
    kept = supplied(network, whole, is_open)
    own = whole.within(kept) & np.concatenate([zone.links, np.ones(len(gates), bool)])
    if (whole.ends(own) & network.nodes.is_junction).any():
        kept = whole.ends(own)
    else:  # EPANET opens no model without a junction
        kept &= whole.degree > 0
    nodes = kept[: len(zone.nodes)] & zone.nodes
    if not own.any():
        yield ZoneModel(model, graph, nodes & False, own[:count], None)
        return
    with solver(network, kept) as epanet:
        epanet.solve()
        yield ZoneModel(model, graph, nodes, own[:count], epanet)
