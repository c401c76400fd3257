"""What each section of an installation serves, summed from the taps."""

import math
from dataclasses import dataclass

from conformite.indoor._tables import IndoorTables
from conformite.study._indoor import Fixtures, PipeSection


@dataclass(frozen=True)
class Simultaneity:
    """y = `coefficient` / √(x − 1) for x fixtures; up to `few` fixtures, `few_coefficient` instead."""

    coefficient: float
    few: float
    few_coefficient: float

    def of(self, count: int) -> float:
        coefficient = self.few_coefficient if count <= self.few else self.coefficient
        return min(1.0, coefficient / math.sqrt(count - 1)) if count > 1 else 1.0


@dataclass(frozen=True)
class Served:
    """`undescribed` names the dead-end sections with no fixtures, which make the rest a lower bound."""

    count: int = 0
    units: int = 0
    largest_units: int = 0
    total_l_s: float = 0.0
    other_l_s: float = 0.0  # fixtures outside table 7, which get no simultaneity
    least_l_s: float = 0.0  # the largest fixture, or the largest flow downstream
    undescribed: tuple[str, ...] = ()

    def __add__(self, other: "Served") -> "Served":
        return Served(
            self.count + other.count,
            self.units + other.units,
            max(self.largest_units, other.largest_units),
            self.total_l_s + other.total_l_s,
            self.other_l_s + other.other_l_s,
            max(self.least_l_s, other.least_l_s),
            (self.undescribed + other.undescribed)[:5],
        )

    def tabled_flow_l_s(self, simultaneity: Simultaneity) -> float:
        return max(self.total_l_s * simultaneity.of(self.count), self.least_l_s)

    def flow_l_s(self, simultaneity: Simultaneity) -> float:
        return self.tabled_flow_l_s(simultaneity) + self.other_l_s


def fixtures_served(fixtures: Fixtures | None, tables: IndoorTables) -> Served:
    served = Served()
    for name, count in fixtures or ():
        if count:
            one = tables.fixtures[name]
            served += Served(
                count, count * one.load_units, one.load_units, count * one.flow_l_s, least_l_s=one.flow_l_s
            )
    return served


def served_by(
    order: list[PipeSection], tables: IndoorTables, simultaneity: Simultaneity
) -> dict[str, Served]:
    """`order` has each section after the one that feeds it."""
    feeders = {section.upstream for section in order}
    served = {section.id: Served() for section in order}
    for section in reversed(order):
        blank = section.id not in feeders and section.fixtures is None and section.other_flow_l_s is None
        own = Served(other_l_s=section.other_flow_l_s or 0, undescribed=(section.id,) * blank)
        total = served[section.id] = served[section.id] + own + fixtures_served(section.fixtures, tables)
        if section.upstream is not None:
            served[section.upstream] += total + Served(least_l_s=total.tabled_flow_l_s(simultaneity))
    return served
