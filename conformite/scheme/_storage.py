"""The storage that each zone can count on, and whether its peak can be met."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from conformite._units import HOURS_PER_DAY
from conformite.scheme._flows import START, Edge, Flows, fair_shares
from conformite.scheme._hours import steps
from conformite.scheme._needs import ZoneNeeds
from conformite.scheme._routes import Limits, at_once, edges, lowest, over_the_day, running, served
from conformite.scheme._scheme import Scheme
from conformite.scheme._ways import Place
from conformite.sizing import flow_l_s, volume_m3

_ENOUGH = 1 - 1e-9


@dataclass(frozen=True)
class Peak:
    """What flows into a zone's own tanks at its peak, what they hold for it, and what they must."""

    inflow_l_s: float
    own_m3: float
    needed_m3: float
    met: float  # the share of the peak that can be met


@dataclass(frozen=True)
class Storage:
    """`day` and `peak` are the limits, yields included, under the mean and the peak demand.

    `kept_m3` is what the regulation has each zone store for supply.
    """

    scheme: Scheme
    needs: dict[Place, ZoneNeeds]
    kept_m3: dict[Place, float]
    day: Limits
    peak: Limits

    @cached_property
    def volumes_m3(self) -> dict[int, float]:
        """Where its zones have water from elsewhere, a tank counts for no more than can reach it in a day.

        One that floats on the network fills at night, and counts whole if it can be filled at all.
        """
        scheme, day = self.scheme, over_the_day(self.scheme, self.day)
        ways, spells, found = scheme.ways, range(len(scheme.hours.spells)), {}
        for node, tank in scheme.works.tanks.items():
            place, flows = Place("work", node), day.copy()
            received_m3 = sum(flows.draw((place, rank)) for rank in spells)
            outlets = ways.feeds.get(place, [])
            floats = any(
                scheme.depends(outlet.rank)
                and Place("in", outlet.rank) in ways.fed_by
                and ways.feeds.get(outlet)
                for outlet in outlets
            )
            found[node] = tank.volume_m3
            if received_m3 < tank.volume_m3 and not (floats and received_m3):
                shut = self.day | {outlet: np.zeros(len(spells)) for outlet in outlets}
                zones = ways.below(place) & self.needs.keys()
                if not zones or zones & over_the_day(scheme, shut).reached():
                    found[node] = received_m3
        return found

    @cached_property
    def stored_m3(self) -> dict[Place, float]:
        """Each zone's part of the tanks that can feed it at any hour.

        A few taps on the way from a source to its tank have that tank's storage too: it makes up for what
        they draw.
        """
        found: list[Edge] = [*edges(self.scheme, self._always_open)]
        found += [(START, Place("work", node), own_m3) for node, own_m3 in self.volumes_m3.items()]
        found += [(tank, zone, math.inf) for zone in self.needs for tank in self._downhill_tanks(zone)]
        return _allotted(Flows(found), self.kept_m3)

    @cached_property
    def at_hand_m3(self) -> dict[Place, float]:
        """Each zone's part of the tanks that feed it by gravity."""
        stopped = dict.fromkeys(self._always_open, 0.0)
        return _allotted(at_once(self.scheme, stopped, self.volumes_m3), self.kept_m3)

    @cached_property
    def total_m3(self) -> float:
        return float(sum(self.stored_m3.values()))

    def own_tanks(self, zone: Place) -> list[int]:
        ways, tanks = self.scheme.ways, self.scheme.works.tanks
        nodes = (
            ways.ports[place.rank].node for place in ways.zones[zone.rank].suppliers if place.kind == "out"
        )
        return [node for node in dict.fromkeys(nodes) if node in tanks]

    @cached_property
    def peaks(self) -> dict[Place, Peak]:
        """With inflow q, peak Q and daily volume V, a tank holds V (1 − q/Q), or else the zone's share."""
        stocks = [(START, Place("work", node), own) for node, own in self.volumes_m3.items()]
        direct = [
            (Place("work", node), zone, math.inf) for zone in self.needs for node in self.own_tanks(zone)
        ]
        own_m3 = _allotted(Flows([*stocks, *direct]), self.enough_m3)
        flows = at_once(self.scheme, self.peak_l_s, self.stocks_l_s)
        shares = fair_shares(flows, {zone: need.peak_l_s for zone, need in self.needs.items()})
        found = {}
        for zone, need in self.needs.items():
            inflow_l_s = self._inflow_l_s(zone, self.peak_l_s)
            buffered = own_m3[zone] >= self.enough_m3[zone] * _ENOUGH
            if not buffered:
                left_l_s = shares[zone] * need.peak_l_s - flow_l_s(own_m3[zone], need.peak_hours)
                inflow_l_s = min(inflow_l_s, max(0.0, left_l_s))
            needed_m3 = min(need.day_m3 * max(0.0, 1 - inflow_l_s / need.peak_l_s), self.enough_m3[zone])
            found[zone] = Peak(
                inflow_l_s, own_m3[zone], needed_m3, max(1.0, shares[zone]) if buffered else shares[zone]
            )
        return found

    @cached_property
    def enough_m3(self) -> dict[Place, float]:
        """What needs no inflow at the peak: the fascicule's share, or in a town the mass curve's volume."""
        if self.scheme.norms.gravity_share is not None:
            return self.kept_m3
        return {zone: self._mass_curve_m3(zone) for zone in self.needs}

    @cached_property
    def peak_l_s(self) -> dict[Place, float]:
        """The flows that hold in every hour in which anyone draws."""
        drawn = np.max([need.factors for need in self.needs.values()], axis=0) > 0
        return lowest(self.peak, {spell for hour, _, spell in steps(self.scheme.hours) if drawn[hour]})

    @cached_property
    def buffering(self) -> set[int]:
        """The tanks that, with those below and beside them, hold enough for every zone that they feed."""
        found = set()
        for node in self.volumes_m3:
            wants = {zone: self.enough_m3[zone] for zone in self._zones_below(node)}
            below = (place.rank for place in self._below(node) if place.kind == "work")
            pool = {
                *(own for own in below if own in self.volumes_m3),
                *(own for zone in wants for own in self.own_tanks(zone)),
            }
            flows = at_once(self.scheme, self._always_open, {own: self.volumes_m3[own] for own in pool})
            if wants and all(flows.draw(zone, want) >= want * _ENOUGH for zone, want in wants.items()):
                found.add(node)
        return found

    @cached_property
    def stocks_l_s(self) -> dict[int, float]:
        """The flow that each tank can keep up through the peak."""
        found = {}
        for node, own_m3 in self.volumes_m3.items():
            zones = self._zones_below(node)
            if node in self.buffering:
                own_m3 = sum(self.volumes_m3[other] for other in self._tanks_below(node)) if own_m3 else 0.0
            spread_m3 = sum(
                self.enough_m3[z] if node in self.buffering else self.needs[z].day_m3 for z in zones
            )
            found[node] = (
                sum(self.needs[zone].peak_l_s for zone in zones) * own_m3 / spread_m3 if spread_m3 else 0.0
            )
        return found

    def reserve_m3(self, zones: Iterable[Place], hours: float) -> float:
        """What a fire of that length can draw in those zones, once supply has its storage and its peak."""
        scheme, places = self.scheme, set(zones)
        spare = served(at_once(scheme, self._always_open, self.volumes_m3), self.kept_m3)
        all_day = lowest(self.peak, range(len(scheme.hours.spells)))
        most_m3 = {place: volume_m3(own_l_s, hours) for place, own_l_s in all_day.items()}
        # A tank behind a narrow inlet may be low, by what the day's peak takes from it.
        stocks = dict(self.volumes_m3)
        for zone, peak in self.peaks.items():
            own = self.own_tanks(zone)
            for node in own if 0 < peak.own_m3 < math.inf else ():
                part = self.volumes_m3[node] / sum(self.volumes_m3[other] for other in own)
                stocks[node] = max(0.0, stocks[node] - part * peak.needed_m3)
        # Meanwhile the consumers go on taking the inflow, of which only what comes at any hour is counted.
        drawn = {
            z: volume_m3(min(need.peak_l_s, self.peaks[z].inflow_l_s, self._inflow_l_s(z, all_day)), hours)
            for z, need in self.needs.items()
        }
        in_time = served(at_once(scheme, most_m3, stocks), drawn)
        return min(sum(flows.draw(place) for place in places) for flows in (spare, in_time))

    def _inflow_l_s(self, zone: Place, most_l_s: dict[Place, float]) -> float:
        """From all but its own tanks, were it the only zone to draw."""
        others = {node: own for node, own in self.stocks_l_s.items() if node not in self.own_tanks(zone)}
        return at_once(self.scheme, most_l_s, others).draw(zone)

    @cached_property
    def _always_open(self) -> dict[Place, float]:
        """Each pump passes anything if it runs whenever anyone draws, and else nothing."""
        drawn = np.max([need.factors for need in self.needs.values()], axis=0) > 0
        most = lowest(
            running(self.scheme), {spell for hour, _, spell in steps(self.scheme.hours) if drawn[hour]}
        )
        return {place: own for place, own in most.items() if place.kind == "pump"}

    def _below(self, node: int) -> set[Place]:
        reached = at_once(self.scheme, self._always_open, {node: 1.0}).reached()
        return {place for place in reached if isinstance(place, Place)}

    def _zones_below(self, node: int) -> list[Place]:
        return sorted(self._below(node) & self.needs.keys())

    def _tanks_below(self, node: int) -> list[int]:
        """Itself, and those that it fills and that cannot fill it in turn."""
        others = self._below(node) - self.scheme.ways.above(Place("work", node))
        return [node, *sorted(p.rank for p in others if p.kind == "work" and p.rank in self.volumes_m3)]

    def _downhill_tanks(self, zone: Place) -> Sequence[Place]:
        ways, tanks = self.scheme.ways, self.scheme.works.tanks
        above = [place.rank for place in ways.above(zone) if place.kind == "work"]
        if any(node in tanks and node not in self.scheme.boxes for node in above):
            return []
        below = {
            p for supplier in ways.zones[zone.rank].suppliers for p in ways.below(supplier, stop=("pump",))
        }
        found = sorted(place for place in below if place.kind == "work" and place.rank in tanks)
        beyond = {other for place in found for other in ways.below(place)}
        zones = [place for place in self.needs if place in below or place in beyond]
        wayside_m3 = sum(self.needs[place].day_m3 for place in zones if place not in beyond)
        most_m3 = self.scheme.norms.wayside_share * sum(self.needs[place].day_m3 for place in zones)
        return found if wayside_m3 * _ENOUGH <= most_m3 else []

    def _mass_curve_m3(self, zone: Place) -> float:
        """The day comes in as the pumps and the lines can bring it, and leaves by the zone's pattern.

        A guessed pattern asks no more than the fascicule's storage, and no less than an even demand would.
        """
        scheme, need = self.scheme, self.needs[zone]
        others = {n: math.inf for n, own in self.volumes_m3.items() if own and n not in self.own_tanks(zone)}
        others = {node: own for node, own in others.items() if node not in scheme.boxes}
        spells = range(len(scheme.hours.spells))
        rates = np.array([at_once(scheme, lowest(self.day, [rank]), others).draw(zone) for rank in spells])
        rates = np.isinf(rates).astype(float) if np.isinf(rates).any() else rates
        parts = [
            (rates[spell] * hours, need.factors[hour] * hours) for hour, hours, spell in steps(scheme.hours)
        ]
        inflow, outflow = np.array(parts).T
        if not inflow.any():
            return need.day_m3
        even = np.array([hours for _, hours, _ in steps(scheme.hours)])
        patterned_m3, even_m3 = (
            max(float(np.ptp(np.cumsum(inflow / inflow.sum() - own / HOURS_PER_DAY))), 1e-6) * need.day_m3
            for own in (outflow, even)
        )
        return max(even_m3, min(patterned_m3, self.kept_m3[zone])) if need.guessed else patterned_m3


def _allotted(flows: Flows, wants: dict[Place, float]) -> dict[Place, float]:
    return {place: share * wants[place] for place, share in fair_shares(flows, wants).items()}
