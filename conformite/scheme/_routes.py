"""The scheme as a graph of capacities: over the spells of a day, or for one stretch of time."""

import math
from collections.abc import Hashable, Iterable, Iterator, Mapping

import numpy as np

from conformite.scheme._flows import START, Edge, Flows
from conformite.scheme._scheme import Scheme
from conformite.scheme._ways import Place
from conformite.sizing import volume_m3
from conformite.study import Floats

# The most that passes a source, an inlet, an outlet or a pump, in l/s in each spell. Any other has no limit.
Limits = dict[Place, Floats]


def running(scheme: Scheme) -> Limits:
    """Nothing but the hours of the pumps and of the sources."""
    spells = scheme.hours.spells
    pumps = {Place("pump", p): [p not in spell.stopped for spell in spells] for p in scheme.ways.pumps}
    sources = {
        Place("source", rank): [rank not in spell.idle and source.node is not None for spell in spells]
        for rank, source in enumerate(scheme.works.sources)
    }
    return {place: np.where(on, np.inf, 0.0) for place, on in (pumps | sources).items()}


def yields(scheme: Scheme) -> Limits:
    flows = {Place("source", rank): source.low_l_s for rank, source in enumerate(scheme.works.sources)}
    return tightest(running(scheme), {place: np.array(flow_l_s) for place, flow_l_s in flows.items()})


def stated_flows(scheme: Scheme) -> Limits:
    """No pump gives more than the study says of it."""
    count = len(scheme.hours.spells)
    return {Place("pump", pump): np.full(count, most_l_s) for pump, most_l_s in scheme.pump_l_s.items()}


def tightest(first: Limits, second: Limits) -> Limits:
    return second | {place: np.minimum(own, second.get(place, np.inf)) for place, own in first.items()}


def lowest(limits: Limits, spells: Iterable[int]) -> dict[Place, float]:
    """What can be counted on throughout those spells."""
    chosen = list(spells)
    return {place: float(own[chosen].min()) for place, own in limits.items()}


def edges(scheme: Scheme, most: Mapping[Place, float]) -> Iterator[tuple[Hashable, Place, float]]:
    """A source that `most` leaves out gives nothing."""
    for rank, source in enumerate(scheme.works.sources):
        if source.node is not None:
            yield START, Place("work", source.node), most.get(Place("source", rank), 0.0)
    for place, following in scheme.ways.feeds.items():
        for other in following:
            limited = other if other.kind == "out" else place if place.kind in ("in", "pump") else None
            yield place, other, most.get(limited, math.inf) if limited else math.inf


def at_once(scheme: Scheme, most: Mapping[Place, float], stocks: Mapping[int, float]) -> Flows:
    """One stretch of time, in which each tank gives up to its stock. The unit is that of the arguments."""
    return Flows([*edges(scheme, most), *((START, Place("work", node), own) for node, own in stocks.items())])


def over_the_day(scheme: Scheme, limits: Limits, *, boundless_tanks: bool = False) -> Flows:
    """In m³. A place is one node in each spell, and a tank carries its volume from one spell to the next.

    A zone is a single node: whether its water comes at the right hour is judged apart.
    """
    spells, found = scheme.hours.spells, list[Edge]()
    for rank, spell in enumerate(spells):
        most = {place: volume_m3(float(own[rank]), spell.hours) for place, own in limits.items()}
        for start, end, capacity in edges(scheme, most):
            found.append(
                (
                    start if start == START else (start, rank),
                    end if end.kind == "zone" else (end, rank),
                    capacity,
                )
            )
        for node, tank in scheme.works.tanks.items() if len(spells) > 1 else ():
            place = Place("work", node)
            held_m3 = math.inf if boundless_tanks else tank.volume_m3
            found.append(((place, rank), (place, (rank + 1) % len(spells)), held_m3))
    return Flows(found)


def served(flows: Flows, wants: Mapping[Place, float]) -> Flows:
    """The flows once those zones have drawn what they want, or what they can."""
    flows = flows.copy()
    for place, want in wants.items():
        flows.draw(place, want)
    return flows


def left_for(scheme: Scheme, port: int, day: Flows, wants: Mapping[Place, float]) -> float:
    """The most that can leave by a port in a day, in m³, once the zones that it does not feed are served."""
    outlet = Place("out", port)
    below = scheme.ways.below(outlet)
    flows = served(day, {place: want for place, want in wants.items() if place not in below})
    return sum(flows.draw((outlet, rank)) for rank in range(len(scheme.hours.spells)))
