"""A scheme as a study and its model, in each of the usual ways to draw its works."""

import math
import random
from collections import defaultdict
from dataclasses import dataclass

import yaml

from tests.scheme import villages
from tests.scheme.paperwork import DECLARATIONS, source_entry
from tests.scheme.villages import BORE_MM, HOURLY_FACTORS, ROUGHNESS_MM

WAYS = {
    "spring": ("reservoir", "valve", "inflow"),
    "tank": ("overflow", "closed", "reservoir_depth", "reservoir_low_level", "curve"),
    "inlet": ("bottom", "sustaining", "flow_control"),
    "box": ("tank", "reducer"),
    "hours": ("study", "pattern", "clock", "level"),
    "pipes": ("downstream", "upstream", "alternate"),
    "duration_h": (24, 0, 48),
}
_DEAD_DEPTH_M = 0.2
_DUMMY_M = 0.5
_WIDE_OPEN_L_S = 100


@dataclass(frozen=True)
class Drawing:
    """The tables have no valve, curve or control: with `tables`, only `pipes` counts."""

    spring: str = "reservoir"
    tank: str = "overflow"
    inlet: str = "bottom"
    box: str = "tank"
    hours: str = "study"
    pipes: str = "downstream"
    duration_h: int = 24
    tables: bool = False

    def __str__(self):
        return " ".join(f"{key}={way}" for key, way in vars(self).items() if way != getattr(Drawing, key))


def some_drawing(seed):
    rng = random.Random(f"drawing {seed}")
    if rng.random() < 0.12:
        return Drawing(pipes=rng.choice(WAYS["pipes"]), tables=True)
    return Drawing(**{key: rng.choice(ways) for key, ways in WAYS.items()})


def write(scheme, drawing, folder):
    """Returns the path of the study."""
    if drawing.tables:
        drawing = Drawing(pipes=drawing.pipes, tables=True)
    sketch = _Sketch(scheme, drawing)
    study = _study(scheme, drawing, sketch)
    folder.mkdir(parents=True, exist_ok=True)
    if drawing.tables:
        study["network"] |= sketch.tables()
    else:
        study["network"]["file"] = "network.inp"
        (folder / "network.inp").write_text(sketch.inp(), encoding="utf-8")
    path = folder / "study.yaml"
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    path.write_text(
        yaml.dump(study, Dumper=dumper, sort_keys=False, default_flow_style=None), encoding="utf-8"
    )
    return path


def _study(scheme, drawing, sketch):
    sources = {source.id: source_entry(source) for source in scheme.sources}
    relays = []
    for line in scheme.lines:
        if line.pump and drawing.hours in ("study", "level"):
            hours, start_h = line.pump.hours, line.pump.start_h
            if source := _pumped_source(scheme, line):
                sources[source] |= {"pumping_hours_day": hours, "pumping_start_h": start_h}
            else:
                relays.append({"id": line.pump.id, "hours_day": hours, "start_h": start_h})
    pumped = any(line.pump and _pumped_source(scheme, line) for line in scheme.lines)
    by_size = defaultdict(list)
    for name, _, _, _, size_mm in sketch.pipes:
        by_size[size_mm].append(name)
    study = {
        "format": 1,
        "project": {
            "name": "Generated scheme",
            "zone": "rural",
            "supply": "pumped" if pumped else "gravity",
            "extension": False,
            "existing_works": False,
        },
        "demand": {
            "population": scheme.people,
            "growth_percent": villages.GROWTH_PERCENT,
            "horizon_years": villages.HORIZON_YEARS,
            "consumption_l_person_day": villages.CONSUMPTION_L,
            "non_domestic_m3_day": 0,
            "losses_percent": scheme.losses_percent,
            "peak_hour_factor": villages.PEAK_FACTOR,
            "service_hours_day": 24,
        },
        "sources": list(sources.values()),
        "storage": [_storage_entry(store, drawing) for store in scheme.stores if store.kind != "box"],
        "network": {
            "all_in_roughness": {"met": True, "evidence": "Calculation note"},
            "pipes": [
                {"material": "pehd", "pn_bar": 16, "cover_m": 0.8},
                *({"ids": names, "nominal_diameter_mm": size_mm} for size_mm, names in by_size.items()),
            ],
            "kiosks": [{"node": point.id, "taps": point.taps} for point in scheme.points if point.taps],
            "air_valves": list(sketch.on_the_ground),
            "washouts": list(sketch.on_the_ground),
        },
        "declarations": DECLARATIONS,
    }
    return study | {"pumps": relays} if relays else study


def _pumped_source(scheme, line):
    """The borehole of a pump, or the spring that fills its sump. A relay has neither."""
    kinds = {work.id: work.kind for work in (*scheme.sources, *scheme.stores)}
    work = line.start
    while kinds[work] in ("sump", "box"):
        work = next(other.start for other in scheme.lines if other.end == work)
    return None if kinds[work] == "tank" else work


