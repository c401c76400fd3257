"""The loads of the lines that fill tanks: the trials by which the check measures them, as limits."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from conformite.design._inflows import Inflows
from conformite.design._problem import GIVEN_UP_M, Flow, Load
from conformite.design._requirements import CheckedDesign, borehole_limits
from conformite.hydraulics import opened, with_demand
from conformite.scheme import TRICKLE_L_S, InletTrials, Place, Setting
from conformite.study import Floats, Gate, Mask, Network

_OVER, _OVER_L_S = 1.002, 0.003  # a float valve is solved only so closely


def filling_loads(checked: CheckedDesign, margin: float) -> Iterator[Load]:
    lines = _Lines(checked, Inflows(checked), margin)
    ways, sectors = checked.scheme.ways, dict[int, list[int]]()
    for inlet in ways.inlets:
        sectors.setdefault(ways.ports[inlet].sector, []).append(inlet)
        yield from lines.dues(inlet)
        yield lines.wide_open([inlet])
    yield from (lines.wide_open(inlets) for inlets in sectors.values() if len(inlets) > 1)


@dataclass(frozen=True)
class _Lines:
    checked: CheckedDesign
    inflows: Inflows
    margin: float

    def dues(self, inlet: int) -> Iterator[Load]:
        """Its day, and apart from it whatever more the balance asks, which may be out of reach."""
        least, steady_l_s = self.inflows.least, self.inflows.steady_l_s[inlet]
        if ("day", inlet) not in least:
            return
        if steady_l_s:
            yield self._due(inlet, steady_l_s, self._day, known=True)
        if least["day", inlet] > steady_l_s or not steady_l_s:
            yield self._due(inlet, max(least["day", inlet], 2 * TRICKLE_L_S), self._day, known=True)
        if least.get(("peak", inlet)):
            yield self._due(
                inlet, least["peak", inlet], self.checked.analysis.conveyance.at_peak, known=False
            )

    def wide_open(self, inlets: list[int]) -> Load:
        """For the velocities, the boreholes and a floating tank."""
        checked, links = self.checked, self._links(inlets[0])
        network = self._open(inlets)
        low, high = checked.network_limits("pipe", "highest_velocity_m_s")
        ratio, ways = self._run_ratios[inlets[0]], checked.scheme.ways
        if not network.links.is_pump[links].any() and ways.ports[inlets[0]].sector not in ways.peopled:
            gates = (
                self._in_flood(rank, gate, ratio)
                for rank, gate in zip(self._ports, network.gates, strict=True)
            )
            network = replace(network, gates=tuple(gates))
        alone = not self.inflows.is_busy(inlets[0])
        return Load(
            {},
            np.full(len(network.nodes.ids), -np.inf),
            network,
            links,
            (
                low.clip(min=0) * (1 + self.margin) / ratio if alone else np.zeros(len(low)),
                high * (1 - self.margin) / ratio,
            ),
            (
                *borehole_limits(checked, self.margin),
                *(self._floating(inlets[0]) if len(inlets) == 1 else ()),
            ),
        )

    def _due(self, inlet: int, due_l_s: float, setting: Setting, *, known: bool) -> Load:
        due_l_s *= _OVER + self.margin
        links, high = self._links(inlet), self.checked.network_limits("pipe", "highest_velocity_m_s")[1]
        return Load(
            {},
            self._least_head_m,
            self._network([inlet], due_l_s + _OVER_L_S, setting),
            links,
            (np.zeros(len(high)), high),
            (Flow(self._signs(Place("in", inlet)), due_l_s),),
            inlet=self._ports.index(inlet),
            known=known,
        )

    def _floating(self, inlet: int) -> Iterator[Flow]:
        ways, day = self.checked.scheme.ways, self.checked.analysis.conveyance.day
        times = self.inflows.least.get(("sector", ways.ports[inlet].sector))
        if times == math.inf:
            yield Flow(self._signs(Place("in", inlet)), math.inf)
        elif times is not None:
            givers = [
                Place("pump", p.rank) if p.kind == "lift" else p for p in ways.fed_by[Place("in", inlet)]
            ]
            for place in (Place("in", inlet), *givers):
                if place in day.limits and (now_l_s := day.most_l_s(place)):
                    due_l_s = max(now_l_s * times * (_OVER + self.margin), 2 * TRICKLE_L_S)
                    yield Flow(self._signs(place), due_l_s)

    def _signs(self, place: Place) -> dict[int, float]:
        if place.kind == "pump":
            return {place.rank: 1.0}
        port, ends = self.checked.scheme.ways.ports[place.rank], self.checked.solved.plan.graph.end
        return {
            link: 1.0 if (ends[link] == port.node) == (place.kind == "in") else -1.0 for link in port.links
        }

    def _links(self, inlet: int) -> Mask:
        return self.checked.scheme.ways.links_with([inlet])

    def _network(self, tried: list[int], most_l_s: float, setting: Setting) -> Network:
        """In the spell in which the first of them gets the most."""
        analysis, spells = self.checked.analysis, self.checked.scheme.hours.spells
        loads, spell = analysis.loads, spells[int(self.inflows.spell_shares(tried[0]).argmax())]
        network = with_demand(loads.steady(loads.peak_s, spell.actions), setting.demand_l_s)
        return replace(network, gates=InletTrials(loads, analysis.floor_m).gates(tried, most_l_s, setting))

    @cached_property
    def _ports(self) -> list[int]:
        """The port of each gate."""
        return [rank for rank, port in enumerate(self.checked.scheme.ways.ports) if port.links]

    @cached_property
    def _day(self) -> Setting:
        return replace(self.checked.analysis.conveyance.at_mean, taken_l_s=self.inflows.steady_l_s)

    @cached_property
    def _least_head_m(self) -> Floats:
        """Water passes every crest. Where the levels allow it, the line stays above the air's pressure."""
        checked, plan = self.checked, self.checked.solved.plan
        ground_m, lines = plan.network.nodes.elevation_m, plan.scheme.lines
        wished_m = ground_m + checked.pack.parameters("pressure.transit")["adduction_mce"]
        best_m = np.fmax(checked.analysis.lowest_head_m, checked.analysis.static.head_m - GIVEN_UP_M)
        may = lines.filling & ~plan.at_inlet & (best_m >= wished_m)
        ruled_m = ground_m + checked.network_limits("node", "peak_pressure_mce")[0]
        least_m = np.where(lines.filling, np.where(may, np.maximum(wished_m, ruled_m), ruled_m), -np.inf)
        on_a_way = lines.filling | lines.suction | lines.serving
        return np.maximum(least_m, np.where(on_a_way, checked.analysis.floor_m, -np.inf))

    def _open(self, inlets: list[int]) -> Network:
        return self._network(inlets, math.inf, replace(self._day, taken_l_s={}))

    @cached_property
    def _run_ratios(self) -> dict[int, float]:
        """By inlet, how much faster the model's own run flows, with lower tanks and no allowance."""
        run_l_s, found = self.checked.analysis.run.highest_flow_l_s, {}
        for inlet in self.checked.scheme.ways.inlets:
            with opened(self._open([inlet]), self.checked.solved.plan.graph, self._links(inlet)) as steady:
                case = steady.solve()
            signs = self._signs(Place("in", inlet))
            own, run = (
                sum(flows[link] * sign for link, sign in signs.items())
                for flows in (case.solution.flow_l_s, run_l_s)
            )
            found[inlet] = max(1.0, float(run / own)) if case.sound and own > TRICKLE_L_S else 1.0
        return found

    def _in_flood(self, port: int, gate: Gate, ratio: float) -> Gate:
        """A spring gives no more than its highest flow, and a box only what comes in and goes out."""
        scheme, analysis = self.checked.scheme, self.checked.analysis
        ways, given_l_s, taken_l_s = scheme.ways, gate.most_given_l_s, gate.most_taken_l_s
        if given_l_s:
            given_l_s = self._flood_l_s(gate.node, frozenset()) / ratio
        if taken_l_s == math.inf and gate.node in scheme.boxes:
            highest_l_s = np.abs(self.checked.solved.highest_flow_l_s)
            others = [own for rank, own in enumerate(ways.ports) if own.node == gate.node and rank != port]
            passed_l_s = sum(float(highest_l_s[list(own.links)].sum()) for own in others)
            taken_l_s = max(passed_l_s, analysis.conveyance.design_l_s.get(port, 0.0)) / ratio
        return replace(gate, most_given_l_s=given_l_s, most_taken_l_s=taken_l_s)

    def _flood_l_s(self, node: int, passed: frozenset[int]) -> float:
        scheme, day = self.checked.scheme, self.checked.analysis.conveyance.day
        if node in passed or (node in scheme.works.tanks and node not in scheme.boxes):
            return math.inf
        total_l_s = sum(source.highest_l_s for source in scheme.works.sources if source.node == node)
        for inlet in scheme.ways.fed_by.get(Place("work", node), ()):
            above_l_s = sum(
                self._flood_l_s(scheme.ways.ports[p.rank].node, passed | {node})
                if p.kind == "out"
                else math.inf
                for p in scheme.ways.fed_by[inlet]
            )
            carried_l_s = day.most_l_s(inlet) * self._run_ratios[inlet.rank]
            total_l_s += min(above_l_s, max(carried_l_s, self.inflows.steady_l_s[inlet.rank]))
        return total_l_s or math.inf
