"""Measures, lists and times as sentences hold them, and users' text as a terminal may show it."""

import re
from collections.abc import Sequence

from conformite.text._text import Text, formula


def measure(value: object, unit: str | None, decimals: int | None = None) -> Text:
    """A value followed by its unit, which is given as it is spelled in JSON."""
    template = "{value}" if decimals is None else f"{{value:{decimals}}}"
    if unit and value is not None:
        template += "\u00a0{unit}"
    return formula(template, value=value, unit=unit_name(unit or ""))


def written_decimals(value: float) -> int:
    """How many decimals it takes to show a value that somebody wrote, up to six."""
    return len(f"{value:.6f}".rstrip("0").partition(".")[2])


def unit_name(unit: str) -> Text:
    return _UNITS.get(unit) or Text.of(unit)


def some(items: Sequence[object], most: int = 8) -> Text:
    """A list cut at a count, with the rest counted."""
    if len(items) <= most:
        return Text.of(tuple(items))
    return Text(
        "{first} and {n} more", plural="{first} and {n} more", first=tuple(items[:most]), n=len(items) - most
    )


def clock(time_s: int) -> str:
    """Time since the start of a simulation, as H:MM."""
    return f"{time_s // 3600}:{time_s % 3600 // 60:02d}"


_UNITS = {
    "m2": Text.of("m²"),
    "m3": Text.of("m³"),
    "m3/h": Text.of("m³/h"),
    "m2/s": Text.of("m²/s"),
    "m3/day": Text("m³/day"),
    "l/day": Text("l/day"),
    "h/day": Text("h/day"),
    "l/person/day": Text("l/person/day"),
    "%/year": Text("%/year"),
    "years": Text("years"),
    "months": Text("months"),
    "persons": Text("persons"),
    "in": Text("in"),
}


_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def printable(text: str) -> str:
    return _CONTROLS.sub("?", text)
