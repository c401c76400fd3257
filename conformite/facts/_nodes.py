"""Facts of junctions and kiosks."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from conformite.engine import Column, Pack, Table, compare
from conformite.hydraulics import feeding_paths
from conformite.recompute import FIRE_CASE, SOUND_MODEL, Fires, Solved
from conformite.scheme import Analysis
from conformite.study import Mask, needs
from conformite.text import clock

_MOST_NAMED = 3
_SPENT_M = 0.01


def node_table(solved: Solved, fires: Fires | None, pack: Pack) -> Table:
    """Every junction, but for those that deliver nothing and that no water reaches."""
    plan, analysis = solved.plan, solved.analysis
    nodes, lines = plan.network.nodes, plan.scheme.lines
    rows = nodes.is_junction & (plan.delivery | (np.isfinite(solved.pressure_mce) if analysis else True))
    kiosk_l_s = solved.basis.kiosk_flow_l_s
    columns = {
        "delivery": Column.array(plan.delivery[rows]),
        "on_adduction": Column.array(plan.on_adduction[rows]),
        "feeds_consumers": Column.array(lines.serving[rows]),
        "on_the_way": Column.array((lines.serving | lines.filling | lines.suction)[rows]),
        "at_inlet": Column.array(plan.at_inlet[rows]),
        "kiosk": Column.array(kiosk_l_s[rows] > 0),
        "kiosk_flow_l_s": Column.array(kiosk_l_s[rows]),
        "elevation_m": Column.array(nodes.elevation_m[rows]),
        **_fire_pressures(solved, fires, np.flatnonzero(rows).tolist()),
    }
    if analysis:
        columns |= {
            "suction": Column.array(plan.under_vacuum[rows]),
            "by_a_work": Column.array(_by_a_work(solved, pack.parameters("model.integrity")["stub_m"])[rows]),
            "peak_pressure_mce": solved.peak(solved.pressure_mce[rows]),
            "static_pressure_mce": solved.static((analysis.static.head_m - nodes.elevation_m)[rows]),
            "submitted_pressure_mce": solved.static(solved.submitted_pressure_mce[rows]),
            "submitted_demand_l_s": Column.array(analysis.model_demand_l_s[rows]),
            **_upstream(solved, analysis, rows),
        }
    return Table([nodes.ids[i] for i in np.flatnonzero(rows)], columns, () if analysis else (SOUND_MODEL,))


def _by_a_work(solved: Solved, stub_m: float) -> Mask:
    """Inlets and suctions; and each line out of a work, until it first has the pressure or delivers.

    A dead end is a delivery point, unless it is only the stub of a fitting.
    """
    plan, ways, lines = solved.plan, solved.plan.scheme.ways, solved.plan.scheme.lines
    graph, junctions = plan.graph, plan.network.nodes.is_junction
    stubs = (graph.ends(solved.ignored | plan.dummies) & (graph.degree == 1)) | _fitted_stubs(solved, stub_m)
    ends = plan.delivery | ((graph.degree == 1) & ~stubs)
    low = junctions & ~ends & ~compare(solved.pressure_mce, "at_least", solved.basis.minimum_pressure_mce)
    outlets = np.zeros(len(graph.start), bool)
    outlets[[link for port in ways.ports if port.links for link in port.links]] = True
    passable = ways.usable & ~plan.network.links.is_pump & (outlets | graph.within(junctions))
    leaving = graph.reach(~junctions, passable & ~graph.touching(lines.filling), stop=~low) & low
    return np.asarray(leaving | plan.at_inlet | lines.filling | lines.suction | stubs)


def _fitted_stubs(solved: Solved, stub_m: float) -> Mask:
    """The junctions of the short dead ends that lead to a washout or an air valve."""
    plan, graph = solved.plan, solved.plan.graph
    nodes, found = plan.network.nodes, np.zeros(len(plan.delivery), bool)
    plain = nodes.is_junction & ~plan.delivery & (graph.degree <= 2)
    for name in (*(plan.layout.washouts or ()), *(plan.layout.air_valves or ())):
        if graph.degree[node := nodes.index[name]] == 1 and plain[node]:
            own = graph.reach(graph.marked([node]), stop=~plain) & plain
            found |= own & (plan.network.links.length_m[graph.touching(own)].sum() <= stub_m)
    return found


def _upstream(solved: Solved, analysis: Analysis, rows: Mask) -> dict[str, Column]:
    """For the advice: where each junction's head comes from, and what it loses, at its worst hour."""
    plan, network = solved.plan, solved.plan.network
    short = solved.pressure_mce < solved.basis.minimum_pressure_mce
    hour = np.where(short, analysis.worst_hour, 0)
    found = {rank: feeding_paths(analysis.hours[rank], plan.graph) for rank in sorted(set(hour.tolist()))}

    def at_worst(name: str) -> NDArray[Any]:
        arrays = [getattr(paths, name) for paths in found.values()]
        return np.asarray(np.select([hour == rank for rank in found], arrays)[rows])

    worst, origin, link = at_worst("worst_pipe"), at_worst("origin"), at_worst("origin_link")
    names, from_work = np.array(network.links.ids, object), ~network.nodes.is_junction[origin]
    spent = np.zeros((len(analysis.hours), len(names)), bool)
    for rank in found:
        case = analysis.hours[rank]
        for gate, head_m in zip(case.network.gates, case.gate_head_m.tolist(), strict=True):
            spent[rank, list(gate.links)] = head_m < gate.give_m - _SPENT_M
    causes = {
        "spent": from_work & spent[hour[rows], link],
        "break_tank": np.isin(origin, list(plan.scheme.boxes)),
        "tank": network.nodes.kind[origin] == "tank",
        "source": from_work,
        "pump": network.links.is_pump[link],
    }
    times = np.array([clock(moment.time_s) for moment in analysis.loads.moments], object)
    named = {rank: _stopped(analysis, rank) for rank in found}
    stopped = np.array([named[rank] for rank in hour[rows].tolist()], object)
    return {
        "stopped_feeds": Column.array(stopped, known=stopped.astype(bool)),
        "upstream_loss_m": Column.array(at_worst("loss_m")),
        "worst_pipe": Column.array(names[worst], known=worst >= 0),
        "worst_pipe_loss_m": Column.array(at_worst("worst_loss_m")),
        "head_from": Column.array(np.select(list(causes.values()), list(causes), "valve"), known=link >= 0),
        "head_origin": Column.array(
            np.where(from_work, np.array(network.nodes.ids, object)[origin], names[link]), known=link >= 0
        ),
        "worst_time": Column.array(times[hour[rows]], known=hour[rows] > 0),
    }


def _stopped(analysis: Analysis, rank: int) -> str:
    """The pumps and valves that are off in that case, and on at the peak."""
    links, peak = analysis.hours[rank].network.links, analysis.peak.network.links
    off = np.flatnonzero((links.status == "CLOSED") & (peak.status != "CLOSED")).tolist()
    return ", ".join(links.ids[link] for link in off) if len(off) <= _MOST_NAMED else ""


def _fire_pressures(solved: Solved, fires: Fires | None, rows: Sequence[int]) -> dict[str, Column]:
    """For the table of junctions: the lowest pressure in any fire, and which fire."""
    if fires is None or not fires.lit:
        lacks = (
            needs("fire.hydrants") if solved.analysis and not (fires and fires.unsolved) else (SOUND_MODEL,)
        )
        return dict.fromkeys(("fire_pressure_mce", "worst_fire"), Column.unknown(len(rows), lacks))
    lowest_mce = fires.lowest_mce[rows]
    cause = np.array(fires.cause, object)[rows]
    return {
        "fire_pressure_mce": Column.array(lowest_mce, (FIRE_CASE,), provisional=True)
        if fires.unsolved
        else solved.peak(lowest_mce),
        "worst_fire": Column.array(cause, known=cause.astype(bool)),
    }
