"""[PATTERNS] and [CURVES], and the ordering of ids."""

import re
from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from conformite._errors import quoted
from conformite.study._network import Curve, Floats
from conformite.study.epanet._lines import Lines, Row, RowError, lookup
from conformite.text import Text

_VALUE = Text("Value")


@dataclass(frozen=True)
class Series:
    patterns: tuple[Floats, ...]
    pattern_index: dict[str, int]
    curves: dict[str, list[tuple[float, float]]]

    def pattern(self, name: str) -> int:
        return lookup(name, self.pattern_index, Text("Pattern"))

    def curve(self, name: str, x_factor: float, y_factor: float) -> Curve:
        points = lookup(name, self.curves, Text("Curve"))
        if not points or any(a[0] >= b[0] for a, b in pairwise(points)):
            raise RowError(Text("The x values of curve {n} must increase.", n=quoted(name)))
        return tuple((x * x_factor, y * y_factor) for x, y in points)


def read_series(lines: Lines) -> Series:
    patterns: dict[str, list[float]] = defaultdict(list)
    for row in lines.rows("PATTERNS"):
        with lines.reading(row):
            patterns[row.tokens[0]].extend(lines.number(token, _VALUE) for token in row.tokens[1:])
    curves: dict[str, list[tuple[float, float]]] = defaultdict(list)
    for row in lines.rows("CURVES"):
        with lines.reading(row, 3, 4):
            curves[row.tokens[0]].append(
                (lines.number(row.tokens[1], _VALUE), lines.number(row.tokens[2], _VALUE))
            )
    names = sorted(patterns)
    arrays = tuple(np.array(patterns[name] or [1.0]) for name in names)
    return Series(arrays, {name: i for i, name in enumerate(names)}, dict(curves))


def sorted_rows(lines: Lines, *sections: str) -> list[Row]:
    """The rows that define elements, by id with N2 before N10. A second row for an id is a fault."""
    rows: dict[str, Row] = {}
    for row in sorted((row for section in sections for row in lines.rows(section)), key=lambda row: row.line):
        name = row.tokens[0]
        if name in rows:
            twice = Text("Id already defined on line {n}.", n=str(rows[name].line))
            lines.fault(row, twice)
        elif len(name) > 100 or not name.replace("\u00a0", " ").isprintable():
            lines.fault(row, Text("Id too long or unreadable."))
        else:
            rows[name] = row
    return [rows[name] for name in sorted(rows, key=natural)]


def natural(name: str) -> tuple[str, str]:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), name), name
