"""The design cases of a scheme, and whatever keeps them from carrying a verdict."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from conformite.hydraulics import (
    Basis,
    Case,
    Flaw,
    Graph,
    LinkFault,
    Run,
    SolverError,
    commanded,
    low_levels_m,
    open_head_m,
    opened,
    static_case,
    with_demand,
    word_faults,
)
from conformite.scheme._balance import Balance
from conformite.scheme._conveyance import Conveyance, convey
from conformite.scheme._gating import peak_gates, static_gates, stocked
from conformite.scheme._loads import Loads, design_loads
from conformite.scheme._needs import Sizing, ZoneNeeds, model_sizing, zone_needs
from conformite.scheme._scheme import Scheme
from conformite.scheme._ways import Place
from conformite.study import Floats, Gate, Ints, Mask, Network
from conformite.text import Text, clock


@dataclass(frozen=True)
class Analysis:
    """The solved cases. With `flaws`, they can show a breach but not a pass.

    `hours` has a case for each of the loads' moments. In `filling` the pumps fill the full tanks with
    nothing drawn, and in `shut` they press against their closed inlets.
    """

    loads: Loads
    needs: dict[Place, ZoneNeeds]
    conveyance: Conveyance
    balance: Balance | None
    floor_m: Floats  # the head under which water cannot pass each junction
    hours: tuple[Case, ...]
    static: Case
    filling: tuple[Case, ...]
    shut: tuple[Case, ...]
    flaws: tuple[Flaw, ...]

    @property
    def peak(self) -> Case:
        return self.hours[0]

    @property
    def peak_s(self) -> int:
        return self.loads.peak_s

    @property
    def run(self) -> Run:
        return self.loads.run

    @property
    def model_demand_l_s(self) -> Floats:
        return self.loads.model_l_s

    @property
    def scale(self) -> float:
        return self.loads.scale

    def standings(self, *, resting: bool = True) -> list[Case]:
        """The busiest case for each way in which the pumps and valves stand, the peak first."""
        firsts: dict[tuple[object, ...], Case] = {}
        for moment, case in zip(self.loads.moments, self.hours, strict=True):
            if resting or not moment.resting:
                firsts.setdefault(moment.standing, case)
        return list(firsts.values())

    @cached_property
    def worst_hour(self) -> Ints:
        """For each node, the rank of the case in which its head is lowest."""
        heads_m = np.array([case.head_m for case in self.hours]).round(6)
        return np.asarray(np.nan_to_num(heads_m, nan=np.inf).argmin(axis=0))

    @cached_property
    def lowest_head_m(self) -> Floats:
        """Each node at its own worst hour; on a line that only fills a tank, at that line's design flow.

        Where nothing is delivered, a head under the pipe may only be a part-full pipe: see `open_head_m`.
        """
        loads, ground_m = self.loads, self.loads.scheme.network.nodes.elevation_m
        drawing = loads.graph.marked(np.concatenate([zone.nodes for zone in loads.scheme.ways.zones]))
        heads_m, opened_up = np.array([case.head_m for case in self.hours]), set[int]()
        while True:
            part_full = (heads_m < ground_m) & ~drawing
            worst = np.nan_to_num(heads_m, nan=np.inf).argmin(axis=0)[part_full.any(axis=0)]
            if not (ranks := set(worst.tolist()) - opened_up):
                break
            for rank in ranks:
                heads_m[rank, part_full[rank]] = open_head_m(self.hours[rank], loads.graph)[part_full[rank]]
            opened_up |= ranks
        carried = loads.scheme.lines.filling & np.isfinite(self.conveyance.head_m)
        return np.where(carried, self.conveyance.head_m.round(4), np.fmin.reduce(heads_m))

    @cached_property
    def carrying(self) -> Mask:
        """The links that are open and supplied at some hour."""
        own = [case.solution.is_open & self.loads.graph.within(case.supplied) for case in self.hours]
        return np.asarray(np.any(own, axis=0))

    @cached_property
    def busiest_l_s(self) -> Floats:
        """Each link's flow at its own busiest hour."""
        flows_l_s = np.array([case.solution.flow_l_s for case in self.hours])
        return np.asarray(flows_l_s[np.abs(flows_l_s).round(6).argmax(axis=0), np.arange(flows_l_s.shape[1])])


def delivery_points(network: Network, graph: Graph) -> Mask:
    """The junctions that have a demand or an emitter."""
    demands = network.demands
    return graph.marked(demands.node[demands.base_l_s > 0]) | (network.nodes.emitter > 0)


def analyse(
    scheme: Scheme, graph: Graph, delivery: Mask, basis: Basis, sizing: Sizing | None, floor_m: Floats
) -> Analysis | Flaw:
    """Solve the cases, or say why there is nothing to judge. With no `sizing`, no balance is drawn."""
    loads = design_loads(scheme, graph, basis)
    if isinstance(loads, Flaw):
        return loads
    needs = zone_needs(loads, sizing or model_sizing(loads))
    try:
        conveyance = convey(loads, needs, floor_m, judged=bool(sizing and needs))
        balance = Balance(scheme, sizing, needs, conveyance) if sizing and needs else None
        gates = tuple(peak_gates(scheme, conveyance, balance))
        hours = _solve_hours(loads, gates)
        for rank, case in enumerate(hours):
            if not case.sound:
                hour = Text("{t}", t=clock(loads.moments[rank].time_s))
                return unsound(hour if rank else Text("peak", context="the peak case"), case)
        static, filling, shut = _still_cases(loads, hours[0])
    except SolverError as error:
        return Flaw(error.message)
    if not static.sound:
        return unsound(Text("static"), static)
    flaws = (*_cut_off(loads, hours, delivery), *_unsolved(scheme, conveyance))
    return Analysis(loads, needs, conveyance, balance, floor_m, tuple(hours), static, filling, shut, flaws)