def _storage_entry(store, drawing):
    entry = {"id": store.id, "volume_m3": store.volume_m3}
    if drawing.tank == "reservoir_depth":
        entry["depth_m"] = store.depth_m
    elif drawing.tank == "reservoir_low_level":
        entry["low_level_m"] = store.low_m
    return entry


def _diameter_m(store):
    return math.sqrt(4 * store.volume_m3 / store.depth_m / math.pi)


class _Sketch:
    """The rows of the model. `on_the_ground` are the junctions that every drawing has."""

    def __init__(self, scheme, drawing):
        self.scheme, self.drawing = scheme, drawing
        self.rows = defaultdict(list)
        self.pipes, self.on_the_ground = [], []
        self.stores = {store.id: store for store in scheme.stores}
        self.level_m = {source.id: source.level_m for source in scheme.sources}
        self.level_m |= {store.id: store.low_m for store in scheme.stores}
        self.outlets = {}
        self.rows["PATTERNS"].append(("day", *HOURLY_FACTORS))
        for source in scheme.sources:
            self._source(source)
        for store in scheme.stores:
            self._store(store)
        for tee in scheme.tees:
            self._ground(tee.id, tee.elevation_m)
        for line in scheme.lines:
            self._line(line)
        for point in scheme.points:
            self._ground(point.id, point.elevation_m, point.share * scheme.mean_l_s)
            self._pipe(f"D{point.id}", point.parent, point.id, point.length_m, point.size_mm)

    def inp(self):
        sections = self.rows | {
            "PIPES": [(*pipe, BORE_MM[size_mm], ROUGHNESS_MM) for *pipe, size_mm in self.pipes],
            "TIMES": [("Duration", f"{self.drawing.duration_h}:00")],
            "OPTIONS": [("Units", "LPS"), ("Headloss", "D-W")],
        }
        order = ("JUNCTIONS", "RESERVOIRS", "TANKS", "PIPES", "PUMPS", "VALVES", "STATUS", "PATTERNS")
        lines = []
        for name in (*order, "CURVES", "CONTROLS", "TIMES", "OPTIONS"):
            if sections.get(name):
                lines.append(f"[{name}]")
                lines += [
                    " ".join(f"{cell:.7g}" if isinstance(cell, float) else str(cell) for cell in row)
                    for row in sections[name]
                ]
        return "\n".join([*lines, "[END]\n"])

    def tables(self):
        nodes = [{"id": s.id, "kind": "source", "elevation_m": s.level_m} for s in self.scheme.sources]
        for store in self.scheme.stores:
            row = {"id": store.id, "elevation_m": store.low_m, "maximum_level_m": store.depth_m}
            if store.kind == "box":
                nodes.append(row | {"kind": "break_tank"})
            else:
                nodes.append(row | {"kind": "tank", "minimum_level_m": 0, "diameter_m": _diameter_m(store)})
        for name, elevation_m, demand_l_s, *_ in self.rows["JUNCTIONS"]:
            nodes.append({"id": name, "elevation_m": elevation_m, "demand_l_s": demand_l_s})
        links = [
            {
                "id": name,
                "start": start,
                "end": end,
                "length_m": length_m,
                "inner_diameter_mm": BORE_MM[size_mm],
            }
            for name, start, end, length_m, size_mm in self.pipes
        ]
        pumps = {line.pump.id: line.pump for line in self.scheme.lines if line.pump}
        for name, start, end, *_ in self.rows["PUMPS"]:
            duty = {"pump_flow_l_s": pumps[name].flow_l_s, "pump_head_m": pumps[name].head_m}
            links.append({"id": name, "start": start, "end": end} | duty)
        return {"roughness_mm": ROUGHNESS_MM, "nodes": nodes, "links": links}

    def _junction(self, name, elevation_m, demand_l_s=0):
        pattern = ("day",) if demand_l_s > 0 else ()
        self.rows["JUNCTIONS"].append((name, elevation_m, demand_l_s, *pattern))
        return name

    def _ground(self, name, elevation_m, demand_l_s=0):
        self.on_the_ground.append(name)
        return self._junction(name, elevation_m, demand_l_s)

    def _pipe(self, name, start, end, length_m, size_mm):
        way = self.drawing.pipes
        if way == "upstream" or (way == "alternate" and len(self.pipes) % 2):
            start, end = end, start
        self.pipes.append((name, start, end, length_m, size_mm))

    def _valve(self, name, elevation_m, size_mm, kind, setting):
        """Returns the junctions before and after it."""
        ends = self._junction(f"{name}a", elevation_m), self._junction(f"{name}b", elevation_m)
        self.rows["VALVES"].append((name, *ends, BORE_MM[size_mm], kind, setting))
        return ends

    def _source(self, source):
        way = self.drawing.spring if source.kind == "spring" else "reservoir"
        if way == "inflow":
            self._junction(source.id, source.level_m, -source.flow_l_s)
            return
        self.rows["RESERVOIRS"].append((source.id, source.level_m))
        if way == "valve":
            size_mm = next(line.size_mm for line in self.scheme.lines if line.start == source.id)
            before, after = self._valve(
                f"V{source.id}", source.level_m - 0.3, size_mm, "FCV", source.flow_l_s
            )
            self._pipe(f"X{source.id}", source.id, before, _DUMMY_M, size_mm)
            self.outlets[source.id] = after

    def _way(self, store):
        if store.kind != "box":
            return self.drawing.tank
        return "reducer" if self.drawing.box == "reducer" else "closed"

    def _store(self, store):
        way = self._way(store)
        if way == "reducer":
            self._junction(store.id, store.low_m)
        elif way.startswith("reservoir"):
            self.rows["RESERVOIRS"].append((store.id, store.top_m))
        else:
            full_m = _DEAD_DEPTH_M + store.depth_m
            levels = (store.low_m - _DEAD_DEPTH_M, full_m - store.depth_m / 4, _DEAD_DEPTH_M, full_m)
            if way == "curve":
                curve = f"C{store.id}"
                self.rows["CURVES"] += [
                    (curve, 0, 0),
                    (curve, full_m, store.volume_m3 * full_m / store.depth_m),
                ]
                shape = (0, 0, curve)
            else:
                shape = (_diameter_m(store), 0, "*", "YES" if way == "overflow" else "NO")
            self.rows["TANKS"].append((store.id, *levels, *shape))

    def _line(self, line):
        start = self._pump(line) if line.pump else self.outlets.get(line.start, line.start)
        end = self._inlet(line)
        if line.crest_m is None:
            self._pipe(line.id, start, end, line.length_m, line.size_mm)
            return
        dip = self._ground(f"L{line.id}", self.stores[line.end].low_m - 3)
        crest = self._ground(f"H{line.id}", line.crest_m)
        self._pipe(f"{line.id}a", start, dip, line.length_m / 4, line.size_mm)
        self._pipe(f"{line.id}b", dip, crest, line.length_m / 4, line.size_mm)
        self._pipe(f"{line.id}c", crest, end, line.length_m / 2, line.size_mm)

    def _inlet(self, line):
        """Returns the node at which the line's own pipe ends."""
        store = self.stores.get(line.end)
        if store and self._way(store) == "reducer":
            before = self._junction(f"{store.id}a", store.top_m)
            self.rows["VALVES"].append((f"V{store.id}", before, store.id, BORE_MM[line.size_mm], "PRV", 0))
            return before
        if not store or self.drawing.inlet == "bottom":
            return line.end
        valve = ("PSV", 0) if self.drawing.inlet == "sustaining" else ("FCV", _WIDE_OPEN_L_S)
        before, after = self._valve(f"V{line.id}", store.top_m, line.size_mm, *valve)
        self._pipe(f"X{line.id}", after, store.id, _DUMMY_M, line.size_mm)
        return before

    def _pump(self, line):
        """Returns its outlet."""
        pump, way, tank = line.pump, self.drawing.hours, self.stores[line.end]
        outlet = self._ground(f"{pump.id}o", self.level_m[line.start] - 0.5)
        self.rows["CURVES"].append((f"C{pump.id}", pump.flow_l_s, pump.head_m))
        row = (pump.id, line.start, outlet, "HEAD", f"C{pump.id}")
        if way == "pattern":
            row += ("PATTERN", f"on{pump.id}")
            self.rows["PATTERNS"].append((f"on{pump.id}", *(int(pump.runs(hour)) for hour in range(24))))
        elif way == "clock":
            self.rows["STATUS"].append((pump.id, "OPEN" if pump.runs(0) else "CLOSED"))
            for status, hour in (("OPEN", pump.start_h), ("CLOSED", (pump.start_h + pump.hours) % 24)):
                self.rows["CONTROLS"].append(("LINK", pump.id, status, "AT CLOCKTIME", f"{hour}:00"))
        # A reservoir has no level for a control to watch.
        elif way == "level" and not self._way(tank).startswith("reservoir"):
            for status, trigger, filled in (("OPEN", "BELOW", 0.8), ("CLOSED", "ABOVE", 0.98)):
                level_m = _DEAD_DEPTH_M + tank.depth_m * filled
                self.rows["CONTROLS"].append(("LINK", pump.id, status, "IF NODE", tank.id, trigger, level_m))
        self.rows["PUMPS"].append(row)
        return outlet
