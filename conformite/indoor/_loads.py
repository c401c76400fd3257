"""What each section of an installation serves, summed from the taps."""

from dataclasses import dataclass

from conformite.indoor._methods import Method, Simultaneity
from conformite.study import PipeSection


@dataclass(frozen=True)
class Served:
    """`undescribed` names the dead-end sections with no fixtures, which make the rest a lower bound."""

    count: int = 0
    units: int = 0
    largest_units: int = 0
    total_l_s: float = 0.0
    others: int = 0  # fixtures that get no simultaneity, and their flow
    other_l_s: float = 0.0
    least_l_s: float = 0.0  # the largest fixture, or the largest flow downstream
    undescribed: tuple[str, ...] = ()

    def __add__(self, other: "Served") -> "Served":
        return Served(
            self.count + other.count,
            self.units + other.units,
            max(self.largest_units, other.largest_units),
            self.total_l_s + other.total_l_s,
            self.others + other.others,
            self.other_l_s + other.other_l_s,
            max(self.least_l_s, other.least_l_s),
            (self.undescribed + other.undescribed)[:5],
        )

    def tabled_flow_l_s(self, simultaneity: Simultaneity) -> float:
        return max(self.total_l_s * simultaneity.of(self.count), self.least_l_s)

    def flow_l_s(self, simultaneity: Simultaneity) -> float:
        return self.tabled_flow_l_s(simultaneity) + self.other_l_s


def own_fixtures(section: PipeSection, method: Method) -> Served:
    """Those at the section's end. A tap for hot and cold water counts once, and its flow twice."""
    served = Served(others=int(bool(section.other_flow_l_s)), other_l_s=section.other_flow_l_s or 0)
    twice = method.hot_and_cold if section.hot_and_cold is None else section.hot_and_cold
    for name, count in section.fixtures or ():
        if not count:
            continue
        each_l_s, units = method.flows_l_s[name] * (1 + (name in twice)), method.load_units.get(name, 0)
        served += Served(units=count * units, largest_units=units)
        if name in method.in_full or (section.longest_use_min or 0) > method.continuous_min:
            served += Served(others=count, other_l_s=count * each_l_s)
        else:
            served += Served(count, total_l_s=count * each_l_s, least_l_s=method.flows_l_s[name])
    return served


def served_by(order: list[PipeSection], method: Method) -> dict[str, Served]:
    """`order` has each section after the one that feeds it."""
    feeders = {section.upstream for section in order}
    served = {section.id: Served() for section in order}
    for section in reversed(order):
        blank = section.id not in feeders and section.fixtures is None and section.other_flow_l_s is None
        own = own_fixtures(section, method) + Served(undescribed=(section.id,) if blank else ())
        total = served[section.id] = served[section.id] + own
        if section.upstream is not None:
            least_l_s = total.tabled_flow_l_s(method.simultaneity) if method.never_less else 0
            served[section.upstream] += total + Served(least_l_s=least_l_s)
    return served
