"""The design assumptions: what the study declares, or the fascicule's figure where that asks more."""

from collections.abc import Mapping
from dataclasses import dataclass

from conformite._units import HOURS_PER_DAY
from conformite.study import Declaration, Demand, label, missing, stated, unit
from conformite.text import Text
from conformite.worksheet import Worksheet, step


@dataclass(frozen=True)
class DemandNorms:
    """The regulation's numbers for one study. Floors bind in rural zones; defaults serve in towns."""

    rural: bool
    horizon_years: float
    growth_percent: float
    household_persons: float
    consumption_l_person_day: float
    urban_consumption_l_person_day: float
    per_connection_m3_day: float
    new_losses_percent: float
    yearly_losses_percent: float
    rural_peak_hour_factor: float
    least_peak_day_factor: float
    least_peak_hour_factor: float
    highest_peak_day_factor: float
    default_peak_day_factor: float
    default_peak_hour_factor: float
    user_litres_a_day: Mapping[str, float]


@dataclass(frozen=True)
class Reference:
    """A figure of the fascicule that a study may go below only with evidence."""

    value: float
    section: str
    support: Declaration | None

    @property
    def evidence(self) -> str | None:
        return self.support.evidence if self.support and self.support.met else None


def references(demand: Demand, norms: DemandNorms) -> dict[str, Reference]:
    """By field of the demand, for those that this study's sizing reads."""
    found = {"growth_percent": Reference(norms.growth_percent, "7.6.1.1", demand.growth_local_data)}
    if demand.houses is not None:
        found["persons_per_household"] = Reference(
            norms.household_persons, "7.6.1.1", demand.household_survey
        )
    if demand.per_connection_m3_day is not None:
        found["per_connection_m3_day"] = Reference(
            norms.per_connection_m3_day, "7.2", demand.consumption_survey
        )
    if not norms.rural:
        found["consumption_l_person_day"] = Reference(
            norms.urban_consumption_l_person_day, "7.1", demand.consumption_survey
        )
        found["peak_day_factor"] = Reference(norms.least_peak_day_factor, "7.3", demand.peak_measurements)
        found["peak_hour_factor"] = Reference(norms.least_peak_hour_factor, "7.5", demand.peak_measurements)
    return found


def listed_users_m3_day(demand: Demand, norms: DemandNorms) -> float:
    """Today's needs of the schools, health beds, markets and places of worship that the study lists."""
    return sum(row.count * norms.user_litres_a_day[row.kind] for row in demand.categories or ()) / 1000


def write_assumptions(sheet: Worksheet, demand: Demand, norms: DemandNorms) -> None:
    held = references(demand, norms)

    def floored(name: str, floor: float | None) -> None:
        _floored(sheet, demand, name, floor if norms.rural else None)

    def referred(name: str, default: float | None = None) -> None:
        _referred(sheet, demand, name, held[name], default)

    floored("horizon_years", norms.horizon_years)
    if demand.growth_percent is None:
        _write(sheet, "growth_percent", _PROVISIONAL, norms.growth_percent, "7.6.1.1", provisional=True)
    else:
        referred("growth_percent")
    # No floor stands in for an absent consumption: the range is too wide for a figure to mean anything.
    if demand.consumption_l_person_day is None:
        floored("consumption_l_person_day", None)
    elif norms.rural:
        floored("consumption_l_person_day", norms.consumption_l_person_day)
    else:
        referred("consumption_l_person_day")
    if demand.per_connection_m3_day is not None:
        referred("per_connection_m3_day")
    years = sheet["horizon_years"].number or 0
    floored("losses_percent", norms.new_losses_percent + norms.yearly_losses_percent * years)
    if norms.rural:
        floored("peak_hour_factor", norms.rural_peak_hour_factor)
        sheet["peak_day_factor"] = 1.0
    else:
        referred("peak_day_factor", norms.default_peak_day_factor)
        referred("peak_hour_factor", norms.default_peak_hour_factor)
    _defaulted(sheet, demand, "service_hours_day", float(HOURS_PER_DAY), "3")
    if demand.non_domestic_m3_day is None and demand.categories:
        _write(sheet, "non_domestic_m3_day", _LISTED, listed_users_m3_day(demand, norms), "7.1")
    else:
        _defaulted(sheet, demand, "non_domestic_m3_day", 0.0, "7.1")
    if demand.houses is not None:
        referred("persons_per_household")


def _floored(sheet: Worksheet, demand: Demand, name: str, floor: float | None) -> None:
    """A rural criterion of §7.6.1.3, which no evidence lowers."""
    declared = getattr(demand, name)
    if declared is not None and (floor is None or declared >= floor):
        _write(sheet, name, _DECLARED, declared, "7.6.1.3")
    elif floor is None:
        sheet.lacks(name, missing(f"demand.{name}"))
    elif declared is None:
        _write(sheet, name, _PROVISIONAL, floor, "7.6.1.3", provisional=True)
    else:
        working = Text("mandatory floor, in place of {v}", v=declared)
        _write(sheet, name, working, floor, "7.6.1.3")


def _referred(
    sheet: Worksheet, demand: Demand, name: str, reference: Reference, default: float | None
) -> None:
    declared = getattr(demand, name)
    if declared is None:
        value, working = max(default or 0, reference.value), _DEFAULT
    elif declared >= reference.value:
        value, working = declared, _DECLARED
    elif reference.evidence:
        value = declared
        working = Text(
            "as in the study, below the reference of {r}, on this evidence: {e}",
            r=reference.value,
            e=reference.evidence,
        )
    else:
        value = reference.value
        working = Text("the fascicule’s reference, in place of {v}, for want of evidence", v=declared)
    _write(sheet, name, working, value, reference.section)


def _defaulted(sheet: Worksheet, demand: Demand, name: str, default: float, section: str) -> None:
    declared = getattr(demand, name)
    if declared is None:
        _write(sheet, name, _DEFAULT, default, section)
    else:
        _write(sheet, name, _DECLARED, declared, section)


def _write(
    sheet: Worksheet, name: str, working: Text, value: float, section: str, *, provisional: bool = False
) -> None:
    source = stated(None if provisional else value, f"demand.{name}")
    sheet.write(step(name, label(Demand, name), working, value, unit(Demand, name), section), source)


_DECLARED = Text("as in the study")
_DEFAULT = Text("not in the study: default")
_PROVISIONAL = Text("not in the study: provisional floor")
_LISTED = Text("allowances of the users that the study lists")
