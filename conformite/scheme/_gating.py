"""What each source and tank may give and take in the design cases."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace

from conformite.scheme._balance import Balance
from conformite.scheme._conveyance import Conveyance
from conformite.scheme._drawing import regulating
from conformite.scheme._routes import at_once, left_for, over_the_day, served
from conformite.scheme._scheme import Scheme
from conformite.scheme._ways import Place, Port
from conformite.sizing import flow_l_s
from conformite.study import Gate

_MARGIN, _LEAST_L_S = 1.001, 0.005


def peak_gates(scheme: Scheme, conveyance: Conveyance, balance: Balance | None) -> Iterator[Gate]:
    """A float valve passes at most what leaves its tank, and no outlet gives water that it does not have."""
    ways, tanks = scheme.ways, scheme.works.tanks
    counts = Counter(port.sector for port in ways.ports)
    stated = {source.node for source in scheme.works.sources if source.stated}
    for rank, port in enumerate(ways.ports):
        given_l_s, taken_l_s, take_m = math.inf, math.inf, port.low_m
        if rank in ways.inlets and port.sector not in ways.peopled:
            take_m = port.top_m
            taken_l_s = math.inf if ways.is_pumped(rank) else conveyance.design_l_s[rank]
        elif rank in ways.inlets and ways.passes_on(rank) and not ways.is_pumped(rank):
            if port.node in scheme.boxes or rank not in scheme.switching.on_off_inlets:
                take_m, taken_l_s = port.top_m, conveyance.outflow_l_s[rank]
        elif (
            rank not in ways.inlets
            and counts[port.sector] > 1
            and (port.node in stated or port.node in scheme.boxes)
        ):
            taken_l_s = 0.0
        if rank in ways.inlets_only:
            given_l_s = 0.0
        elif balance and port.sector in ways.peopled and counts[port.sector] > 1:
            given_l_s = _most_given_l_s(balance, rank)
        volume_m3 = balance.storage.volumes_m3.get(port.node, 0.0) if balance and given_l_s else 0.0
        reserve_l_s = flow_l_s(volume_m3, scheme.norms.fire_h)
        level_differs = port.node in stated - tanks.keys() and port.low_m != port.top_m
        if port.links and (
            min(given_l_s, taken_l_s) < math.inf
            or take_m > port.low_m
            or level_differs
            or _has_valve(scheme, port)
        ):
            yield Gate(port.node, port.links, port.low_m, take_m, given_l_s, taken_l_s, reserve_l_s)


def stocked(gates: tuple[Gate, ...], depths_m: Mapping[int, float]) -> tuple[Gate, ...]:
    """The gates while those tanks hold that depth of water, and so give whatever is drawn."""

    def raised(gate: Gate) -> Gate:
        give_m = gate.give_m + depths_m[gate.node]
        given_l_s = math.inf if gate.most_given_l_s else 0.0
        return replace(gate, give_m=give_m, take_m=max(gate.take_m, give_m), most_given_l_s=given_l_s)

    return tuple(raised(gate) if gate.node in depths_m else gate for gate in gates)


def _has_valve(scheme: Scheme, port: Port) -> bool:
    """EPANET refuses a regulating valve right at a reservoir, and a gate stands between them."""
    return bool(regulating(scheme.network)[list(port.links)].any())


def _most_given_l_s(balance: Balance, port: int) -> float:
    """What can reach an outlet through the peak; and no larger a share of the peak than it has of the day.

    A shortage that the balance reports is first made good, so that it is not told again as low pressures.
    """
    scheme, storage, outlet = balance.scheme, balance.storage, Place("out", port)
    ways, node = scheme.ways, scheme.ways.ports[port].node
    following = ways.feeds.get(outlet, [])
    rivals = {other for place in following for other in ways.fed_by[place]} - {outlet}
    rivals = {other for other in rivals if other.kind == "lift" or not scheme.depends(other.rank)}
    zones = [zone for zone in balance.needs if zone in ways.below(outlet)]
    if all(place.kind == "pump" for place in following):
        return math.inf
    if not zones:  # it feeds hydrants alone
        return math.inf if storage.volumes_m3.get(node, 1.0) else _LEAST_L_S
    if node in storage.buffering and not rivals and Place("in", port) not in ways.fed_by:
        return math.inf
    peaks = {zone: need.peak_l_s for zone, need in balance.needs.items() if zone not in zones}
    most_l_s = storage.peak_l_s | {Place("in", port): 0.0}
    through_peak_l_s = served(at_once(scheme, most_l_s, storage.stocks_l_s), peaks).draw(outlet)
    wants = {zone: need.day_m3 for zone, need in balance.needs.items()}
    limits = {place: own for place, own in balance.day_limits.items() if place != outlet}
    day_m3 = left_for(scheme, port, over_the_day(scheme, limits), wants)
    of_day_l_s = flow_l_s(day_m3, min(balance.needs[zone].peak_hours for zone in zones))
    # A floating tank gives the peak and little of the day. That the day arrives is the balance's matter.
    if scheme.depends(port):
        of_day_l_s = math.inf
    met = min(min(storage.peaks[zone].met, balance.arriving_m3[zone] / wants[zone]) for zone in zones)
    if not met:
        return math.inf
    return min(through_peak_l_s, of_day_l_s) * _MARGIN / min(1.0, met) + _LEAST_L_S


def static_gates(scheme: Scheme, *, filling: bool = False) -> Iterator[Gate]:
    """Every inlet is shut; or, while `filling`, all but those that a pump fills."""
    ways = scheme.ways
    counts = Counter(port.sector for port in ways.ports)
    for rank, port in enumerate(ways.ports):
        if port.links and (counts[port.sector] > 1 or _has_valve(scheme, port)):
            given_l_s = 0.0 if rank in ways.inlets_only else math.inf
            taken_l_s = math.inf if filling and rank in ways.inlets and ways.is_pumped(rank) else 0.0
            yield Gate(port.node, port.links, port.top_m, port.top_m, given_l_s, taken_l_s)
