"""What each inlet can receive, by solving the lines that lead to it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

import numpy as np

from conformite.hydraulics import Case, Steady, along_flow, open_head_m, opened, with_demand
from conformite.scheme._loads import Loads
from conformite.scheme._routes import Limits
from conformite.scheme._ways import Place, Port, Ways
from conformite.study import Floats, Gate

TRICKLE_L_S = 0.01
_HALVINGS = 14
_SAME_M = 0.01


def stronger(first: Floats, second: Floats) -> Floats:
    return np.where(np.abs(second) > np.abs(first), second, first)


@dataclass(frozen=True)
class Setting:
    """How the rest of the network stands while an inlet is tried.

    Each other inlet takes at most `taken_l_s`, and an outlet that shares the work gives at most `given_l_s`.
    """

    demand_l_s: Floats
    taken_l_s: Mapping[int, float]
    given_l_s: Mapping[int, float]


class Bottleneck(NamedTuple):
    cause: Literal["crest", "valve", "spill", "controls", "other_tank"]
    name: str


@dataclass
class Capacities:
    """`holds` has what holds an inlet back, besides its pipes. `unsolved` inlets had no sound solution.

    `highest_l_s` is each link's highest flow in the trials, with its sign. `together_l_s` is what each inlet
    takes while all those of its line are wide open.
    """

    highest_l_s: Floats
    limits: Limits = field(default_factory=dict)
    holds: dict[int, Bottleneck] = field(default_factory=dict)
    unsolved: set[int] = field(default_factory=set)
    together_l_s: dict[int, float] = field(default_factory=dict)

    def most_l_s(self, place: Place) -> float:
        return float(self.limits[place].max()) if place in self.limits else math.inf


@dataclass(frozen=True)
class InletTrials:
    """Tanks give from their low level and take at their top, so that any inlet can fill its tank.

    Water must stay above `floor_m` at every junction that it passes.
    """

    loads: Loads
    floor_m: Floats

    @property
    def ways(self) -> Ways:
        return self.loads.scheme.ways

    def measure(self, inlets: Sequence[int], setting: Setting) -> Capacities:
        found, ways = Capacities(np.zeros(len(self.ways.usable))), self.ways
        count = len(self.loads.scheme.hours.spells)
        for place in self._limited(inlets):
            found.limits[place] = np.zeros(count)
        for spells, flowing, steady in self._regimes(inlets, setting):
            groups = [[inlet] for inlet in flowing]
            sectors = [ways.ports[inlet].sector for inlet in flowing]
            groups += [
                [i for i in flowing if ways.ports[i].sector == s]
                for s in set(sectors)
                if sectors.count(s) > 1
            ]
            for group in groups:
                case = self._fullest(steady, group, setting, found)
                if case is None:
                    continue
                found.highest_l_s = stronger(
                    found.highest_l_s, case.solution.flow_l_s * self.ways.links_with(group)
                )
                flows = {place: self._flow_l_s(case, place) for place in self._limited(group)}
                for place, flow_l_s in flows.items():
                    if place.kind != "in" or len(group) == 1:
                        found.limits[place][spells] = np.maximum(found.limits[place][spells], flow_l_s)
                    else:
                        found.together_l_s[place.rank] = flow_l_s
        return found

    def carried_head_m(self, setting: Setting) -> Floats:
        """The head along the lines while every inlet takes its flow, in the spell that gives the most."""
        head_m = np.full(len(self.floor_m), np.nan)
        for _, _, steady in self._regimes(list(setting.taken_l_s), setting):
            if (case := steady.solve()).sound:
                head_m = np.fmax(head_m, open_head_m(case, self.loads.graph))
        return head_m

    def _limited(self, inlets: Sequence[int]) -> Iterator[Place]:
        """The inlets and what feeds them; but an outlet to consumers only beside a floating tank."""
        ways = self.ways
        for inlet in inlets:
            yield Place("in", inlet)
            alone = ways.ports[inlet].sector not in ways.peopled
            for place in ways.fed_by[Place("in", inlet)]:
                if place.kind == "lift":
                    yield Place("pump", place.rank)
                elif ways.ports[place.rank].links and (
                    self._only_fills(place)
                    if alone
                    else self._stands_in(inlet) and not self._stands_in(place.rank)
                ):
                    yield place

    def _only_fills(self, outlet: Place) -> bool:
        return all(place.kind == "in" for place in self.ways.feeds[outlet])

    def _stands_in(self, port: int) -> bool:
        """Whether it feeds consumers with water that it first took from the same pipes."""
        return self._feeds_consumers(port) and self.loads.scheme.depends(port)

    def _feeds_consumers(self, port: int) -> bool:
        return any(place.kind == "zone" for place in self.ways.feeds.get(Place("out", port), ()))

    def _regimes(
        self, inlets: Sequence[int], setting: Setting
    ) -> Iterator[tuple[list[int], list[int], Steady]]:
        """For each way in which the links stand: its spells, the inlets that may flow, and the open model."""
        loads, ways = self.loads, self.ways
        sectors = {ways.ports[inlet].sector for inlet in inlets}
        spells, regimes = loads.scheme.hours.spells, dict[tuple[object, ...], list[int]]()
        for rank, spell in enumerate(spells):
            key = tuple(item for item in sorted(spell.actions.items()) if ways.sector[item[0]] in sectors)
            regimes.setdefault(key, []).append(rank)
        for ranks in regimes.values():
            spell = spells[ranks[0]]
            flowing = [
                inlet
                for inlet in inlets
                if any(
                    p.kind == "out" or p.rank not in spell.stopped for p in ways.fed_by[Place("in", inlet)]
                )
            ]
            if flowing:
                network = with_demand(loads.steady(loads.peak_s, spell.actions), setting.demand_l_s)
                network = replace(network, gates=self.gates([], math.inf, setting))
                with opened(network, loads.graph, self.ways.links_with(flowing)) as steady:
                    yield ranks, flowing, steady

    def gates(self, tried: Sequence[int], most_l_s: float, setting: Setting) -> tuple[Gate, ...]:
        """One for each port that has links, with the `tried` inlets open up to a flow."""
        ways = self.ways
        twins = {
            place.rank
            for inlet in tried or setting.taken_l_s
            if all(self._balances(place, inlet) for place in ways.fed_by[Place("in", inlet)])
            for place in ways.fed_by[Place("in", inlet)]
        }

        def gate(rank: int, port: Port) -> Gate:
            tank = self.loads.scheme.works.tanks.get(port.node)
            half_m = max(0.0, port.top_m - port.low_m - (tank.doubt_m if tank else 0.0)) / 2
            fed_by = ways.fed_by.get(Place("in", rank), ())
            floats = self._feeds_consumers(rank) and not ways.passes_on(rank)
            take_m = port.top_m - half_m if floats else port.top_m
            if rank in tried and all(self._balances(place, rank) for place in fed_by):
                take_m = port.low_m
            give_m = port.low_m + half_m if rank in twins and rank not in tried else port.low_m
            given_l_s = math.inf if rank in tried else setting.given_l_s.get(rank, math.inf)
            gives_back = self._feeds_consumers(rank) or (
                rank not in tried and (rank in twins or not self.loads.scheme.depends(rank))
            )
            if rank in ways.inlets_only or (fed_by and not gives_back):
                given_l_s = 0.0
            taken_l_s = most_l_s if rank in tried else setting.taken_l_s.get(rank, 0.0)
            if tried and rank in ways.spills:
                taken_l_s = math.inf
            return Gate(port.node, port.links, give_m, max(give_m, take_m), given_l_s, taken_l_s)

        return tuple(gate(rank, port) for rank, port in enumerate(ways.ports) if port.links)

    def _balances(self, place: Place, inlet: int) -> bool:
        """Two tanks whose levels overlap rise and fall together."""
        ports, tanks = self.ways.ports, self.loads.scheme.works.tanks
        return (
            place.kind == "out"
            and ports[place.rank].node in tanks
            and ports[place.rank].low_m < ports[inlet].top_m
        )

    def _fullest(self, steady: Steady, inlets: list[int], setting: Setting, found: Capacities) -> Case | None:
        """With the inlets wide open; or, for one alone, with the most that passes every crest on its way."""
        case = steady.solve_with(self.gates(inlets, math.inf, setting))
        if not case.sound:
            found.unsolved.update(inlets if len(inlets) == 1 else ())
            return None
        if (pump := self._switched_off(case, inlets[0])) is not None:
            found.holds[inlets[0]] = Bottleneck("controls", case.network.links.ids[pump])
            return None
        if len(inlets) > 1:
            return case
        if (crest := self._crest(case, inlets[0])) is None:
            if hold := self._spill(case, inlets[0]) or self._valve(case, inlets[0]):
                found.holds[inlets[0]] = hold
            return case
        found.holds[inlets[0]] = Bottleneck("crest", case.network.nodes.ids[crest])
        low_l_s, high_l_s, best = 0.0, self._flow_l_s(case, Place("in", inlets[0])), None
        for halving in range(_HALVINGS):
            flow_l_s = (low_l_s + high_l_s) / 2 if halving else TRICKLE_L_S
            case = steady.solve_with(self.gates(inlets, flow_l_s, setting))
            if case.sound and self._crest(case, inlets[0], _SAME_M / 2) is None:
                low_l_s, best = flow_l_s, case
            elif best is None:
                break
            else:
                high_l_s = flow_l_s
        return best

    def _switched_off(self, case: Case, inlet: int) -> int | None:
        """A pump whose pressure switch trips while the tank is still low, or never starts it again."""
        scheme, port = self.loads.scheme, self.ways.ports[inlet]
        ground_m = scheme.network.nodes.elevation_m
        own = [c for c in scheme.switches if Place("lift", c.link) in self.ways.fed_by[Place("in", inlet)]]
        starts = [control for control in own if scheme.schedule.is_on(control.link, control.action)]
        for stop in (control for control in own if control not in starts):
            pressure_m = float(case.head_m[stop.node] - ground_m[stop.node])
            restarts = stop.link in scheme.schedule.links or any(
                c.link == stop.link and c.trigger == "BELOW" and port.low_m - ground_m[c.node] <= c.value
                for c in starts
            )
            if stop.trigger == "BELOW":
                trips = pressure_m <= stop.value
            else:
                trips = pressure_m - (port.top_m - port.low_m) >= stop.value or not restarts
            if trips:
                return stop.link
        return None

    def _spill(self, case: Case, inlet: int) -> Bottleneck | None:
        ways = self.ways
        for rank in ways.spills:
            if ways.ports[rank].sector == ways.ports[inlet].sector and self._flow_l_s(
                case, Place("in", rank)
            ):
                return Bottleneck("spill", self.loads.scheme.name(Place("in", rank)))
        return None

    def _valve(self, case: Case, inlet: int) -> Bottleneck | None:
        """One that takes more head than all the pipes, but for that of an inlet from above."""
        links, own = case.network.links, self.ways.links_with([inlet])
        lost_m = np.nan_to_num(np.abs(np.subtract(*case.end_heads_m()))) * own
        valves = own & ~links.is_pipe & ~links.is_pump & ~((links.kind == "PSV") & (links.setting == 0))
        if not valves.any() or (lost_m * valves).max() <= max(lost_m[links.is_pipe].sum(), _SAME_M):
            return None
        return Bottleneck("valve", links.ids[int((lost_m * valves).argmax())])

    def _crest(self, case: Case, inlet: int, clear_m: float = 0.0) -> int | None:
        """The junction on the way that stands furthest above the water, or is not cleared by `clear_m`."""
        graph, port = self.loads.graph, self.ways.ports[inlet]
        if not (case.head_m < self.floor_m + clear_m).any():
            return None
        flow_l_s = case.solution.flow_l_s.copy()
        flow_l_s[[link for link, _ in graph.around[port.node] if link not in port.links]] = 0
        way = along_flow(graph, -flow_l_s, [port.node], case.network.nodes.is_junction)[1:]
        spare_m = np.nan_to_num(open_head_m(case, graph) - self.floor_m)[way]
        return way[int(spare_m.argmin())] if way and spare_m.min() < clear_m else None

    def _flow_l_s(self, case: Case, place: Place) -> float:
        if place.kind == "pump":
            return max(0.0, float(case.solution.flow_l_s[place.rank]))
        taken_l_s = self.ways.ports[place.rank].taken_l_s(self.loads.graph, case.solution.flow_l_s)
        flow_l_s = taken_l_s if place.kind == "in" else -taken_l_s
        return flow_l_s if flow_l_s > TRICKLE_L_S / 2 else 0.0
