"""Which table a building falls under."""

from conformite.fire._industry import industrial_need
from conformite.fire._need import FireNeed, dwelling_need, erp_need, office_need, special_need
from conformite.fire._tables import FireTables
from conformite.study._fire import Building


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
