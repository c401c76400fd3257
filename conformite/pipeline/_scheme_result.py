"""The scheme and its water balance, as a result holds them."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from conformite.engine import Table
from conformite.recompute import Solved
from conformite.result import SchemeResult, Way, Work, ZoneBalance
from conformite.scheme import Balance, Place, Scheme

_FACTS = {
    "needs_m3_day": "peak_day_production_m3",
    "yield_m3_day": "source_yield_m3",
    "capacity_m3_day": "adduction_capacity_m3",
    "storage_m3": "storage_m3",
    "storage_required_m3": "storage_required_m3",
    "peak_flow_l_s": "zone_peak_l_s",
    **{name: name for name in ("peak_inflow_l_s", "own_storage_m3", "own_storage_needed_m3", "unserved_m3")},
}


def scheme_result(solved: Solved, table: Table) -> SchemeResult:
    """`table` holds the facts that the zones were judged on."""
    scheme, balance = solved.plan.scheme, solved.balance
    ids, zones = scheme.network.nodes.ids, []
    rows = {zone: row for row, zone in enumerate(balance.needs)} if balance else {}
    for rank, zone in enumerate(scheme.ways.zones):
        place, figures = Place("zone", rank), dict[str, Any]()
        if balance and place in rows:
            figures = _judged(table, rows[place])
            figures["pumped_percent"] = _figure(100 * balance.pumped_share[place])
        if place in rows or not balance or not zone.suppliers:
            nodes = tuple(ids[node] for node in zone.nodes.tolist())
            zones.append(
                ZoneBalance(key=_key(scheme, place), id=scheme.zone_names[rank], nodes=nodes, **figures)
            )
    known_day = bool(balance) and all(zone.unserved_m3 is not None for zone in zones if zone.needs_m3_day)
    works = (*_sources(scheme), *_tanks(scheme, balance if known_day else None), *_pumps(scheme, balance))
    keys = {*(work.key for work in works), *(zone.key for zone in zones)}
    ways = {(way.start, way.end): way for way in _ways(scheme, balance) if way.end in keys}
    absent = (
        *(Work(key=f"source:{name}", id=name, kind="source") for name in scheme.works.absent_sources),
        *(Work(key=f"absent:{name}", id=name, kind="tank") for name in scheme.works.absent_tanks),
    )
    return SchemeResult(works=works, ways=tuple(ways.values()), zones=tuple(zones), absent=absent)


def _judged(table: Table, row: int) -> dict[str, Any]:
    figures = {name: _figure(table.column(fact).at(row)) for name, fact in _FACTS.items()}
    unsure = [name for name, fact in _FACTS.items() if not table.column(fact).firm[row]]
    if "storage_required_m3" in unsure and not figures["storage_required_m3"]:
        figures["storage_required_m3"] = None  # the rules reckon with 0 until it is known
    return {**figures, "provisional": tuple(name for name in unsure if figures[name] is not None)}


def _key(scheme: Scheme, place: Place) -> str:
    if place.kind == "zone":
        return f"zone:{scheme.zone_names[place.rank]}"
    if place.kind in ("pump", "lift"):
        return f"pump:{scheme.name(place)}"
    node = place.rank if place.kind == "work" else scheme.ways.ports[place.rank].node
    if node in scheme.works.tanks:
        return f"tank:{scheme.name(place)}"
    return "source:" + next(source.id for source in scheme.works.sources if source.node == node)


def _sources(scheme: Scheme) -> Iterator[Work]:
    levels_m: Mapping[int | None, float] = {port.node: port.low_m for port in scheme.ways.ports}
    for source in scheme.works.sources:
        yield Work(
            key=f"source:{source.id}",
            id=source.id,
            kind="source",
            node=None if source.node is None or source.in_tank else scheme.network.nodes.ids[source.node],
            source_kind=source.stated.kind if source.stated else None,
            flow_l_s=_figure(source.low_l_s),
            low_level_m=None if source.in_tank else _figure(levels_m.get(source.node)),
        )


def _tanks(scheme: Scheme, balance: Balance | None) -> Iterator[Work]:
    day = balance.day if balance else None
    for node, tank in scheme.works.tanks.items():
        yield Work(
            key=_key(scheme, Place("work", node)),
            id=scheme.network.nodes.ids[node],
            kind="break_tank" if node in scheme.boxes and not tank.name else "tank",
            node=scheme.network.nodes.ids[node],
            volume_m3=_figure(tank.volume_m3),
            low_level_m=None if tank.level_missing else _figure(tank.low_m),
            top_level_m=_figure(tank.top_m),
            held_m3=tuple((day.held_m3[node].round(2) + 0.0).tolist()) if day else (),
        )


def _pumps(scheme: Scheme, balance: Balance | None) -> Iterator[Work]:
    for place in (Place("pump", pump) for pump in scheme.ways.pumps):
        yield Work(
            key=_key(scheme, place),
            id=scheme.name(place),
            kind="pump",
            flow_l_s=_figure(balance.conveyance.day.most_l_s(place)) if balance else None,
            hours_day=_figure(scheme.hours.of(place.rank)),
        )


def _ways(scheme: Scheme, balance: Balance | None) -> Iterator[Way]:
    for source in scheme.works.sources:
        if source.in_tank and source.node is not None:
            yield Way(start=f"source:{source.id}", end=_key(scheme, Place("work", source.node)))
    for place, following in scheme.ways.feeds.items():
        for other in following if place.kind in ("out", "lift") else ():
            capacity_m3 = _figure(balance.inlet_m3(other.rank)) if balance and other.kind == "in" else None
            yield Way(start=_key(scheme, place), end=_key(scheme, other), capacity_m3_day=capacity_m3)


def _figure(value: object) -> float | None:
    return round(float(value), 4) + 0.0 if isinstance(value, int | float) and math.isfinite(value) else None
