"""Facts of hydrants, and of delivery points during a fire."""

from collections.abc import Sequence

import numpy as np

from conformite.engine._pack import Pack
from conformite.engine._table import Column, Table
from conformite.fire._cases import Draw
from conformite.recompute._fires import FIRE_CASE, Fires, spacing
from conformite.recompute._solved import SOUND_MODEL, Solved, model_needs
from conformite.result._fire import HydrantResult
from conformite.result._rounding import rounded
from conformite.study._cells import needs, stated
from conformite.study._fire import Fire
from conformite.worksheet._cell import Cell, Row


def hydrant_facts(
    fire: Fire, solved: Solved | None, fires: Fires | None, pack: Pack
) -> tuple[Table, dict[str, HydrantResult]]:
    if not fire.hydrants:
        return Table.unknown(*needs("fire.hydrants")), {}
    names = sorted(set(fire.hydrants), key=solved.plan.network.nodes.index.__getitem__ if solved else str)
    several: Row = {"has_neighbours": len(names) > 1}
    if solved is None or not solved.readable:
        lacks = model_needs(solved)
        return Table.rows(names, [several] * len(names), lacks), {}
    following, limits = spacing(solved, fire, names), pack.parameters("fire.hydrant-flow")
    rows, results = [], {}
    for name in names:
        distance_m, other = following.get(name, (None, None))
        row: Row = several | {
            "next_distance_m": stated(distance_m, "fire.road_distances"),
            "next_hydrant": other,
        }
        before = residual = available = None
        if fires:
            nodes = [solved.plan.network.nodes.index[name]]
            draw = fires.light(name, nodes, limits["flow_l_s"])
            before, residual = float(fires.solver.before_mce[nodes[0]]), draw.residual_mce if draw else None
            available = fires.solver.available_l_s(nodes, limits["pressure_mce"], limits["flow_l_s"])
            row |= {
                "supplied": bool(np.isfinite(before)),
                "residual_pressure_mce": Cell(needs=(FIRE_CASE,))
                if residual is None
                else solved.peak_cell(residual),
                "available_flow_l_s": available,
                **_crest(solved, draw),
            }
        rows.append(row)
        results[name] = HydrantResult(
            peak_pressure_mce=rounded(before),
            residual_pressure_mce=rounded(residual),
            available_flow_l_s=rounded(available, 2),
            next_hydrant=other,
            next_distance_m=rounded(distance_m),
        )
    return Table.rows(names, rows, (SOUND_MODEL,)), results


def _crest(solved: Solved, draw: Draw | None) -> Row:
    if draw is None or draw.crest is None:
        return {"behind_crest": False}
    return {
        "behind_crest": True,
        "crest": solved.plan.network.nodes.ids[draw.crest],
        "crest_pressure_mce": solved.peak_cell(float(draw.pressure_mce[draw.crest])),
    }


def fire_pressure_columns(solved: Solved, fires: Fires | None, rows: Sequence[int]) -> dict[str, Column]:
    """For the table of junctions: the lowest pressure in any fire, and which fire."""
    if fires is None or not fires.lit:
        lacks = (
            needs("fire.hydrants") if solved.analysis and not (fires and fires.unsolved) else (SOUND_MODEL,)
        )
        return {"fire_pressure_mce": Column.array(np.full(len(rows), np.nan), lacks)}
    lowest_mce = fires.lowest_mce[rows]
    cause = np.array(fires.cause, object)[rows]
    return {
        "fire_pressure_mce": Column.array(lowest_mce, (FIRE_CASE,), provisional=True)
        if fires.unsolved
        else solved.peak(lowest_mce),
        "worst_fire": Column.array(cause, known=cause.astype(bool)),
    }
