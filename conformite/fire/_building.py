"""Which table a building falls under."""

from conformite.fire._industry import industrial_need
from conformite.fire._need import FireNeed, dwelling_need, erp_need, office_need, special_need
from conformite.fire._tables import FireTables
from conformite.study import Building
from conformite.text import Text


def fire_need(building: Building, tables: FireTables) -> FireNeed:
    match building.kind:
        case None:
            return FireNeed(missing=("kind",))
        case "dwelling":
            return dwelling_need(building, tables.table_2)
        case "office":
            return office_need(building, tables.table_2)
        case "erp":
            return erp_need(building, tables)
        case "industrial":
            return industrial_need(building, tables.table_4)
        case special:
            return special_need(special)


def family_fault(building: Building, tables: FireTables) -> Text | None:
    """Why a dwelling cannot be of its family. One above its height only asks more, and is let stand."""
    highest_m = tables.table_2.family_heights_m.get(str(building.family))
    if building.kind != "dwelling" or highest_m is None or (building.height_m or 0) <= highest_m:
        return None
    return Text(
        "A top floor at {h} m excludes family {f}, which we admit up to {m} m (table 2). Correct the family "
        "or the height.",
        h=building.height_m,
        f=str(building.family),
        m=highest_m,
    )
