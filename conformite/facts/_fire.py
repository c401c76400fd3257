"""All the facts of fire defence."""

from contextlib import ExitStack
from dataclasses import dataclass

import numpy as np

from conformite.engine._pack import Pack
from conformite.engine._table import Table
from conformite.facts._buildings import Defence, building_facts
from conformite.facts._hydrants import hydrant_facts
from conformite.recompute._fires import Fires, fire_solver
from conformite.recompute._reserves import Reserves
from conformite.recompute._solved import Solved
from conformite.result._fire import BuildingResult, HydrantResult
from conformite.study._cells import declared, needs, stated
from conformite.study._fields import item
from conformite.study._fire import Fire
from conformite.worksheet._cell import Row, added


@dataclass(frozen=True)
class FireFacts:
    whole: Row
    tables: dict[str, Table]
    fires: Fires | None
    hydrants: dict[str, HydrantResult]
    buildings: dict[str, BuildingResult]


def fire_facts(fire: Fire, solved: Solved | None, reserves: Reserves, pack: Pack) -> FireFacts:
    with ExitStack() as stack:
        fires = None
        if solved and solved.analysis and fire.hydrants:
            solver = stack.enter_context(fire_solver(solved))
            fires = Fires(solved, solver, np.array(solver.before_mce), [None] * len(solver.before_mce))
        hydrant_table, hydrants = hydrant_facts(fire, solved, fires, pack)
        building_table, buildings = building_facts(Defence(fire, solved, fires, reserves, pack))
    defence = fire.defence or ("network" if fire.hydrants else "water_points" if fire.water_points else None)
    spare_m3, worst = reserves.worst_off(fire.hydrants or ())
    whole: Row = {
        "defence": stated(defence, "fire.defence"),
        # Hydrants that are listed are judged, whatever the main kind of defence.
        "hydrant_defence": stated(
            defence and (defence == "network" or (defence != "none" and bool(fire.hydrants))), "fire.defence"
        ),
        "detailed_method": bool(fire.detailed_method),
        "fire_consultation": declared(fire.consultation, "fire.consultation"),
        "spare_storage_m3": spare_m3,
        "all_spare_storage_m3": reserves.spare_m3,
        "worst_hydrant": worst,
    }
    tables = {
        "hydrant": hydrant_table,
        "building": building_table,
        "water_point": _water_points(fire, defence, reserves),
    }
    return FireFacts(whole, tables, fires, hydrants, buildings)


def _water_points(fire: Fire, defence: str | None, reserves: Reserves) -> Table:
    if not fire.water_points:
        return (
            Table.unknown(*needs("fire.water_points" if defence else "fire.defence"))
            if defence in (None, "water_points")
            else Table([])
        )
    points = sorted(fire.water_points, key=lambda point: point.id)
    rows: list[Row] = [
        {
            "volume_m3": added(*reserves.of_points([point])),
            "access": declared(point.access, item("fire.water_points", point.id) + ".access"),
        }
        for point in points
    ]
    return Table.rows([point.id for point in points], rows)
