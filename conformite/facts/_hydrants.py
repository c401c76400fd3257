"""Facts of hydrants."""

import math

from conformite.engine import Table
from conformite.recompute import FIRE_CASE, FireDefence, Hydrant, Solved, model_needs
from conformite.study import needs, stated
from conformite.worksheet import Cell, Row


def hydrant_table(defence: FireDefence, solved: Solved | None) -> Table:
    if not defence.hydrants:
        return Table.unknown(*needs("fire.hydrants"))
    rows: list[Row] = [{"has_neighbours": len(defence.hydrants) > 1} for _ in defence.hydrants]
    for row, hydrant in zip(rows, defence.hydrants, strict=True):
        if solved and solved.readable:
            row["next_distance_m"] = stated(hydrant.next_distance_m, "fire.road_distances")
            row["next_hydrant"] = hydrant.next_hydrant
        if solved and defence.fires:
            row |= _under_fire(hydrant, solved)
    names = [hydrant.name for hydrant in defence.hydrants]
    return Table.rows(names, rows, () if defence.fires else model_needs(solved))


def _under_fire(hydrant: Hydrant, solved: Solved) -> Row:
    residual_mce = Cell(needs=(FIRE_CASE,))
    if hydrant.residual_mce is not None:
        residual_mce = solved.peak_cell(hydrant.residual_mce)
    return {
        "supplied": hydrant.peak_mce is not None and math.isfinite(hydrant.peak_mce),
        "residual_pressure_mce": residual_mce,
        "available_flow_l_s": hydrant.available_l_s,
        "behind_crest": hydrant.crest is not None,
        "crest": hydrant.crest,
        "crest_pressure_mce": None if hydrant.crest_mce is None else solved.peak_cell(hydrant.crest_mce),
    }