def _solve_hours(loads: Loads, gates: tuple[Gate, ...]) -> list[Case]:
    groups: dict[tuple[object, ...], list[int]] = {}
    for rank, moment in enumerate(loads.moments):
        groups.setdefault(moment.standing, []).append(rank)
    cases: dict[int, Case] = {}
    for ranks in groups.values():
        first = loads.moments[ranks[0]]
        depths_m = loads.rest_depths_m if first.resting else {}
        network = replace(loads.steady(first.time_s, first.actions), gates=stocked(gates, depths_m))
        with opened(with_demand(network, first.demand_l_s), loads.graph) as steady:
            for rank in ranks:
                moment = loads.moments[rank]
                levels_m = low_levels_m(loads.scheme.network, moment.time_s)
                levels_m[list(depths_m)] += list(depths_m.values())
                cases[rank] = steady.solve_for(moment.demand_l_s, levels_m)
    return [cases[rank] for rank in sorted(cases)]


def _still_cases(loads: Loads, peak: Case) -> tuple[Case, tuple[Case, ...], tuple[Case, ...]]:
    """In `static` a pump that fills a tank has stopped. Any other runs, and gives its shut-off head."""
    scheme, graph = loads.scheme, loads.graph
    ways, links = scheme.ways, scheme.network.links
    level_m = scheme.network.nodes.elevation_m.copy()
    for port in (port for port in ways.ports if port.links):
        level_m[port.node] = port.top_m
    stopping = {pump for pump in ways.pumps if scheme.stops_when_full(pump)}
    shut_gates, spells = tuple(static_gates(scheme)), scheme.hours.spells
    running = np.zeros(len(links.ids), bool)
    running[[pump for pump in ways.pumps if pump not in stopping and scheme.hours.of(pump)]] = True
    fullest = {
        pump: max(spells, key=lambda spell: spell.effort([pump])).actions
        for pump in np.flatnonzero(running).tolist()
    }
    actions = loads.moments[0].actions | {pump: own[pump] for pump, own in fullest.items() if pump in own}
    actions |= {
        link: scheme.schedule.most_open(link) for link in commanded(scheme.network) if not links.is_pump[link]
    }
    static = static_case(loads.steady(loads.peak_s, actions), peak, graph, level_m, shut_gates, running)
    filling, shut = [], []
    waiting = {pump for pump in stopping if scheme.hours.of(pump)}
    while waiting:
        spell = max(spells, key=lambda spell: spell.effort(waiting))
        waiting &= spell.stopped
        network = loads.steady(loads.peak_s, spell.actions)
        running = links.is_pump & (network.links.status == "OPEN")
        filling.append(
            static_case(network, peak, graph, level_m, tuple(static_gates(scheme, filling=True)), running)
        )
        shut.append(static_case(network, peak, graph, level_m, shut_gates, running))
    return static, tuple(case for case in filling if case.sound), tuple(case for case in shut if case.sound)


def unsound(name: Text, case: Case) -> Flaw:
    if not case.solution.converged:
        return Flaw(
            Text("The {name} case does not converge. Check the regulating valves and the pumps.", name=name)
        )
    for link, message in word_faults(case.network, _own_faults(case)).items():
        return Flaw(message, link)
    return Flaw(
        Text(
            "The independent check rejects the solution of the {name} case: residuals of {q} l/s and {h} m. "
            "Check the valves, the pumps, and very short or narrow pipes.",
            name=name,
            q=case.residuals.mass_l_s,
            h=case.residuals.head_m,
        )
    )


def _own_faults(case: Case) -> dict[int, LinkFault]:
    return {
        link: fault for link, fault in case.residuals.faults.items() if link < len(case.network.links.ids)
    }


def _cut_off(loads: Loads, hours: list[Case], delivery: Mask) -> Iterator[Flaw]:
    """A delivery point that draws at an hour when nothing feeds it, or that is never fed."""
    ids, told = loads.scheme.network.nodes.ids, np.zeros(len(delivery), bool)
    never = ~np.any([case.supplied for case in hours], axis=0)
    for rank, (moment, case) in enumerate(zip(loads.moments, hours, strict=True)):
        dry = delivery & ~case.supplied & ((moment.demand_l_s > 0) | never) & ~told
        told |= dry
        message = Text(
            "This delivery point is not supplied at {t}. Connect it, or open the valve, check valve or "
            "pump that cuts it off.",
            t=clock(moment.time_s) if rank else Text("the peak"),
        )
        yield from (Flaw(message, ids[node]) for node in np.flatnonzero(dry))


def _unsolved(scheme: Scheme, conveyance: Conveyance) -> Iterator[Flaw]:
    message = Text(
        "The flow that can enter this tank could not be solved. Check the valves and the pumps of the line "
        "that fills it."
    )
    return (Flaw(message, scheme.name(Place("in", inlet))) for inlet in sorted(conveyance.day.unsolved))
