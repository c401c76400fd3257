"""Whole rural schemes from a seed. Each size is what is needed, times a margin."""

import random
from dataclasses import dataclass, field, replace

from tests.scheme.friction import loss_m, velocity_m_s
from tests.scheme.oracle import heads_m
from tests.scheme.villages import (
    BORE_MM,
    LEAST_PRESSURE_M,
    M3_DAY_PER_L_S,
    TAP_L_S,
    Line,
    Point,
    Pump,
    Scheme,
    Source,
    Store,
    Tee,
    Zone,
    peak_l_s,
    production_l_s,
)

# The range of a sound margin, and the ranges of a short one.
MARGINS = {
    "comfortable": ((1.35, 1.8), ()),
    "wide": ((1.35, 1.8), ((0.25, 0.55),)),
    "narrow": ((1.02, 1.25), ((0.88, 0.98), (0.7, 0.9), (0.3, 0.7))),
}
_LOSSES_PERCENT = 30
_BOX_DEPTH_M = 0.5
_BOX_M3 = 1
_PUMP_HOURS = (6, 8, 10, 12, 16)
# The share of a day that is stored: 8 h of 24 by gravity, and 3 h of 6 behind a pump (§7.6.1.3).
_GRAVITY_SHARE = 8 / 24
_PUMPED_SHARE = 3 / 6


def generate(seed, margins="narrow"):
    """The same seed gives the same layout, whatever the margins."""
    sound = _Builder(seed, margins, short=())
    scheme = sound.build()
    rng = random.Random(f"short {seed}")
    if margins == "comfortable" or rng.random() < 0.3:
        return scheme
    # By kind first, or the many kiosks would take most of the faults.
    kinds = rng.sample(sorted(sound.sizes), rng.choice((1, 1, 2)))
    return _Builder(seed, margins, short=tuple(rng.choice(sound.sizes[kind]) for kind in kinds)).build()


@dataclass
class _Village:
    """A zone before it has levels and sizes. `fed` is the way in which water comes to its store."""

    number: int
    fed: str
    means_l_s: list[float]
    taps: list[int]
    below: list["_Village"] = field(default_factory=list)

    @property
    def store(self):
        return f"{'BC' if self.fed == 'box' else 'R'}{self.number}"

    @property
    def boxes(self):
        return [village for village in self.below if village.fed == "box"]

    @property
    def through_l_s(self):
        return sum(self.means_l_s) + sum(village.through_l_s for village in self.below)

    @property
    def stored_for_l_s(self):
        return sum(self.means_l_s) + sum(village.stored_for_l_s for village in self.boxes)

    @property
    def peak_l_s(self):
        return sum(map(peak_l_s, self.means_l_s, self.taps)) + sum(village.peak_l_s for village in self.boxes)


def _size_mm(flow_l_s, most_m_s):
    return next(size for size in BORE_MM if size >= 40 and velocity_m_s(flow_l_s, size) <= most_m_s)


