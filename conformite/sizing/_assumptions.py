"""The design assumptions: what the study declares, or the mandatory floor where that asks more."""

from dataclasses import dataclass

from conformite._text import Text
from conformite._units import HOURS_PER_DAY
from conformite.sizing._sheet import Figure, Sheet, given, step
from conformite.study._demand import Demand
from conformite.study._fields import label


@dataclass(frozen=True)
class Norms:
    """The regulation's numbers for one zone. Floors bind in rural zones; defaults serve in towns."""

    rural: bool
    horizon_years: float
    growth_percent: float
    household_persons: float
    consumption_l_person_day: float
    new_losses_percent: float
    yearly_losses_percent: float
    rural_peak_hour_factor: float
    default_peak_day_factor: float
    default_peak_hour_factor: float


def write_assumptions(sheet: Sheet, demand: Demand, norms: Norms) -> None:
    def floored(name: str, floor: float | None, unit: str | None, section: str) -> None:
        _floored(sheet, demand, name, floor if norms.rural else None, unit, section)

    local = demand.growth_local_data
    cited = bool(local and local.met and local.evidence and demand.growth_percent is not None)
    floored("horizon_years", norms.horizon_years, "years", "7.6.1.3")
    floored("growth_percent", None if cited else norms.growth_percent, "%/year", "7.6.1.1")
    # No floor stands in for an absent consumption: the range is too wide for a figure to mean anything.
    stated = demand.consumption_l_person_day is not None
    floored(
        "consumption_l_person_day",
        norms.consumption_l_person_day if stated else None,
        "l/person/day",
        "7.6.1.3",
    )
    years = sheet["horizon_years"].value or 0
    floored("losses_percent", norms.new_losses_percent + norms.yearly_losses_percent * years, "%", "7.6.1.3")
    if norms.rural:
        floored("peak_hour_factor", norms.rural_peak_hour_factor, None, "7.6.1.3")
        sheet.figures["peak_day_factor"] = Figure(1.0)
    else:
        _defaulted(sheet, demand, "peak_day_factor", norms.default_peak_day_factor, None, "7.3")
        _defaulted(sheet, demand, "peak_hour_factor", norms.default_peak_hour_factor, None, "7.5")
    _defaulted(sheet, demand, "service_hours_day", float(HOURS_PER_DAY), "h/day", "3")
    _defaulted(sheet, demand, "non_domestic_m3_day", 0.0, "m3/day", "7.1")
    if demand.houses is not None:
        _defaulted(sheet, demand, "persons_per_household", norms.household_persons, "persons", "7.6.1.1")


def _floored(
    sheet: Sheet, demand: Demand, name: str, floor: float | None, unit: str | None, section: str
) -> None:
    declared = given(getattr(demand, name), f"demand.{name}")
    if declared.value is not None and (floor is None or declared.value >= floor):
        value, working = declared.value, _DECLARED
    elif floor is None:
        sheet.lacks(name, declared)
        return
    elif declared.value is None:
        value, working = (
            floor,
            Text("absent de l’étude : plancher provisoire", "not in the study: provisional floor"),
        )
    else:
        value = floor
        working = Text(
            "plancher réglementaire, au lieu de {v}", "mandatory floor, in place of {v}", v=declared.value
        )
    sheet.write(step(name, label(Demand, name), working, value, unit, section), declared)


def _defaulted(
    sheet: Sheet, demand: Demand, name: str, default: float, unit: str | None, section: str
) -> None:
    declared = getattr(demand, name)
    working = (
        Text("absent de l’étude : valeur par défaut", "not in the study: default")
        if declared is None
        else _DECLARED
    )
    sheet.write(
        step(name, label(Demand, name), working, default if declared is None else declared, unit, section)
    )


_DECLARED = Text("valeur de l’étude", "as in the study")
