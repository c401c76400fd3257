"""Each zone's water balance, as every rendering shows it. Only the rules say what falls short."""

from typing import NamedTuple

from conformite.engine import GRAVITY
from conformite.result import Result, SchemeResult, ZoneBalance
from conformite.text import Text, measure, some

TITLE = Text("Water balance")
UNKNOWN = Text("unknown")
PROVISIONAL = Text("provisional")
SHORTFALLS = ("fail", "waived", "warning")
_NO_LINE = Text("not applicable")
_UNLIMITED = Text("as the pipes allow")
_HOW_TO_READ = Text(
    "Needs are the peak day’s production at the horizon, losses included. Only water that can reach the zone "
    "counts; those that draw on the same works share them as their needs go. The storage needed leaves out "
    "the fire reserve. The inflow at the peak is what holds in every hour in which water is drawn, and the "
    "zone’s own storage gives the rest. Unserved is what it goes without over the design day."
)


class Column(NamedTuple):
    """`needed` is the field that it is set against, and `rules` are those that judge it."""

    field: str
    title: Text
    unit: str
    needed: str | None = None
    rules: tuple[str, ...] = ()


COLUMNS = (
    Column("needs_m3_day", Text("Needs"), "m3/day"),
    Column("yield_m3_day", Text("Yield"), "m3/day", "needs_m3_day", ("source.yield",)),
    Column("capacity_m3_day", Text("Adduction capacity"), "m3/day", "needs_m3_day", ("adduction.capacity",)),
    Column("storage_m3", Text("Storage"), "m3", "storage_required_m3", ("storage.volume",)),
    Column("peak_flow_l_s", Text("Peak flow"), "l/s"),
    Column("peak_inflow_l_s", Text("Inflow at the peak"), "l/s"),
    Column("own_storage_m3", Text("Own storage"), "m3", "own_storage_needed_m3", ("supply.peak",)),
    Column("unserved_m3", Text("Unserved"), "m3/day", None, ("storage.day",)),
)


class Cell(NamedTuple):
    """`blank` says why there is no value, and `status` is that of the gravest shortfall found."""

    title: Text
    unit: str
    value: float | None
    blank: Text
    needed: float | None
    status: str | None
    provisional: bool

    @property
    def figures(self) -> tuple[Text, Text | None]:
        """The value and what is needed, with the digits that tell a shortfall from its limit."""
        own, needed = _decimals(self.value, self.unit), _decimals(self.needed, self.unit)
        if self.value is not None and self.needed is not None and self.value < self.needed:
            value, limit = self.value, self.needed
            if round(value, own) >= round(limit, needed):
                own = needed = next((n for n in range(1, 4) if round(value, n) < round(limit, n)), 4)
        return (
            self.blank if self.value is None else measure(self.value, None, own),
            None if self.needed is None else measure(self.needed, None, needed),
        )


class Row(NamedTuple):
    zone: ZoneBalance
    cells: tuple[Cell, ...]

    @property
    def status(self) -> str | None:
        found = {cell.status for cell in self.cells}
        return next((status for status in SHORTFALLS if status in found), None)


def rows(result: Result) -> list[Row]:
    """The zones that have a balance: those that fall short first, then the largest."""
    if result.scheme is None:
        return []
    zones = [zone for zone in result.scheme.zones if zone.peak_flow_l_s is not None]
    judging = {rule for column in COLUMNS for rule in column.rules}
    statuses: dict[tuple[str, str | None], list[str]] = {}
    for rule in (rule for rule in result.rules if rule.id in judging):
        for finding in (finding for finding in rule.findings if finding.fact):
            # A lone zone is the study as a whole, and its findings have no element.
            zone_id = zones[0].id if len(zones) == 1 else finding.element
            statuses.setdefault((rule.id, zone_id), []).append(finding.status)
    watered = _watered(result.scheme)

    def cell(zone: ZoneBalance, column: Column) -> Cell:
        found = {status for rule in column.rules for status in statuses.get((rule, zone.id), ())}
        value = getattr(zone, column.field)
        return Cell(
            title=column.title,
            unit=column.unit,
            value=value,
            blank=_blank(zone, column.field, zone.key in watered),
            needed=getattr(zone, column.needed) if column.needed and value is not None else None,
            status=next((status for status in GRAVITY if status in found), None),
            provisional=value is not None
            and (column.field in zone.provisional or column.needed in zone.provisional),
        )

    listed = [Row(zone, tuple(cell(zone, column) for column in COLUMNS)) for zone in zones]
    order = (*SHORTFALLS, None)
    return sorted(listed, key=lambda row: (order.index(row.status), -(row.zone.needs_m3_day or 0)))


