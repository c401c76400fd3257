"""Facts of junctions, kiosks, and the high and low points of the profile."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from conformite._text import Text, some
from conformite.engine._table import Column, Table
from conformite.facts._cells import SOUND_MODEL, need
from conformite.facts._hydrants import Fires, fire_pressure_columns
from conformite.facts._plan import Plan
from conformite.facts._solved import Solved
from conformite.hydraulics._graph import Graph
from conformite.hydraulics._paths import feeding_paths
from conformite.hydraulics._profile import Extreme
from conformite.study._network import Mask, Network


def node_table(solved: Solved, fires: Fires | None) -> Table:
    """Every junction, but for those that deliver nothing and that no water reaches."""
    plan, analysis = solved.plan, solved.analysis
    network = plan.network
    nodes, links = network.nodes, network.links
    rows = nodes.is_junction & (plan.delivery | (analysis.peak.supplied if analysis else True))
    feeds = plan.graph.reach(plan.delivery, ~links.is_pump, stop=~nodes.is_junction)
    kiosk_l_s = solved.basis.kiosk_flow_l_s
    columns = {
        "delivery": Column.array(plan.delivery[rows]),
        "on_adduction": Column.array(plan.on_adduction[rows]),
        "feeds_consumers": Column.array(feeds[rows]),
        "kiosk": Column.array(kiosk_l_s[rows] > 0),
        "kiosk_flow_l_s": Column.array(kiosk_l_s[rows]),
        "elevation_m": Column.array(nodes.elevation_m[rows]),
        **fire_pressure_columns(solved, fires, np.flatnonzero(rows).tolist()),
    }
    if analysis:
        paths = feeding_paths(analysis.peak, plan.graph)
        worst = paths.worst_pipe[rows]
        columns |= {
            "peak_pressure_mce": solved.peak((analysis.peak.head_m - nodes.elevation_m)[rows]),
            "static_pressure_mce": solved.static((analysis.static.head_m - nodes.elevation_m)[rows]),
            "submitted_pressure_mce": solved.static(solved.submitted_pressure_mce[rows]),
            "submitted_demand_l_s": Column.array(analysis.model_demand_l_s[rows]),
            "upstream_loss_m": Column.array(paths.loss_m[rows]),
            "worst_pipe": Column.array(np.array(links.ids, object)[worst], known=worst >= 0),
            "worst_pipe_loss_m": Column.array(paths.worst_loss_m[rows]),
        }
    return Table([nodes.ids[i] for i in np.flatnonzero(rows)], columns, (SOUND_MODEL,))


def point_table(
    plan: Plan, find: Callable[[Network, Graph, Mask, float], list[Extreme]], least_m: float, field: str
) -> Table:
    """The high or the low points, and whether `network.<field>` equips one of the nodes of each."""
    nodes, equipped = plan.network.nodes, getattr(plan.layout, field)
    fitted = {nodes.index[name] for name in equipped or ()}
    points = find(plan.network, plan.graph, plan.delivery, least_m)
    wanted = need(f"network.{field}")
    found = some([nodes.ids[point.nodes[0]] for point in points])
    label = Text("{what} ; attendus : {ids}", "{what}; expected: {ids}", what=wanted.label, ids=found)
    lacking = (replace(wanted, label=label),)
    rows = [
        {
            "equipped": lacking if equipped is None else not fitted.isdisjoint(point.nodes),
            "elevation_m": float(nodes.elevation_m[point.nodes[0]]),
            "prominence_m": point.prominence_m,
            "nodes": some([nodes.ids[node] for node in point.nodes]),
        }
        for point in points
    ]
    return Table.rows([nodes.ids[point.nodes[0]] for point in points], rows)
