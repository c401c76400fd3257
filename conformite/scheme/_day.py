"""The design day, hour by hour: what each tank holds, and what each zone goes without."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from conformite._units import HOURS_PER_DAY
from conformite.scheme._hours import steps
from conformite.scheme._needs import ZoneNeeds
from conformite.scheme._routes import Limits, at_once
from conformite.scheme._scheme import Scheme
from conformite.scheme._ways import Place
from conformite.sizing import volume_m3
from conformite.study import Floats

_MOST_DAYS = 6
_SETTLED_M3 = 1e-3


@dataclass(frozen=True)
class Day:
    """`held_m3` is at each hour from 0:00 to 24:00, and `lacking_m3` over each hour."""

    held_m3: dict[int, Floats]
    lacking_m3: dict[Place, Floats]


def design_day(
    scheme: Scheme,
    needs: dict[Place, ZoneNeeds],
    limits: Limits,
    volumes_m3: dict[int, float],
    short: list[Place],
) -> Day:
    """Days follow one another until they repeat. Tanks start full, but for those above a `short` zone.

    At each step the zones draw first. What is left then fills the tanks, the lowest first, and twin
    tanks even out.
    """
    ways, tanks = scheme.ways, scheme.works.tanks
    drained = {place.rank for zone in short for place in ways.above(zone) if place.kind == "work"}
    held_m3 = {node: 0.0 if node in drained else own_m3 for node, own_m3 in volumes_m3.items()}
    order = sorted(tanks, key=lambda node: len(ways.below(Place("work", node))))
    twins = [(giver, inlet) for giver, inlet in _twins(scheme) if volumes_m3[giver]]
    restarts, stopped = scheme.switching.restarts, set[int]()
    for _ in range(_MOST_DAYS):
        day = Day(
            {node: np.full(HOURS_PER_DAY + 1, own_m3) for node, own_m3 in held_m3.items()},
            {zone: np.zeros(HOURS_PER_DAY) for zone in needs},
        )
        for hour, hours, spell in steps(scheme.hours):
            most_m3 = {place: volume_m3(float(own[spell]), hours) for place, own in limits.items()}
            stopped = {inlet for inlet in stopped if hour not in restarts[inlet]}
            most_m3 |= {Place("in", inlet): 0.0 for inlet in stopped}
            flows = at_once(scheme, most_m3, held_m3)
            for zone, need in needs.items():
                wanted_m3 = need.day_m3 / HOURS_PER_DAY * float(need.factors[hour]) * hours
                day.lacking_m3[zone][hour] += wanted_m3 - flows.draw(zone, wanted_m3)
            for node in order:
                held_m3[node] = flows.draw(Place("work", node), volumes_m3[node])
            full = {node for node in order if held_m3[node] >= volumes_m3[node] - _SETTLED_M3}
            stopped |= {inlet for inlet in restarts if ways.ports[inlet].node in full}
            for giver, inlet in twins:
                taker = ways.ports[inlet].node
                share = (held_m3[giver] + held_m3[taker]) / (volumes_m3[giver] + volumes_m3[taker])
                most = most_m3.get(Place("in", inlet), 0.0)
                moved_m3 = min(max(share * volumes_m3[taker] - held_m3[taker], 0.0), most)
                held_m3[giver], held_m3[taker] = held_m3[giver] - moved_m3, held_m3[taker] + moved_m3
            for node in order:
                day.held_m3[node][hour + 1] = held_m3[node]
        if all(abs(own[0] - own[-1]) < _SETTLED_M3 for own in day.held_m3.values()):
            break
    return day


def _twins(scheme: Scheme) -> Iterator[tuple[int, int]]:
    """Each tank, with the inlet of another that it both fills and is filled by."""
    ways, tanks = scheme.ways, scheme.works.tanks
    for inlet in ways.inlets:
        for place in ways.fed_by[Place("in", inlet)]:
            back = ways.fed_by.get(Place("in", place.rank), ()) if place.kind == "out" else ()
            if (
                Place("out", inlet) in back
                and {ways.ports[r].node for r in (inlet, place.rank)} <= tanks.keys()
            ):
                yield ways.ports[place.rank].node, inlet
