"""The flow that a building needs (§9.2), with each step."""

from dataclasses import dataclass, replace

from conformite.fire._tables import Column, FireTables, Table2
from conformite.study import BUILDING_KINDS, ERP_TYPES, Building
from conformite.text import Text
from conformite.worksheet import Step

REQUIRED = Text("Required flow")


@dataclass(frozen=True)
class FireNeed:
    """There is a flow, unless some of the building's fields are `missing` or the text says `case_by_case`."""

    flow_m3_h: float | None = None
    steps: tuple[Step, ...] = ()
    missing: tuple[str, ...] = ()
    case_by_case: Text | None = None
    hydrants: int | None = None
    distance_m: float | None = None
    dry_riser_m: float | None = None


def lacking(values: object, *fields: str) -> tuple[str, ...]:
    return tuple(field for field in fields if getattr(values, field) is None)


def dwelling_need(building: Building, table: Table2) -> FireNeed:
    family = None if building.family is None else str(building.family)
    if (building.height_m or 0) > table.tall_dwelling_above_m:
        working = Text("table 2, dwelling above {h} m", h=table.tall_dwelling_above_m)
        return _from_column(table.columns[table.families[table.tall_dwelling_family]], working)
    if family is None:
        return FireNeed(missing=("family",))
    working = Text("table 2, dwelling of family {f}", f=family)
    return _from_column(table.columns[table.families[family]], working)


def office_need(building: Building, table: Table2) -> FireNeed:
    height_m, area_m2 = building.height_m, building.area_m2
    if height_m is None:
        return FireNeed(missing=lacking(building, "height_m", "area_m2"))
    for row in table.offices:
        if (row.height_m is not None and height_m > row.height_m) or (
            row.above_m is not None and height_m <= row.above_m
        ):
            continue
        if row.area_m2 is not None and area_m2 is None:
            break
        if row.area_m2 is None or (area_m2 or 0) <= row.area_m2:
            working = Text("table 2, offices, H = {h} m, S = {s} m²", h=height_m, s=area_m2)
            return _from_column(table.columns[row.column], working)
    return FireNeed(missing=("area_m2",))


def erp_need(building: Building, tables: FireTables) -> FireNeed:
    """The printed cell of table 3, on the first row that holds the area."""
    table, kind, area_m2 = tables.table_3, building.erp_type, building.area_m2
    if kind in table.as_offices:
        return office_need(building, tables.table_2)
    name = next((name for name, column in table.classes.items() if kind in column.types), None)
    if kind is not None and name is None:
        why = Text("Table 3 sets no flow for type {t}.", t=ERP_TYPES.labels[kind])
        return FireNeed(case_by_case=why)
    if kind is None or name is None or area_m2 is None:
        return FireNeed(missing=lacking(building, "erp_type", "area_m2"))
    if building.scenery is False:
        name = table.without_scenery.get(kind, name)
    column = table.sprinklered if building.sprinklered else table.classes[name]
    access = FireNeed(distance_m=column.distance_m, dry_riser_m=column.dry_riser_m)
    for row_m2, flow_m3_h in zip(table.area_m2, column.flow_m3_h, strict=False):
        if area_m2 <= row_m2:
            working = Text(
                "table 3, type {t}, {c}, S = {s} m², row ≤ {r} m²",
                t=kind,
                c=Text("sprinklered") if building.sprinklered else Text("class {n}", n=name),
                s=area_m2,
                r=row_m2,
            )
            return replace(access, flow_m3_h=flow_m3_h, steps=(flow_step(working, flow_m3_h, "9.2.3"),))
    why = Text("An area of {s} m² is beyond table 3.", s=area_m2)
    return replace(access, case_by_case=why)


def special_need(kind: str) -> FireNeed:
    why = Text("The method does not cover this risk: {k}.", k=BUILDING_KINDS.labels[kind])
    return FireNeed(case_by_case=why)


def flow_step(working: Text, flow_m3_h: float, section: str) -> Step:
    return Step(
        name="required_flow_m3_h",
        label=REQUIRED,
        working=working,
        value=flow_m3_h,
        unit="m3/h",
        section=section,
    )


def _from_column(column: Column, working: Text) -> FireNeed:
    return FireNeed(
        column.flow_m3_h,
        (flow_step(working, column.flow_m3_h, "9.2.2"),),
        hydrants=column.hydrants,
        distance_m=column.distance_m,
        dry_riser_m=column.dry_riser_m,
    )
