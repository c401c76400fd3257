"""Trade pipes: a nominal size and a class give a bore and a rating."""

import csv
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from conformite.study._spelling import fold


@dataclass(frozen=True)
class TradePipe:
    material: str
    name: str
    inches: bool
    nominal_mm: float
    outer_mm: float
    inner_mm: float
    pn_bar: float


@cache
def trade_pipes(material: str | None) -> tuple[TradePipe, ...]:
    lines = Path(__file__).with_name("catalogue.csv").read_text(encoding="utf-8").splitlines()
    rows = csv.reader(line for line in lines if line.startswith(f"{material},"))
    return tuple(TradePipe(row[0], row[1], row[2] == "1", *map(float, row[3:])) for row in rows)


def of_class(material: str | None, name: str) -> list[TradePipe]:
    return [pipe for pipe in trade_pipes(material) if class_key(pipe.name) == class_key(name)]


@cache
def trade_pipe(
    material: str | None, nominal_mm: float | None, name: str | None, pn_bar: float | None, inches: bool
) -> TradePipe | None:
    """The pipe of that class, or else the lightest that has the rating; with neither, the lightest made."""
    pipes = of_class(material, name) if name else trade_pipes(material)
    pipes = [pipe for pipe in pipes if pipe.nominal_mm == nominal_mm]
    # Plastics in inches are other pipes than the metric ones; metals have one series for both.
    if not name and (
        material not in ("ductile_iron", "galvanised_steel") or any(p.inches == inches for p in pipes)
    ):
        pipes = [pipe for pipe in pipes if pipe.inches == inches]
    rated = [pipe for pipe in pipes if pipe.pn_bar >= (pn_bar or 0)]
    if rated:
        return min(rated, key=lambda pipe: pipe.pn_bar)
    return max(pipes, key=lambda pipe: pipe.pn_bar, default=None)


def class_key(name: str) -> str:
    return fold(name).replace("_", "").replace("schedule", "sch").replace("moyenne", "medium")
