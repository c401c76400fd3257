"""Whether a scheme serves everyone, by moving finite water hour after hour. It uses nothing of the product.

Each store has a float valve at its top level, and gives its water at its low level. What a spring cannot
send is spilt. A store serves its own kiosks before the lines that leave it.
"""

from dataclasses import dataclass

from tests.scheme.friction import carried_l_s, loss_m
from tests.scheme.villages import HOURLY_FACTORS, LEAST_PRESSURE_M, M3_DAY_PER_L_S, peak_l_s

_M3_HOUR_PER_L_S = 3.6
_MOST_DAYS = 100
# Two honest calculations differ by this much.
_VOLUME_TOLERANCE = 0.01
_PRESSURE_TOLERANCE_M = 0.2
_COVER_M = 0.8  # a crest is a level of the ground, and the pipe lies this far below it


@dataclass(frozen=True)
class Service:
    """Only faults are listed. Volumes are by store, and pressures by point.

    `day_short_m3` is what a zone lacks each day even if its users take water whenever it comes, and `dry_m3`
    what it lacks if they keep their hours. `peak_short_m3` is what full stores fail to give in one peak hour.
    """

    day_short_m3: dict[str, float]
    peak_short_m3: dict[str, float]
    low_pressure_m: dict[str, float]
    dry_m3: dict[str, float]

    @property
    def sufficient(self):
        return not (self.day_short_m3 or self.peak_short_m3 or self.low_pressure_m)

    @property
    def serves_everyone(self):
        return self.sufficient and not self.dry_m3


def serve(scheme):
    water = _Water(scheme)
    daily_m3 = {
        zone.store: sum(point.share for point in zone.points) * scheme.mean_l_s * M3_DAY_PER_L_S
        for zone in scheme.zones
    }

    def beyond_tolerance(lacks_m3, hours):
        return {
            store: lack_m3
            for store, lack_m3 in lacks_m3.items()
            if lack_m3 > _VOLUME_TOLERANCE * daily_m3[store] * hours / 24
        }

    peak_short_m3, pressures_m = water.peak_hour()
    least_m = {point.id: LEAST_PRESSURE_M if point.taps else -_COVER_M for point in scheme.points}
    return Service(
        day_short_m3=beyond_tolerance(water.settled_day(on_credit=True), 24),
        peak_short_m3=beyond_tolerance(peak_short_m3, 1),
        low_pressure_m={
            point: value
            for point, value in pressures_m.items()
            if value < least_m[point] - _PRESSURE_TOLERANCE_M
        },
        dry_m3=beyond_tolerance(water.settled_day(on_credit=False), 24),
    )


def heads_m(points, surface_m, draws_l_s):
    """The head at each point of a zone, when the points draw these flows."""
    flows_l_s = {point.id: draws_l_s.get(point.id, 0) for point in points}
    for point in reversed(points):
        if point.parent in flows_l_s:
            flows_l_s[point.parent] += flows_l_s[point.id]
    heads = {}
    for point in points:
        lost_m = loss_m(flows_l_s[point.id], point.length_m, point.size_mm)
        heads[point.id] = heads.get(point.parent, surface_m) - lost_m
    return heads


def _highest(holds, low, high):
    """The highest value for which `holds` is true, by halving."""
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low