def how_to_read(listed: list[Row]) -> Text:
    said: Text = _HOW_TO_READ
    if any(cell.value is None and cell.blank is _NO_LINE for row in listed for cell in row.cells):
        said = Text("{a} A zone that a source feeds directly has no adduction to judge.", a=said)
    if any((row.zone.own_storage_m3 or 0) > (row.zone.storage_m3 or 0) + 0.05 for row in listed):
        said = Text(
            "{a} A tank that feeds another shares its storage with the zones below, but counts whole as its "
            "own zone’s.",
            a=said,
        )
    return said


def raised_peak(result: Result, listed: list[Row]) -> Text | None:
    """Why the zones' peaks do not add up to the sizing's, where they do not."""
    sized_l_s = result.quantities.get("peak_flow_l_s")
    if not sized_l_s or sum(row.zone.peak_flow_l_s or 0 for row in listed) <= 1.01 * sized_l_s:
        return None
    return Text(
        "The peak draws more than the sizing’s {q}: the model’s demands and the kiosks’ minimum flow count "
        "where they are higher.",
        q=amount(sized_l_s, "l/s"),
    )


def remarks(result: Result) -> list[Text]:
    """What the table leaves out, and why."""
    if result.scheme is None:
        return []
    said, fed = [], {way.end for way in result.scheme.ways}
    if not any(zone.peak_flow_l_s is not None for zone in result.scheme.zones):
        if result.quantities.get("peak_flow_l_s") is None:
            why = Text("the study lacks the data for the needs")
        else:
            why = Text("the model could bring no water to the users")
        said.append(Text("No balance is drawn: {why}.", why=why))
    elif "system" not in result.scope:
        said.append(Text("The water system is outside the scope: this balance is not judged."))
    if dry := [node for zone in result.scheme.zones if zone.key not in fed for node in zone.nodes]:
        said.append(Text("No work feeds: {n}.", n=some(dry)))
    return said


def points(*zones: ZoneBalance) -> Text:
    return Text("{n} point", plural="{n} points", n=sum(len(zone.nodes) for zone in zones))


def amount(value: float, unit: str) -> Text:
    return measure(value, unit, _decimals(value, unit))


def _decimals(value: float | None, unit: str) -> int:
    """As many as a design figure deserves, and enough for a small one not to read as nothing."""
    if not value:
        return 0
    if value < 0.05:
        return 3
    return (1 if unit == "l/s" else 0) + (1 if value < (10 if unit == "l/s" else 100) else 0)


def _blank(zone: ZoneBalance, field: str, watered: bool) -> Text:
    if field == "capacity_m3_day" and (watered or zone.yield_m3_day is not None):
        return _NO_LINE
    # An unknown yield or volume is reckoned as boundless, and leaves the inflow so too.
    if field == "peak_inflow_l_s" and zone.yield_m3_day is not None and zone.storage_m3 is not None:
        return _UNLIMITED
    return UNKNOWN


def _watered(scheme: SchemeResult) -> set[str]:
    """The keys of all that a source reaches."""
    reached = {work.key for work in scheme.works if work.kind == "source"}
    while more := {way.end for way in scheme.ways if way.start in reached} - reached:
        reached |= more
    return reached
