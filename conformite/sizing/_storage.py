"""The storage that supply needs (§7.6.1.3, §13)."""

from collections.abc import Mapping

from conformite.text import Text, formula
from conformite.worksheet import Cell, Worksheet, step

_NAME = "storage_required_m3"
_LABEL = Text("Storage required")


def write_rural_storage(sheet: Worksheet, pumped: Cell, hours: Mapping[str, float]) -> None:
    """Some hours of the flow that brings in the day's production over a stated time (notes 6 and 7).

    `pumped` is the share of the production that pumps bring.
    """
    production = sheet["daily_production_m3"]
    if production.number is None or pumped.number is None:
        return sheet.lacks(_NAME, production, pumped)
    parts = [
        (production.number * share, hours[f"{supply}_stored_h"], hours[f"{supply}_inflow_h"])
        for supply, share in (("gravity", 1 - pumped.number), ("pumped", pumped.number))
        if share > 1e-9
    ]
    terms = [formula("{v} × {a} h / {b} h", v=volume, a=stored, b=spread) for volume, stored, spread in parts]
    working = formula("{a} + {b}", a=terms[0], b=terms[1]) if terms[1:] else terms[0]
    total_m3 = sum(volume * stored / spread for volume, stored, spread in parts)
    return sheet.write(step(_NAME, _LABEL, working, total_m3, "m3", "7.6.1.3"), production, pumped)


def write_urban_storage(sheet: Worksheet, days: float, fire_reserve_m3: float) -> None:
    """A share of the mean day's consumption, plus the fire reserve."""
    needs = sheet["daily_needs_m3"]
    if needs.number is None:
        return sheet.lacks(_NAME, needs)
    working = formula("{v} × {d} + {r}", v=needs.number, d=days, r=fire_reserve_m3)
    label = Text("Storage recommended")
    return sheet.write(step(_NAME, label, working, needs.number * days + fire_reserve_m3, "m3", "13"), needs)
