"""What each inlet can receive, by solving the lines that lead to it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from conformite.hydraulics._basis import with_demand
from conformite.hydraulics._paths import along_flow, open_head_m
from conformite.hydraulics._steady import Case, Steady, opened
from conformite.scheme._loads import Loads
from conformite.scheme._routes import Limits
from conformite.scheme._ways import Place, Port, Ways
from conformite.study._network import Floats, Gate, Mask

TRICKLE_L_S = 0.01
_HALVINGS = 14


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


@dataclass
class Capacities:
    """`crests` has the node that holds an inlet's flow back. `unsolved` inlets had no sound solution.

    `highest_l_s` is each link's highest flow in the trials, with its sign.
    """

    highest_l_s: Floats
    limits: Limits = field(default_factory=dict)
    crests: dict[int, int] = field(default_factory=dict)
    unsolved: set[int] = field(default_factory=set)

    def most_l_s(self, place: Place) -> float:
        return float(self.limits[place].max()) if place in self.limits else math.inf


@dataclass(frozen=True)
class Bench:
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
                found.highest_l_s = stronger(found.highest_l_s, case.solution.flow_l_s * self._sectors(group))
                flows = {place: self._flow_l_s(case, place) for place in self._limited(group)}
                for place, flow_l_s in flows.items():
                    if place.kind != "in" or len(group) == 1:
                        found.limits[place][spells] = np.maximum(found.limits[place][spells], flow_l_s)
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
                elif (
                    self._only_fills(place)
                    if alone
                    else self._stands_in(inlet) and not self._stands_in(place.rank)
                ):
                    yield place

    def _only_fills(self, outlet: Place) -> bool:
        return bool(self.ways.ports[outlet.rank].links) and all(
            p.kind == "in" for p in self.ways.feeds[outlet]
        )

    def _stands_in(self, port: int) -> bool:
        """Whether it feeds consumers with water that it first took from the same pipes."""
        return self._feeds_consumers(port) and self._depends(port)

    def _feeds_consumers(self, port: int) -> bool:
        return any(place.kind == "zone" for place in self.ways.feeds.get(Place("out", port), ()))

    def _depends(self, port: int) -> bool:
        scheme, own = self.loads.scheme, self.ways.ports[port]
        inlets = self.ways.fed_by.get(Place("work", own.node), ())
        if not inlets or any(source.node == own.node for source in scheme.works.sources):
            return False
        return all(self.ways.ports[place.rank].sector == own.sector for place in inlets)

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
                network = replace(network, gates=self._gates([], math.inf, setting))
                with opened(network, loads.graph, self._sectors(flowing)) as steady:
                    yield ranks, flowing, steady

    def _sectors(self, inlets: Sequence[int]) -> Mask:
        return np.isin(self.ways.sector, [self.ways.ports[inlet].sector for inlet in inlets])

    def _gates(self, tried: Sequence[int], most_l_s: float, setting: Setting) -> tuple[Gate, ...]:
        ways = self.ways
        twins = {
            place.rank
            for inlet in tried or setting.taken_l_s
            for place in ways.fed_by[Place("in", inlet)]
            if place.kind == "out" and self._balances(ways.ports[place.rank], ways.ports[inlet])
        }

        def gate(rank: int, port: Port) -> Gate:
            middle_m = (port.low_m + port.top_m) / 2
            fed_by = ways.fed_by.get(Place("in", rank), ())
            take_m = middle_m if self._feeds_consumers(rank) and not ways.passes_on(rank) else port.top_m
            if rank in tried and any(place.kind == "out" and place.rank in twins for place in fed_by):
                take_m = port.low_m
            give_m = middle_m if rank in twins and rank not in tried else port.low_m
            given_l_s = math.inf if rank in tried else setting.given_l_s.get(rank, math.inf)
            gives_back = self._feeds_consumers(rank) or (
                rank not in tried and (rank in twins or not self._depends(rank))
            )
            if rank in ways.inlets_only or (fed_by and not gives_back):
                given_l_s = 0.0
            taken_l_s = most_l_s if rank in tried else setting.taken_l_s.get(rank, 0.0)
            return Gate(port.node, port.links, give_m, max(give_m, take_m), given_l_s, taken_l_s)

        return tuple(gate(rank, port) for rank, port in enumerate(ways.ports) if port.links)

    def _balances(self, giver: Port, taker: Port) -> bool:
        """Two tanks whose levels overlap rise and fall together."""
        return giver.node in self.loads.scheme.works.tanks and giver.low_m < taker.top_m

    def _fullest(self, steady: Steady, inlets: list[int], setting: Setting, found: Capacities) -> Case | None:
        """With the inlets wide open; or, for one alone, with the most that passes every crest on its way."""
        case = steady.solve_with(self._gates(inlets, math.inf, setting))
        if not case.sound:
            found.unsolved.update(inlets if len(inlets) == 1 else ())
            return None
        if len(inlets) > 1 or (crest := self._crest(case, inlets[0])) is None:
            return case
        found.crests[inlets[0]] = crest
        low_l_s, high_l_s, best = 0.0, self._flow_l_s(case, Place("in", inlets[0])), None
        for halving in range(_HALVINGS):
            flow_l_s = (low_l_s + high_l_s) / 2 if halving else TRICKLE_L_S
            case = steady.solve_with(self._gates(inlets, flow_l_s, setting))
            if case.sound and self._crest(case, inlets[0]) is None:
                low_l_s, best = flow_l_s, case
            elif best is None:
                break
            else:
                high_l_s = flow_l_s
        return best

    def _crest(self, case: Case, inlet: int) -> int | None:
        """The junction on the way that stands furthest above the water."""
        graph, port = self.loads.graph, self.ways.ports[inlet]
        if not (case.head_m < self.floor_m).any():
            return None
        flow_l_s = case.solution.flow_l_s.copy()
        flow_l_s[[link for link, _ in graph.around[port.node] if link not in port.links]] = 0
        way = along_flow(graph, -flow_l_s, [port.node], case.network.nodes.is_junction)[1:]
        spare_m = np.nan_to_num(open_head_m(case, graph) - self.floor_m)[way]
        return way[int(spare_m.argmin())] if way and spare_m.min() < 0 else None

    def _flow_l_s(self, case: Case, place: Place) -> float:
        if place.kind == "pump":
            return max(0.0, float(case.solution.flow_l_s[place.rank]))
        port, links = self.ways.ports[place.rank], case.network.links
        taken_l_s = sum(
            case.solution.flow_l_s[link] * (1 if links.end[link] == port.node else -1) for link in port.links
        )
        flow_l_s = float(taken_l_s if place.kind == "in" else -taken_l_s)
        return flow_l_s if flow_l_s > TRICKLE_L_S / 2 else 0.0
