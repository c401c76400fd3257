"""The day's water on its way to the tanks: what each inlet must take, and what it can."""

import math
from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from conformite._units import HOURS_PER_DAY
from conformite.scheme._capacity import TRICKLE_L_S, Bottleneck, Capacities, InletTrials, Setting
from conformite.scheme._flows import fair_shares
from conformite.scheme._loads import Loads
from conformite.scheme._needs import ZoneNeeds
from conformite.scheme._routes import Limits, left_for, over_the_day, running, stated_flows, tightest, yields
from conformite.scheme._scheme import Scheme
from conformite.scheme._ways import Place
from conformite.sizing import flow_l_s, volume_m3
from conformite.study import Floats

_MARGIN = 1.02  # so that a yield that is just enough does not read as a narrow pipe


@dataclass(frozen=True)
class Conveyance:
    """By inlet: the day's volume, the flow that brings it in, and the most that its float valve passes.

    `head_m` is the head along the lines at those design flows. `at_mean` and `at_peak` are the settings of
    the trials.
    """

    day: Capacities
    peak: Capacities
    routed_m3: dict[int, float]
    design_l_s: dict[int, float]
    outflow_l_s: dict[int, float]
    head_m: Floats
    at_mean: Setting
    at_peak: Setting


def convey(loads: Loads, needs: dict[Place, ZoneNeeds], floor_m: Floats, *, judged: bool) -> Conveyance:
    """Each inlet is tried alone; then, where several share a line, with the others taking their own flow.

    Unless the balance is `judged`, lines that have consumers on them are left to the peak case.
    """
    scheme, trials = loads.scheme, InletTrials(loads, floor_m)
    ways, wants = scheme.ways, {place: need.day_m3 for place, need in needs.items()}
    inlets = [i for i in ways.inlets if judged or ways.ports[i].sector not in ways.peopled]
    counts = Counter(ways.ports[inlet].sector for inlet in inlets)
    sharing = [inlet for inlet in inlets if counts[ways.ports[inlet].sector] > 1]
    mean_l_s = loads.shares * flow_l_s(sum(wants.values()), HOURS_PER_DAY) + _inflows_l_s(loads)
    given_l_s = _given_l_s(scheme, wants) if judged else {}
    day = trials.measure(inlets, Setting(mean_l_s, {}, given_l_s))
    routed_m3 = _routed_m3(scheme, wants, _with_pumps(scheme, day).limits)
    steady_l_s = {inlet: _steady_l_s(scheme, routed_m3[inlet], day, inlet) for inlet in inlets}
    at_mean = Setting(mean_l_s, steady_l_s, given_l_s)
    if sharing:
        day = _updated(day, trials.measure(sharing, at_mean))
    day = _with_ties(scheme, day, routed_m3)
    outflow_l_s = {inlet: _outflow_l_s(scheme, inlet, needs, day) for inlet in ways.inlets}
    taken_l_s = {inlet: own_l_s if ways.passes_on(inlet) else 0.0 for inlet, own_l_s in outflow_l_s.items()}
    peak, at_peak = day, Setting(np.max([m.demand_l_s for m in loads.moments], axis=0), taken_l_s, given_l_s)
    if busy := [i for i in inlets if judged and (i in sharing or ways.ports[i].sector in ways.peopled)]:
        # At the peak an outlet may give what the day's mean never asks of it.
        peak = _with_ties(scheme, _updated(day, trials.measure(busy, at_peak)), routed_m3)
        peak.limits = {place: own for place, own in peak.limits.items() if place.kind != "out"}
    design_l_s = {}
    for inlet in inlets:
        most_l_s = 0.0 if inlet in sharing else day.most_l_s(Place("in", inlet))
        wished_l_s = (
            math.inf if ways.is_pumped(inlet) else outflow_l_s[inlet] if inlet in ways.inlets_only else 0.0
        )
        design_l_s[inlet] = max(steady_l_s[inlet], min(most_l_s, wished_l_s), TRICKLE_L_S)
    head_m = trials.carried_head_m(Setting(mean_l_s, design_l_s, given_l_s))
    return Conveyance(
        _with_pumps(scheme, day),
        _with_pumps(scheme, peak),
        routed_m3,
        design_l_s,
        outflow_l_s,
        head_m,
        at_mean,
        at_peak,
    )


