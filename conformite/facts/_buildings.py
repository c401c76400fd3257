"""Facts of the buildings that fire defence must protect."""

import math
from dataclasses import dataclass

from conformite.engine._pack import Pack
from conformite.engine._table import Table
from conformite.fire._building import fire_need
from conformite.fire._need import FireNeed
from conformite.recompute._fires import FIRE_CASE, Fires, spacing
from conformite.recompute._norms import fire_tables
from conformite.recompute._reserves import Reserves
from conformite.recompute._solved import Solved, model_needs
from conformite.result._fire import BuildingResult
from conformite.result._rounding import rounded
from conformite.study._cells import declared, missing, needs, stated
from conformite.study._fields import item
from conformite.study._fire import Building, Fire
from conformite.worksheet._cell import Cell, Entry, Row, added, known

_M3_H_PER_L_S = 3.6


@dataclass(frozen=True)
class Defence:
    """What defends the buildings of a study."""

    fire: Fire
    solved: Solved | None
    fires: Fires | None
    reserves: Reserves
    pack: Pack


def building_facts(defence: Defence) -> tuple[Table, dict[str, BuildingResult]]:
    if not defence.fire.buildings:
        return Table.unknown(*needs("fire.buildings")), {}
    tables = fire_tables(defence.pack)
    buildings = sorted(defence.fire.buildings, key=lambda building: building.id)
    found = [_building(building, fire_need(building, tables), defence) for building in buildings]
    ids = [building.id for building in buildings]
    return Table.rows(ids, [row for row, _ in found]), dict(
        zip(ids, (result for _, result in found), strict=True)
    )


def _building(building: Building, need: FireNeed, defence: Defence) -> tuple[Row, BuildingResult]:
    at = item("fire.buildings", building.id)
    lacks = needs(*(f"{at}.{field}" for field in need.missing))
    hydrants = sorted(set(building.hydrants or ()))
    described = building.hydrants is not None or building.water_points is not None
    undescribed = () if described else needs(f"{at}.hydrants")
    points = [point for point in defence.fire.water_points or () if point.id in (building.water_points or ())]
    points_m3 = added(*defence.reserves.of_points(points))
    available, residual = _available(building.id, hydrants, need, points_m3, defence)
    hours = defence.pack.parameters("fire.building-reserve")["duration_h"]
    row: Row = {
        "industrial": stated(building.kind and building.kind == "industrial", f"{at}.kind"),
        "higher_risk": stated(building.kind and building.kind not in ("dwelling", "office"), f"{at}.kind"),
        "case_by_case": known(need.case_by_case is not None, unless=lacks),
        "why_case_by_case": need.case_by_case,
        "required_flow_m3_h": known(need.flow_m3_h, unless=lacks),
        "available_flow_m3_h": known(available, unless=undescribed),
        "water_points_m3": points_m3,
        "reserve_m3": known(defence.reserves.of_building(hydrants, points, hours), unless=undescribed),
        "hydrant_count": known(float(len(hydrants)), unless=undescribed),
        "count_is_tabled": known(need.hydrants is not None, unless=lacks),
        "tabled_hydrants": known(need.hydrants, unless=lacks),
        "needed_hydrants": known(_needed_hydrants(need, points_m3, defence.pack), unless=lacks),
        "hydrant_spacing_m": known(_spacing_m(hydrants, defence), unless=undescribed),
        "hydrant_distance_m": stated(building.hydrant_distance_m, f"{at}.hydrant_distance_m"),
        "tabled_distance_m": known(_tabled_distance_m(building, need, at), unless=lacks),
        "path_width_m": stated(building.path_width_m, f"{at}.path_width_m"),
        "has_water_points": bool(building.water_points),
        "own_resources_study": declared(building.own_resources_study, f"{at}.own_resources_study"),
    }
    result = BuildingResult(
        required_flow_m3_h=rounded(need.flow_m3_h, 6),
        case_by_case=need.case_by_case,
        missing=tuple(lack.field for lack in lacks),
        steps=need.steps,
        hydrants=tuple(hydrants),
        available_flow_m3_h=rounded(None if undescribed else available.number, 2),
        residual_pressure_mce=rounded(residual),
    )
    return row, result


def _available(
    name: str, hydrants: list[str], need: FireNeed, points_m3: Cell, defence: Defence
) -> tuple[Cell, float | None]:
    """The cell of the flow that the building can count on, and the lowest pressure at its hydrants."""
    hours = defence.pack.parameters("fire.building-reserve")["duration_h"]
    stored_m3, fires = points_m3.number, defence.fires
    if stored_m3 is None or not hydrants:
        return points_m3 if stored_m3 is None else Cell(stored_m3 / hours), None
    if fires is None or need.flow_m3_h is None:
        return Cell(needs=model_needs(defence.solved) if fires is None else ()), None
    limits = defence.pack.parameters("fire.hydrant-flow")
    nodes = [fires.solved.plan.network.nodes.index[hydrant] for hydrant in hydrants]
    each_l_s = (need.flow_m3_h - stored_m3 / hours) / _M3_H_PER_L_S / len(nodes)
    draw = fires.light(name, nodes, each_l_s) if each_l_s > 0 and defence.fire.detailed_method else None
    found_l_s = fires.solver.available_l_s(
        nodes, limits["pressure_mce"], each_l_s if each_l_s > 0 else limits["flow_l_s"]
    )
    if found_l_s is None:
        return Cell(needs=(FIRE_CASE,)), None
    total_m3_h = found_l_s * len(nodes) * _M3_H_PER_L_S + stored_m3 / hours
    return fires.solved.peak_cell(total_m3_h), draw.residual_mce if draw else None


def _needed_hydrants(need: FireNeed, points_m3: Cell, pack: Pack) -> Entry:
    """For the flow that the water points leave; at most table 2's own count, which has a double hydrant."""
    stored_m3 = points_m3.number
    if stored_m3 is None:
        return points_m3
    if need.flow_m3_h is None:
        return None
    left_m3_h = need.flow_m3_h - stored_m3 / pack.parameters("fire.building-reserve")["duration_h"]
    each_m3_h = pack.parameters("fire.building-hydrant-count")["hydrant_m3_h"]
    count = max(0, math.ceil(round(left_m3_h / each_m3_h, 6)))
    return float(count if need.hydrants is None else min(count, need.hydrants))


def _spacing_m(hydrants: list[str], defence: Defence) -> Entry:
    if defence.solved is None or not defence.solved.readable:
        return Cell(needs=model_needs(defence.solved))
    following = spacing(defence.solved, defence.fire, hydrants) if len(hydrants) > 1 else {}
    if len(following) < len(hydrants):
        return missing("fire.road_distances")
    return max((distance_m for distance_m, _ in following.values()), default=None)


def _tabled_distance_m(building: Building, need: FireNeed, at: str) -> Entry:
    """Unless the study says whether there is a dry riser, only the shorter distance is sure to comply."""
    if need.dry_riser_m is None or building.dry_riser is False:
        return need.distance_m
    if building.dry_riser or (building.hydrant_distance_m or 0) <= need.dry_riser_m:
        return need.dry_riser_m
    return Cell(need.distance_m, needs(f"{at}.dry_riser"))
