"""Facts of the high and low points of the profile."""

from dataclasses import replace

from conformite.engine import Table
from conformite.recompute import Plan, profile_points
from conformite.study import need
from conformite.text import Text, some
from conformite.worksheet import Cell, Row


def point_table(plan: Plan, field: str, least_m: float) -> Table:
    """The high or the low points, and whether `network.<field>` equips one of the nodes of each."""
    nodes, equipped = plan.network.nodes, getattr(plan.layout, field)
    fitted = {nodes.index[name] for name in equipped or ()}
    points = profile_points(plan, field, least_m)
    wanted = need(f"network.{field}")
    found = some([nodes.ids[point.nodes[0]] for point in points])
    label = Text("{what}; expected: {ids}", what=wanted.label, ids=found)
    unlisted = Cell(needs=(replace(wanted, label=label),))
    rows: list[Row] = [
        {
            "equipped": unlisted if equipped is None else not fitted.isdisjoint(point.nodes),
            "elevation_m": float(nodes.elevation_m[point.nodes[0]]),
            "prominence_m": point.prominence_m,
            "nodes": some([nodes.ids[node] for node in point.nodes]),
        }
        for point in points
    ]
    return Table.rows([nodes.ids[point.nodes[0]] for point in points], rows)