class _Builder:
    """Levels follow from flows: the ends of a line are set as far apart as its chosen capacity needs."""

    def __init__(self, seed, margins, short):
        self.rng = random.Random(seed)
        self.sound_range, self.short_ranges = MARGINS[margins]
        self.short = short
        self.sizes = {}
        self.sources, self.stores, self.tees, self.lines, self.zones = [], [], [], [], []
        self.people = self.rng.randrange(1500, 5000, 50)
        self.mean_l_s = production_l_s(self.people, _LOSSES_PERCENT)

    def build(self):
        first, *others = self._villages()
        sharing = next((village for village in others if village.fed == "shared"), None)
        if sharing:
            self._shared_spring(first, sharing)
        else:
            self._with_own_sources(first)
        for village in others:
            if village.fed == "apart":
                self._with_own_sources(village)
        works = (self.sources, self.stores, self.lines, self.zones, self.tees)
        return Scheme(self.people, _LOSSES_PERCENT, *map(tuple, works), short=self.short)

    def _margin(self, kind, work):
        name = f"{kind} of {work}"
        self.sizes.setdefault(kind, []).append(name)
        # Both are always drawn, so that a short size leaves the rest of the scheme as it is.
        which, where = self.rng.random(), self.rng.random()
        low, high = self.sound_range
        if name in self.short:
            low, high = self.short_ranges[int(which * len(self.short_ranges))]
        return low + where * (high - low)

    def _length_m(self):
        return self.rng.randrange(400, 1000, 10)

    def _villages(self):
        rng = self.rng
        weights = [
            [rng.uniform(1, 2) for _ in range(rng.randint(1, 3))]
            for _ in range(rng.choice((1, 2, 2, 3, 3, 4)))
        ]
        total = sum(map(sum, weights))
        villages = []
        for number, of_kiosks in enumerate(weights, 1):
            ways = ["cascade", "cascade", "relay", "relay", "box", "box", "apart"]
            if all(village.fed != "shared" for village in villages):
                ways += ["shared", "shared"]
            means_l_s = [self.mean_l_s * weight / total for weight in of_kiosks]
            taps = [max(1, round(mean_l_s * rng.uniform(1.2, 2.5) / TAP_L_S)) for mean_l_s in means_l_s]
            village = _Village(number, rng.choice(ways) if villages else "apart", means_l_s, taps)
            if village.fed == "box":
                rng.choice([other for other in villages if not other.boxes]).below.append(village)
            elif village.fed in ("cascade", "relay"):
                rng.choice([other for other in villages if other.fed != "box"]).below.append(village)
            villages.append(village)
        return villages

    def _with_own_sources(self, village):
        feeds = (self._spring_line, self._spring_line, self._joined_springs, self._borehole, self._sump)
        chosen = self.rng.choices(feeds, k=self.rng.choice((1, 1, 2)))
        part = self.rng.uniform(0.35, 0.65)
        pumped = self._borehole in chosen or self._sump in chosen
        tank = self._settle(village, top_m=500, pumped=pumped)
        for feed, share in zip(chosen, (part, 1 - part) if len(chosen) == 2 else (1,), strict=True):
            feed(tank, village.through_l_s * share)

    def _settle(self, village, top_m, *, pumped):
        """A village's store and kiosks, and all that it feeds."""
        if village.fed == "box":
            store = self._store(village.store, "box", top_m, _BOX_M3)
        else:
            share = _PUMPED_SHARE if pumped else _GRAVITY_SHARE
            needed_m3 = village.stored_for_l_s * M3_DAY_PER_L_S * share
            needed_m3 += self._transit_m3(village, pumped=pumped)
            store = self._store(
                village.store, "tank", top_m, needed_m3 * self._margin("volume", village.store)
            )
        points = self._zone(village, store)
        for below in village.below:
            if below.fed == "cascade":
                line, fall_m = self._gravity_line(store.id, below.store, below.through_l_s)
                self.lines.append(self._perhaps_over_a_crest(line, store.low_m, below.through_l_s))
                self._settle(below, store.low_m - fall_m, pumped=pumped)
            elif below.fed == "relay":
                lift_m = self.rng.uniform(40, 65)
                self._rising_main(store.id, below.store, below.through_l_s, lift_m)
                self._settle(below, store.low_m + lift_m, pumped=True)
            else:
                self._settle(below, self._line_to_a_box(village, store, points), pumped=pumped)
        return store

    def _transit_m3(self, village, *, pumped):
        """Water for other tanks waits here if it comes or leaves by a pump. A short design forgets it."""
        waiting = [v for v in village.below if v.fed == "relay" or (pumped and v.fed == "cascade")]
        if not waiting or self._margin("transit", village.store) < 1:
            return 0
        return sum(v.through_l_s for v in waiting) * M3_DAY_PER_L_S * (1 - min(_PUMP_HOURS) / 24)

    def _store(self, name, kind, top_m, volume_m3):
        depth_m = _BOX_DEPTH_M if kind == "box" else self.rng.choice((1.5, 2, 2.5))
        self.stores.append(Store(name, kind, round(top_m - depth_m, 2), depth_m, round(volume_m3, 2)))
        return self.stores[-1]

    def _peak_draws_l_s(self, village, to_box_l_s):
        """A box is fed from the last kiosk."""
        draws_l_s = {
            f"K{village.number}{rank}": peak_l_s(mean_l_s, taps)
            for rank, (mean_l_s, taps) in enumerate(zip(village.means_l_s, village.taps, strict=True), 1)
        }
        draws_l_s[list(draws_l_s)[-1]] += to_box_l_s
        return draws_l_s

    def _zone(self, village, store):
        draws_l_s = self._peak_draws_l_s(village, sum(box.peak_l_s for box in village.boxes))
        points = []
        for name, mean_l_s, taps in zip(draws_l_s, village.means_l_s, village.taps, strict=True):
            parent = self.rng.choice(points).id if points else store.id
            if points and self.rng.random() < 0.25:
                points.append(Point(f"H{name}", parent, self._length_m() // 2, 0, 0))
                parent = points[-1].id
            points.append(Point(name, parent, self._length_m() // 2, 0, 0, mean_l_s / self.mean_l_s, taps))
        flows_l_s = {point.id: draws_l_s.get(point.id, 0) for point in points}
        for point in reversed(points[1:]):
            flows_l_s[point.parent] += flows_l_s[point.id]
        points = [replace(point, size_mm=_size_mm(flows_l_s[point.id], 0.75)) for point in points]
        heads = heads_m(points, store.low_m, draws_l_s)
        for rank, point in enumerate(points):
            pressure_m = LEAST_PRESSURE_M * self._margin("pressure", point.id) ** 1.5
            points[rank] = replace(point, elevation_m=round(heads[point.id] - pressure_m, 2))
        self.zones.append(Zone(store.id, tuple(points)))
        return points

    def _line_to_a_box(self, village, store, points):
        """Returns the top level of the box, which must receive the peak of those below it."""
        (box,) = village.boxes
        capacity_l_s = box.peak_l_s * self._margin("inflow", box.store)
        start, head_m = store.id, store.low_m
        if self.rng.random() < 0.7:
            start = points[-1].id
            head_m = heads_m(points, store.low_m, self._peak_draws_l_s(village, capacity_l_s))[start]
        line, fall_m = self._line(start, box.store, capacity_l_s, _size_mm(box.peak_l_s, 0.75))
        self.lines.append(line)
        return head_m - fall_m

    def _line(self, start, end, capacity_l_s, size_mm):
        """A line, and the fall at which it carries this much. It is long enough to fall by some metres."""
        gradient = loss_m(capacity_l_s, 1, size_mm)
        length_m = max(self._length_m(), min(3000, round(6 / gradient)))
        return Line(start, end, length_m, size_mm), gradient * length_m

    def _gravity_line(self, start, end, need_l_s, most_m_s=1.25):
        capacity_l_s = need_l_s * self._margin("capacity", f"{start}-{end}")
        return self._line(start, end, capacity_l_s, _size_mm(capacity_l_s, most_m_s))

    def _perhaps_over_a_crest(self, line, surface_m, need_l_s):
        if self.rng.random() < 0.6:
            return line
        margin = self._margin("crest", line.id)
        # The shortest margins put the crest above the water that is to cross it.
        under_m = loss_m(need_l_s * margin, line.length_m / 2, line.size_mm) if margin > 0.45 else -2
        return replace(line, crest_m=round(surface_m - under_m, 2))

    def _next_source(self, letter):
        return f"{letter}{len(self.sources) + 1}"

    def _spring(self, name, level_m, need_l_s):
        flow_l_s = round(need_l_s * self._margin("yield", name), 3)
        self.sources.append(Source(name, "spring", round(level_m, 2), flow_l_s))

    def _spring_line(self, store, need_l_s):
        name = self._next_source("S")
        if self.rng.random() < 0.35:
            line, fall_m = self._gravity_line(f"BC{name}", store.id, need_l_s)
            self.lines.append(line)
            store = self._store(line.start, "box", store.top_m + fall_m + _BOX_DEPTH_M, _BOX_M3)
        line, fall_m = self._gravity_line(name, store.id, need_l_s)
        self.lines.append(self._perhaps_over_a_crest(line, store.top_m + fall_m, need_l_s))
        self._spring(name, store.top_m + fall_m, need_l_s)

    def _tee(self, legs, needs_l_s):
        """Adds the legs of a tee. Returns their falls, and the length, size and fall of the trunk.

        The legs are slow and the trunk loses little, so that a leg that runs alone stays under 1.5 m/s.
        """
        falls_m, total_l_s = [], 0
        for (start, end), need_l_s in zip(legs, needs_l_s, strict=True):
            capacity_l_s = need_l_s * self._margin("capacity", f"{start}-{end}")
            line, fall_m = self._line(start, end, capacity_l_s, _size_mm(capacity_l_s, 0.9))
            self.lines.append(line)
            falls_m.append(fall_m)
            total_l_s += capacity_l_s
        size_mm = _size_mm(total_l_s, 1.2)
        gradient = loss_m(total_l_s, 1, size_mm)
        length_m = round(min(falls_m) * self.rng.uniform(0.4, 0.9) / gradient)
        return falls_m, length_m, size_mm, gradient * length_m

    def _joined_springs(self, tank, need_l_s):
        names = [f"S{len(self.sources) + rank}" for rank in (1, 2)]
        tee = Tee(f"T{names[0]}", round(tank.top_m - 4, 2))
        part = self.rng.uniform(0.3, 0.7)
        needs_l_s = (need_l_s * part, need_l_s * (1 - part))
        falls_m, length_m, size_mm, trunk_m = self._tee([(name, tee.id) for name in names], needs_l_s)
        self.tees.append(tee)
        self.lines.append(Line(tee.id, tank.id, length_m, size_mm))
        for name, fall_m, own_l_s in zip(names, falls_m, needs_l_s, strict=True):
            self._spring(name, tank.top_m + trunk_m + fall_m, own_l_s)

    def _shared_spring(self, *villages):
        name, head_m = self._next_source("S"), 520
        needs_l_s = [village.through_l_s for village in villages]
        falls_m, length_m, size_mm, trunk_m = self._tee([(f"T{name}", v.store) for v in villages], needs_l_s)
        self.tees.append(Tee(f"T{name}", round(head_m - max(falls_m) - 4, 2)))
        self.lines.append(Line(name, f"T{name}", length_m, size_mm))
        self._spring(name, head_m + trunk_m, sum(needs_l_s))
        for village, fall_m in zip(villages, falls_m, strict=True):
            self._settle(village, head_m - fall_m, pumped=False)

    def _rising_main(self, start, end, need_l_s, lift_m):
        hours = self.rng.choice(_PUMP_HOURS)
        flow_l_s = need_l_s * 24 / hours * self._margin("pump", start)
        length_m, size_mm = self._length_m(), _size_mm(flow_l_s, 1.1)
        head_m = lift_m + loss_m(flow_l_s, length_m, size_mm)
        pump = Pump(
            f"P{start}{end}", round(flow_l_s, 3), round(head_m, 2), self.rng.choice((5, 6, 7, 22)), hours
        )
        self.lines.append(Line(start, end, length_m, size_mm, pump=pump))
        return pump

    def _borehole(self, tank, need_l_s):
        name, lift_m = self._next_source("F"), self.rng.uniform(40, 65)
        pump = self._rising_main(name, tank.id, need_l_s, lift_m)
        # A pump draws up to a tenth more through a bottom inlet than through a top one: no margin is so thin.
        margin = self._margin("yield", name)
        flow_l_s = round(pump.flow_l_s * (margin + 0.15 if margin > 1 else margin), 3)
        tested_l_s = round(flow_l_s * self._margin("test", name), 3)
        self.sources.append(Source(name, "borehole", round(tank.top_m - lift_m, 2), flow_l_s, tested_l_s))

    def _sump(self, tank, need_l_s):
        """It holds what the spring must give while the pump is stopped."""
        name, lift_m = f"B{len(self.sources) + 1}", self.rng.uniform(40, 65)
        pump = self._rising_main(name, tank.id, need_l_s, lift_m)
        volume_m3 = need_l_s * M3_DAY_PER_L_S * (1 - pump.hours / 24) * self._margin("sump", name)
        self.stores.append(Store(name, "sump", round(tank.top_m - lift_m, 2), 1.5, round(volume_m3, 2)))
        self._spring_line(self.stores[-1], need_l_s)