def _inflows_l_s(loads: Loads) -> Floats:
    """A source that stays a negative demand gives its flow; its hours are counted apart."""
    inflow_l_s = loads.mean_l_s.clip(max=0)
    for source in loads.scheme.works.sources:
        if source.node is not None and inflow_l_s[source.node] and source.low_l_s < math.inf:
            inflow_l_s[source.node] = -source.low_l_s
    return inflow_l_s


def _updated(first: Capacities, later: Capacities) -> Capacities:
    return Capacities(
        first.highest_l_s,
        first.limits | later.limits,
        first.holds | later.holds,
        first.unsolved | later.unsolved,
        first.together_l_s,
    )


def _with_ties(scheme: Scheme, found: Capacities, routed_m3: dict[int, float]) -> Capacities:
    """A feed that one tank's level stops runs only as long as that tank needs, for the others too."""
    limits, holds = dict(found.limits), dict(found.holds)
    for inlet, link, watched in scheme.switching.ties:
        if watched is None:
            most_m3 = 0.0
        elif found.together_l_s.get(watched):
            most_m3 = routed_m3[watched] * found.together_l_s.get(inlet, 0.0) / found.together_l_s[watched]
        else:
            continue
        place = Place("in", inlet)
        if most_m3 < (carried_m3 := volume_m3(1, float(limits[place] @ scheme.hours.lengths_h()))):
            limits[place] = limits[place] * most_m3 / carried_m3
            holds[inlet] = Bottleneck("other_tank", scheme.network.links.ids[link])
    return replace(found, limits=limits, holds=holds)


def _with_pumps(scheme: Scheme, found: Capacities) -> Capacities:
    return replace(found, limits=tightest(found.limits, stated_flows(scheme)))


def _given_l_s(scheme: Scheme, wants: dict[Place, float]) -> dict[int, float]:
    """Where outlets share the work, the highest would do it all: each is held to the water that it has."""
    ways = scheme.ways
    rivals = {
        place.rank
        for inlet in ways.inlets
        for place in ways.fed_by[Place("in", inlet)]
        if len(ways.fed_by[Place("in", inlet)]) > 1
        and place.kind == "out"
        and all(other.kind != "pump" for other in ways.feeds[place])
    }
    if not rivals:
        return {}
    day = over_the_day(scheme, yields(scheme))
    short = min([1.0, *(share for share in fair_shares(day, wants).values() if share > 0)])
    return {
        port: flow_l_s(left_for(scheme, port, day, wants), HOURS_PER_DAY) * _MARGIN / short + TRICKLE_L_S
        for port in rivals
    }


def _routed_m3(scheme: Scheme, wants: dict[Place, float], capacities: Limits) -> dict[int, float]:
    """Where the day's water goes within the limits; then the rest, as if there were none."""
    within = over_the_day(scheme, tightest(yields(scheme), capacities))
    beyond = over_the_day(scheme, running(scheme), boundless_tanks=True)
    for place, share in fair_shares(within, wants).items():
        beyond.draw(place, wants[place] - within.draw(place, min(1, share) * wants[place]))
    return {
        inlet: sum(
            flows.passed((Place("in", inlet), rank), (Place("work", scheme.ways.ports[inlet].node), rank))
            for flows in (within, beyond)
            for rank in range(len(scheme.hours.spells))
        )
        for inlet in scheme.ways.inlets
    }


def _steady_l_s(scheme: Scheme, routed_m3: float, found: Capacities, inlet: int) -> float:
    """The flow that brings an inlet its day, in the hours in which it flows at all."""
    flows = found.limits[Place("in", inlet)] > 0
    hours = float(scheme.hours.lengths_h()[flows].sum()) or HOURS_PER_DAY
    return routed_m3 / volume_m3(1, hours)


def _outflow_l_s(scheme: Scheme, inlet: int, needs: dict[Place, ZoneNeeds], found: Capacities) -> float:
    """The most that leaves the inlet's tank by its other side: its zones' peaks, and its pumps' flows."""
    ways, port = scheme.ways, scheme.ways.ports[inlet]
    pending = [place for place in ways.feeds.get(Place("work", port.node), ()) if place.rank != inlet]
    seen, total_l_s = {*pending, Place("work", port.node)}, 0.0
    for place in pending:
        if place in needs:
            total_l_s += needs[place].peak_l_s
        elif place.kind == "pump" and place in found.limits:
            total_l_s += found.most_l_s(place)
        else:
            following = [other for other in ways.feeds.get(place, ()) if other not in seen]
            seen.update(following)
            pending += following
    return total_l_s
