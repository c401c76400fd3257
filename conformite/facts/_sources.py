"""Facts of each source of water."""

from itertools import pairwise
from typing import Any

import numpy as np

from conformite.engine import Pack, Table
from conformite.recompute import SOUND_MODEL, Solved
from conformite.scheme import Place, running
from conformite.sizing import highest_tested_l_s, low_flow, months_between, volume_m3
from conformite.study import Source, Study, declared, holds, item, missing, needs, stated
from conformite.worksheet import Cell, Entry, Row

_DECLARED = (
    "turbidity_treatment",
    "gauging_method",
    "spring_works",
    "flood_flow",
    "upstream_of_settlements",
    "surface_protection",
    "test_annexed",
)
_SAME_M = 0.05
_STATED = ("kind", "intake_temperature_c", "borehole_diameter_in", "constant_test_h")


def source_table(study: Study, solved: Solved | None, pack: Pack) -> Table:
    if not study.sources:
        return Table.unknown(*needs("sources"))
    sources = sorted(study.sources, key=lambda source: source.id)
    seasons = pack.rules["source.monitoring"].tables["season_months"]
    rows = [
        _facts(source, seasons) | _pumping(source, solved) | _backflow(source, solved) for source in sources
    ]
    return Table.rows([source.id for source in sources], rows)


def _backflow(source: Source, solved: Solved | None) -> Row:
    """A higher tank would drain into it; or, at some hour of the design cases, anything else would."""
    if solved is None or solved.analysis is None:
        return {"on_distribution": False, "takes_water_back": None}
    scheme = solved.plan.scheme
    ways, nodes = (
        scheme.ways,
        {work.node for work in scheme.works.sources if work.stated is source and not work.in_tank},
    )
    own = [rank for rank, port in enumerate(ways.ports) if port.node in nodes and port.sector in ways.peopled]
    higher = [place for rank in own for place in ways.spills.get(rank, ())]
    drains = any(
        place.kind == "out"
        and ways.ports[place.rank].node in scheme.works.tanks
        and any(p.kind == "zone" for p in ways.feeds.get(place, ()))
        for place in higher
    )
    pressed = any(
        gate.node in nodes and not gate.most_taken_l_s and head_m > gate.give_m + _SAME_M
        for case in solved.analysis.hours
        for gate, head_m in zip(case.network.gates, case.gate_head_m.tolist(), strict=True)
    )
    return {"on_distribution": bool(own), "takes_water_back": drains or (bool(higher) and pressed)}


def _pumping(source: Source, solved: Solved | None) -> Row:
    """What the pumps draw on a source at most, by the model or by the study."""
    scheme = solved.plan.scheme if solved else None
    pumps = (
        [p for s in scheme.works.sources if s.stated is source for p in scheme.own_pumps(s)] if scheme else []
    )
    row: Row = {
        "needs_test": source.kind != "well" or not holds(source.artesian) or bool(pumps),
        "tested": highest_tested_l_s(source) is not None,
        "highest_tested_m3_h": Cell(highest_tested_l_s(source)).scaled(volume_m3(1, 1)),
        "has_own_pump": False,
        "drawn_m3_h": None,
    }
    undrawn = scheme.pumps.undrawn.get(source.id, ()) if scheme else ()
    if flows_l_s := [pump.flow_l_s for pump in undrawn if pump.flow_l_s]:
        return row | {"has_own_pump": True, "drawn_m3_h": volume_m3(max(flows_l_s), 1)}
    if not (solved and scheme and pumps):
        return row
    drawn = Cell(needs=(SOUND_MODEL,))
    if analysis := solved.analysis:
        limits, on = analysis.conveyance.day.limits, running(scheme)
        stated_l_s = [np.minimum(on[Place("pump", p)], scheme.pump_l_s.get(p, 0.0)) for p in pumps]
        tried_l_s = [limits.get(Place("pump", pump), 0.0) for pump in pumps]
        in_spells = sum(
            np.maximum(a, np.minimum(b, on[Place("pump", p)]))
            for a, b, p in zip(stated_l_s, tried_l_s, pumps, strict=True)
        )
        in_cases = [case.solution.flow_l_s[pumps].sum() for case in analysis.hours]
        drawn = Cell(volume_m3(float(max(np.max(in_spells), *in_cases)), 1), solved.flaw_needs)
    return row | {"has_own_pump": True, "drawn_m3_h": drawn}


def _facts(source: Source, seasons: Any) -> Row:
    at = item("sources", source.id)
    hourly_m3 = None if source.low_flow_l_s is None else volume_m3(source.low_flow_l_s, 1)
    gauged = [m for m in source.measurements or () if m.date and m.flow_l_s is not None]
    return {
        **{name: stated(getattr(source, name), f"{at}.{name}") for name in _STATED},
        **{name: declared(getattr(source, name), f"{at}.{name}") for name in _DECLARED},
        "operating_flow_m3_h": stated(hourly_m3, f"{at}.low_flow_l_s"),
        "safe_flow_m3_h": low_flow(source).scaled(volume_m3(1, 1)),
        "gauged_in_dry_season": any(m.date and m.date.month in seasons["dry_season"] for m in gauged),
        "highest_turbidity_ntu": _highest_turbidity(source, at),
        **_monitoring(source, at, seasons),
        **_step_test(source, at),
    }


def _highest_turbidity(source: Source, at: str) -> Cell:
    readings = [measurement.turbidity_ntu for measurement in source.measurements or ()]
    measured = [reading for reading in readings if reading is not None]
    if measured and len(measured) == len(readings):
        return Cell(max(measured))
    return Cell(max(measured, default=None), needs(f"{at}.measurements[].turbidity_ntu"))


def _monitoring(source: Source, at: str, seasons: Any) -> Row:
    names = ("monitored_months", "longest_gap_months", *(f"measured_in_{season}" for season in seasons))
    measurements = source.measurements or ()
    blank = [
        key
        for key in ("date", "flow_l_s", "turbidity_ntu")
        if any(getattr(m, key) is None for m in measurements)
    ]
    if blank or not measurements:
        fields = [f"{at}.measurements[].{key}" for key in blank] or [f"{at}.measurements"]
        return dict.fromkeys(names, missing(*fields))
    days = sorted(measurement.date for measurement in measurements if measurement.date)
    gaps = [months_between(*pair) for pair in pairwise(days)]
    seen = [any(day.month in months for day in days) for months in seasons.values()]
    return dict(zip(names, (months_between(days[0], days[-1]), max(gaps, default=0.0), *seen), strict=True))


def _step_test(source: Source, at: str) -> Row:
    names = ("test_steps", "shortest_step_h", "shortest_rest_h", "steps_rise")
    steps = source.test_steps
    if not steps:
        unknown: Row = dict.fromkeys(names, missing(f"{at}.test_steps"))
        return unknown if steps is None else unknown | {"test_steps": 0.0}

    def shortest(values: list[float | None], key: str) -> Entry:
        given = [value for value in values if value is not None]
        return min(given) if given and len(given) == len(values) else missing(f"{at}.test_steps[].{key}")

    flows = [step.flow_m3_h for step in steps if step.flow_m3_h is not None]
    rising = all(a < b for a, b in pairwise(flows))
    return {
        "test_steps": float(len(steps)),
        "shortest_step_h": shortest([step.duration_h for step in steps], "duration_h"),
        # The last step needs no rest after it.
        "shortest_rest_h": shortest([step.rest_h for step in steps[:-1] or steps], "rest_h"),
        "steps_rise": rising if len(flows) == len(steps) else missing(f"{at}.test_steps[].flow_m3_h"),
    }
