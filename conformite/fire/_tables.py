"""The shape of tables 2 to 4, whose numbers stand in the rule `fire.building-flow`."""

from conformite.documents import Frozen


class Column(Frozen):
    """A column of table 2."""

    flow_m3_h: float
    hydrants: int
    distance_m: float
    dry_riser_m: float | None = None


class OfficeRow(Frozen):
    """The first row whose bounds hold gives the column."""

    column: str
    height_m: float | None = None
    above_m: float | None = None
    area_m2: float | None = None


class Table2(Frozen):
    columns: dict[str, Column]
    families: dict[str, str]
    family_heights_m: dict[str, float]
    tall_dwelling_above_m: float
    tall_dwelling_family: str
    offices: tuple[OfficeRow, ...]


class ErpClass(Frozen):
    """A column of table 3. It ends where the table says case by case."""

    types: tuple[str, ...] = ()
    flow_m3_h: tuple[float, ...]
    distance_m: float
    dry_riser_m: float


class Table3(Frozen):
    area_m2: tuple[float, ...]
    classes: dict[str, ErpClass]
    sprinklered: ErpClass
    as_offices: tuple[str, ...]
    without_scenery: dict[str, str]


class Band(Frozen):
    """A coefficient up to a bound, or from one; the last band has none."""

    bound: float | None = None
    coefficient: float


class Table4(Frozen):
    flow_m3_h: float
    per_area_m2: float
    least_flow_m3_h: float
    headroom_m: float
    storage_height_m: tuple[Band, ...]
    frame_stability_min: tuple[Band, ...]
    reception: float
    detection: float
    fire_team: float
    category_factors: tuple[float, ...]
    sprinkler_factor: float


class FireTables(Frozen):
    table_2: Table2
    table_3: Table3
    table_4: Table4
