"""The storage that supply needs (§7.6.1.3, §13)."""

from collections.abc import Mapping

from conformite._text import Text
from conformite.sizing._sheet import Figure, Sheet, formula, step

_NAME = "storage_required_m3"
_LABEL = Text("Stockage requis", "Storage required")


def write_rural_storage(sheet: Sheet, supply: str | None, hours: Mapping[str, float]) -> None:
    """Some hours of the flow that brings in the day's production over a stated time (notes 6 and 7)."""
    production = sheet["daily_production_m3"]
    known = Figure(None, () if supply else ("project.supply",))
    if production.value is None or supply is None:
        return sheet.lacks(_NAME, production, known)
    stored, spread = hours[f"{supply}_stored_h"], hours[f"{supply}_inflow_h"]
    working = formula("{v} × {a} h / {b} h", v=production.value, a=stored, b=spread)
    return sheet.write(
        step(_NAME, _LABEL, working, production.value * stored / spread, "m3", "7.6.1.3"), production
    )


def write_urban_storage(sheet: Sheet, days: float, fire_reserve_m3: float) -> None:
    """A share of the mean day's consumption, plus the fire reserve."""
    needs = sheet["daily_needs_m3"]
    if needs.value is None:
        return sheet.lacks(_NAME, needs)
    working = formula("{v} × {d} + {r}", v=needs.value, d=days, r=fire_reserve_m3)
    return sheet.write(step(_NAME, _LABEL, working, needs.value * days + fire_reserve_m3, "m3", "13"), needs)
