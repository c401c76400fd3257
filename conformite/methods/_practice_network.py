"""Facts of the pack `aep-practice` for the network: demand spread by pipe length, and its fire case."""

import numpy as np

from conformite.engine import Column, Pack, Table
from conformite.hydraulics import velocity_m_s
from conformite.recompute import FIRE_CASE, Solved, fire_solver
from conformite.study import Floats
from conformite.worksheet import Cell


def network_tables(
    solved: Solved, tables: dict[str, Table], peak_l_s: Cell, hydrants: tuple[str, ...], pack: Pack
) -> dict[str, Table]:
    """The tables of nodes and pipes, with more columns."""
    assert solved.analysis
    network = solved.plan.network
    nodes = [network.nodes.index[str(name)] for name in tables["node"].ids]
    pipes = [network.links.index[str(name)] for name in tables["pipe"].ids]
    share, drawn_l_s = _length_shares(solved)[nodes], solved.analysis.model_demand_l_s.clip(min=0)
    pressure_mce, speed_m_s, solved_all = _fires(solved, hydrants, pack)

    def in_fire(values: Floats) -> Column:
        return solved.peak(values) if solved_all else Column.array(values, (FIRE_CASE,), provisional=True)

    total_l_s = peak_l_s.number
    columns = {
        "node": {
            "length_share_percent": Column.array(100 * share),
            "demand_share_percent": Column.array(100 * drawn_l_s[nodes] / drawn_l_s.sum()),
            "spread_demand_l_s": Column.array(
                share * (np.nan if total_l_s is None else total_l_s), peak_l_s.needs
            ),
            "trial_fire_pressure_mce": in_fire(pressure_mce[nodes]),
        },
        "pipe": {"trial_fire_velocity_m_s": in_fire(speed_m_s[pipes])},
    }
    return {kind: tables[kind].with_columns(more) for kind, more in columns.items()}


def _length_shares(solved: Solved) -> Floats:
    """Each node takes half of every distribution pipe that meets it."""
    plan = solved.plan
    length_m, count = plan.network.links.length_m * plan.distribution, len(plan.delivery)
    halves_m = (
        np.bincount(plan.graph.start, length_m, count) + np.bincount(plan.graph.end, length_m, count)
    ) / 2
    return np.asarray(halves_m / max(length_m.sum(), 1e-9))


def _fires(solved: Solved, hydrants: tuple[str, ...], pack: Pack) -> tuple[Floats, Floats, bool]:
    """The lowest pressures and highest velocities over the fires, and whether all were solved."""
    network, limits = solved.plan.network, pack.parameters("aep.fire-pressure")
    bore_mm = np.where(network.links.is_pipe, network.links.diameter_mm, np.nan)
    with fire_solver(solved) as solver:
        served = np.flatnonzero(solved.plan.delivery & np.isfinite(solver.before_mce))
        weakest = served[np.argsort(solver.before_mce[served].round(6), kind="stable")][
            : int(limits["sensitive_points"])
        ]
        places = [network.nodes.index[name] for name in hydrants] or weakest.tolist()
        pressure_mce, speed_m_s, sound = solver.before_mce, np.zeros(len(bore_mm)), bool(places)
        for place in places:
            if (draw := solver.draw([place], limits["flow_l_s"])) is None:
                sound = False
                continue
            pressure_mce = np.minimum(pressure_mce, draw.pressure_mce)
            speed_m_s = np.maximum(speed_m_s, velocity_m_s(draw.flow_l_s, bore_mm))
    return pressure_mce, speed_m_s, sound
