"""Facts of the water points for fire."""

from conformite.engine import Table
from conformite.recompute import FireDefence
from conformite.study import declared, item, needs
from conformite.worksheet import Row, added


def water_point_table(defence: FireDefence) -> Table:
    if not defence.stated.water_points:
        if defence.kind is None:
            return Table.unknown(*needs("fire.defence"))
        return Table.unknown(*needs("fire.water_points")) if defence.kind == "water_points" else Table([])
    points = sorted(defence.stated.water_points, key=lambda point: point.id)
    rows: list[Row] = [
        {
            "volume_m3": added(*defence.reserves.of_points([point])),
            "access": declared(point.access, item("fire.water_points", point.id) + ".access"),
        }
        for point in points
    ]
    return Table.rows([point.id for point in points], rows)
