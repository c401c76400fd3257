"""The water balance of each zone: its needs, against the yield, capacity and storage that reach it."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from conformite.scheme._conveyance import Conveyance
from conformite.scheme._day import Day, design_day
from conformite.scheme._flows import fair_shares
from conformite.scheme._needs import Sizing, ZoneNeeds
from conformite.scheme._routes import Limits, over_the_day, running, tightest, yields
from conformite.scheme._scheme import Scheme
from conformite.scheme._storage import Storage
from conformite.scheme._ways import Place
from conformite.sizing import volume_m3

ByZone = dict[Place, float]


@dataclass(frozen=True)
class Balance:
    """Volumes are in m³ a day. Zones that compete for the same water share it as their needs go."""

    scheme: Scheme
    sizing: Sizing
    needs: dict[Place, ZoneNeeds]
    conveyance: Conveyance

    @cached_property
    def day_limits(self) -> Limits:
        return tightest(yields(self.scheme), self.conveyance.day.limits)

    @cached_property
    def yield_m3(self) -> ByZone:
        return self._shared(yields(self.scheme))

    @cached_property
    def unspilt_yield_m3(self) -> ByZone:
        """The yield if every sump could keep what comes in while its pump is stopped."""
        return self._shared(yields(self.scheme), boundless_tanks=True)

    @cached_property
    def arriving_m3(self) -> ByZone:
        return self._shared(self.day_limits)

    @cached_property
    def capacity_m3(self) -> ByZone:
        """With boundless sources; or with the real ones, where the ample source has the narrow line."""
        found = self._shared(tightest(running(self.scheme), self.conveyance.day.limits))
        for zone, need in self.needs.items():
            mean_m3 = need.share * self.sizing.mean_day_m3
            if self.arriving_m3[zone] < mean_m3 <= self.yield_m3[zone] * (1 + 1e-6):
                found[zone] = min(found[zone], self.arriving_m3[zone])
        return found

    @cached_property
    def pumped_share(self) -> ByZone:
        """Of each zone's day, the part that gravity cannot bring, where a pump brings any."""
        scheme = self.scheme
        lifts = [Place("pump", pump) for pump in scheme.ways.pumps]
        lifts += [
            Place("source", rank)
            for rank in scheme.pumped
            if scheme.works.sources[rank].lies_underground or not scheme.ways.pumps
        ]
        by_gravity = self._shared(
            self.day_limits | {place: np.zeros(len(scheme.hours.spells)) for place in lifts}
        )
        found = {}
        for zone, need in self.needs.items():
            above = {
                *scheme.ways.above(zone),
                *(Place("source", rank) for rank in scheme.sources_above(zone)),
            }
            found[zone] = max(0.0, 1 - by_gravity[zone] / need.day_m3) if above.intersection(lifts) else 0.0
        return found

    @cached_property
    def storage(self) -> Storage:
        norms, kept_m3 = self.scheme.norms, {}
        for zone, need in self.needs.items():
            if norms.gravity_share is None or norms.pumped_share is None:
                kept_m3[zone] = need.share * (self.sizing.stored_m3 or 0.0)
            else:
                extra = self.pumped_share[zone] * (norms.pumped_share - norms.gravity_share)
                kept_m3[zone] = need.day_m3 * (norms.gravity_share + extra)
        peak = tightest(yields(self.scheme), self.conveyance.peak.limits)
        return Storage(self.scheme, self.needs, kept_m3, self.day_limits, peak)

    @cached_property
    def day(self) -> Day | None:
        """None while a tank's volume is not known."""
        if any(tank.volume_m3 == math.inf for tank in self.scheme.works.tanks.values()):
            return None
        short = [zone for zone, need in self.needs.items() if self.arriving_m3[zone] < need.day_m3]
        # An outlet to consumers was measured at their mean demand, and gives more when they draw more.
        ways = self.scheme.ways
        limits = {
            place: own
            for place, own in self.day_limits.items()
            if short or place.kind != "out" or ways.sector_of(place) not in ways.peopled
        }
        return design_day(self.scheme, self.needs, limits, self.storage.volumes_m3, short)

    def usable_hours(self, source: int) -> float:
        """For how long a day a source's low flow can reach a zone, if it were the only one."""
        own = yields(self.scheme)
        alone = {place: own[place] * 0 for place in own if place.kind == "source" and place.rank != source}
        flows, low_l_s = over_the_day(self.scheme, own | alone), self.scheme.works.sources[source].low_l_s
        return round(sum(map(flows.draw, self.needs)) / volume_m3(low_l_s, 1), 6) if low_l_s else 0.0

    def inlet_m3(self, inlet: int) -> float:
        """What an inlet can take in a day."""
        flow_l_s = self.conveyance.day.limits[Place("in", inlet)]
        suppliers = self.scheme.ways.fed_by[Place("in", inlet)]
        if all(place.kind == "lift" for place in suppliers):
            flow_l_s = np.minimum(flow_l_s, sum(self.day_limits[Place("pump", p.rank)] for p in suppliers))
        return volume_m3(1, float(flow_l_s @ self.scheme.hours.lengths_h()))

    def narrowest(self, zone: Place) -> int | None:
        """Of the inlets on the way to a zone, the one that carries the least of what it must.

        Where the zone is short, it is first one whose widening would help: a box cannot keep what a pump
        brings it faster than it leaves.
        """
        scheme, routed_m3 = self.scheme, self.conveyance.routed_m3
        inlets = sorted(place.rank for place in scheme.ways.above(zone) if place.kind == "in")
        limits = tightest(running(scheme), self.conveyance.day.limits)

        def helps(inlet: int, now_m3: float) -> bool:
            suppliers = scheme.ways.fed_by[Place("in", inlet)]
            own = {Place("in", inlet), *(Place("pump", p.rank) if p.kind == "lift" else p for p in suppliers)}
            widened = tightest(running(scheme), {p: most for p, most in limits.items() if p not in own})
            return self._shared(widened)[zone] > now_m3 * 1.01

        if len(inlets) > 1 and self.capacity_m3[zone] < self.needs[zone].day_m3:
            now_m3 = self._shared(limits)[zone]
            inlets = [inlet for inlet in inlets if helps(inlet, now_m3)] or inlets
        return min(
            inlets,
            key=lambda inlet: (self.inlet_m3(inlet) + 1e-6) / max(routed_m3[inlet], 1e-9),
            default=None,
        )

    def _shared(self, limits: Limits, *, boundless_tanks: bool = False) -> ByZone:
        wants = {zone: need.day_m3 for zone, need in self.needs.items()}
        flows = over_the_day(self.scheme, limits, boundless_tanks=boundless_tanks)
        return {zone: share * wants[zone] for zone, share in fair_shares(flows, wants).items()}