class _Water:
    """Stored water is counted in l/s for one hour, so that a step adds and takes flows as they are."""

    def __init__(self, scheme):
        self.scheme = scheme
        self.stores = {store.id: store for store in scheme.stores}
        self.full = {store.id: store.volume_m3 / _M3_HOUR_PER_L_S for store in scheme.stores}
        self.surface_m = {source.id: source.level_m for source in scheme.sources}
        self.surface_m |= {store.id: store.low_m for store in scheme.stores}
        self.yield_l_s = {s.id: min(s.flow_l_s, s.tested_l_s or s.flow_l_s) for s in scheme.sources}
        self.zone_of = {point.id: zone for zone in scheme.zones for point in zone.points}
        self.tees = {tee.id for tee in scheme.tees}
        # Water that falls by itself is used before water that is pumped.
        lines = sorted(scheme.lines, key=lambda line: line.pump is not None)
        self.into = {
            work: [line for line in lines if line.end == work] for work in (*self.stores, *self.tees)
        }
        self.downhill = sorted(self.stores, key=self._rank)
        self.known_l_s = {}

    def settled_day(self, *, on_credit):
        """What each zone lacks in a day, once one day repeats the last.

        On credit, users wait: what they draw is owed to them, and paid from what their store would spill.
        A zone then lacks what a day adds to its debt. Only real water goes on to another tank.
        """
        mean_l_s = self.scheme.mean_l_s
        draws = [{p.id: p.share * mean_l_s * factor for p in self.scheme.points} for factor in HOURLY_FACTORS]
        owed = {zone.store: 0.0 for zone in self.scheme.zones} if on_credit else {}
        held, earlier = dict(self.full), None
        for _ in range(_MOST_DAYS):
            before = {store: held[store] - owed.get(store, 0) for store in held}
            hours = [self._hour(held, hour, draws[hour], owed)[0] for hour in range(24)]
            fall = {store: before[store] - held[store] + owed.get(store, 0) for store in held}
            if earlier and all(
                abs(fall[store] - (earlier[store] if store in owed else 0)) < 1e-4 for store in held
            ):
                break
            earlier = fall
        if on_credit:
            return {store: fall[store] * _M3_HOUR_PER_L_S for store in owed}
        return {store: sum(lacks[store] for lacks in hours) * _M3_HOUR_PER_L_S for store in hours[0]}

    def peak_hour(self):
        """What each zone lacks, and each point's pressure, with every tap open for an hour."""
        draws_l_s = {p.id: peak_l_s(p.share * self.scheme.mean_l_s, p.taps) for p in self.scheme.points}
        hour = HOURLY_FACTORS.index(max(HOURLY_FACTORS))
        lacks, flows_l_s = self._hour(dict(self.full), hour, draws_l_s, {})
        for line in self.scheme.lines:
            if line.start in draws_l_s:
                draws_l_s[line.start] += flows_l_s[line.id]
        pressures_m = {}
        for zone in self.scheme.zones:
            heads = heads_m(zone.points, self.surface_m[zone.store], draws_l_s)
            pressures_m |= {point.id: heads[point.id] - point.elevation_m for point in zone.points}
        return {store: lack * _M3_HOUR_PER_L_S for store, lack in lacks.items()}, pressures_m

    def _hour(self, held, hour, draws_l_s, owed):
        """Float valves ask from the bottom up, then water comes down. It updates `held` and `owed`."""
        drawn = {zone.store: sum(draws_l_s[point.id] for point in zone.points) for zone in self.scheme.zones}
        asked = {
            store: self.full[store] - held[store] + drawn.get(store, 0) + owed.get(store, 0) for store in held
        }
        open_l_s = {}
        for store in reversed(self.downhill):
            for line in self.into[store]:
                if line.start not in self.tees:
                    open_l_s[line.id] = self._open_l_s(line, hour, draws_l_s)
                if (origin := self._origin(line)) in asked:
                    asked[origin] += min(asked[store], open_l_s[line.id])
        for tee in self.tees:
            open_l_s |= self._out_of_tee(tee, asked)

        lacks, flows_l_s = {}, {}
        for store in self.downhill:
            for line in self.into[store]:
                origin = self._origin(line)
                flow_l_s = min(asked[store], open_l_s[line.id], self.yield_l_s.get(origin, float("inf")))
                if origin in owed and self.stores[store].kind == "box":
                    owed[origin] += flow_l_s
                elif origin in held:
                    flow_l_s = min(flow_l_s, held[origin])
                    held[origin] -= flow_l_s
                flows_l_s[line.id] = flow_l_s
                held[store] += flow_l_s
                asked[store] -= flow_l_s
            if store in owed:
                owed[store] += drawn[store]
            elif store in drawn:
                given = min(drawn[store], held[store])
                held[store] -= given
                lacks[store] = drawn[store] - given
        for store in owed:
            owed[store] = max(0, owed[store] - max(0, held[store] - self.full[store]))
        for store in held:
            held[store] = min(held[store], self.full[store])
        return lacks, flows_l_s

    def _origin(self, line):
        return self.zone_of[line.start].store if line.start in self.zone_of else line.start

    def _rank(self, work):
        return max((1 + self._rank(self._origin(line)) for line in self.into.get(work, ())), default=0)

    def _open_l_s(self, line, hour, draws_l_s):
        """What a line carries with its float valve wide open."""
        if line.pump and not line.pump.runs(hour):
            return 0.0
        key = (line.id, tuple(draws_l_s.values()) if line.start in self.zone_of else None)
        if key not in self.known_l_s:
            self.known_l_s[key] = _highest(lambda flow: self._passes(line, flow, draws_l_s), 0, 100)
        return self.known_l_s[key]

    def _passes(self, line, flow_l_s, draws_l_s):
        if zone := self.zone_of.get(line.start):
            with_line = draws_l_s | {line.start: draws_l_s[line.start] + flow_l_s}
            head_m = heads_m(zone.points, self.surface_m[zone.store], with_line)[line.start]
        else:
            head_m = self.surface_m[line.start]
        if line.pump:
            # The usual curve through one point: a third more head at no flow, and none at twice the flow.
            head_m += line.pump.head_m * (4 - (flow_l_s / line.pump.flow_l_s) ** 2) / 3
        lost_m = loss_m(flow_l_s, line.length_m, line.size_mm)
        if line.crest_m is not None and head_m - lost_m / 2 < line.crest_m - _COVER_M:
            return False
        return head_m - lost_m >= self.stores[line.end].top_m

    def _out_of_tee(self, tee, asked):
        """The head at a tee settles where the springs send what the stores take."""
        legs = [line for line in self.scheme.lines if line.start == tee]

        def sent_l_s(head_m):
            return sum(
                min(
                    self.yield_l_s[line.start],
                    carried_l_s(self.surface_m[line.start] - head_m, line.length_m, line.size_mm),
                )
                for line in self.into[tee]
            )

        def taken_l_s(head_m):
            return {
                line.id: min(
                    asked[line.end],
                    carried_l_s(head_m - self.stores[line.end].top_m, line.length_m, line.size_mm),
                )
                for line in legs
            }

        lowest_m = min(self.stores[line.end].top_m for line in legs)
        highest_m = max(lowest_m, *(self.surface_m[line.start] for line in self.into[tee]))
        return taken_l_s(_highest(lambda h: sent_l_s(h) >= sum(taken_l_s(h).values()), lowest_m, highest_m))
