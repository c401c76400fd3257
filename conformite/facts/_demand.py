"""Facts of the demand as the study states it, and the regulation's numbers for our own sizing."""

from typing import Any

import numpy as np

from conformite.engine._pack import Pack
from conformite.recompute._cells import declared, needs, stated
from conformite.sizing._assumptions import Norms
from conformite.study._demand import Demand

_STATED = (
    "horizon_years",
    "growth_percent",
    "consumption_l_person_day",
    "per_connection_m3_day",
    "non_domestic_m3_day",
    "losses_percent",
    "peak_day_factor",
    "peak_hour_factor",
    "service_hours_day",
)


def norms(zone: str, demand: Demand, pack: Pack) -> Norms:
    losses, factors = pack.parameters("demand.losses"), pack.parameters("demand.urban-peak-factors")
    return Norms(
        rural=zone == "rural",
        horizon_years=pack.parameters("demand.horizon")["minimum_years"],
        growth_percent=pack.parameters("demand.growth")["national_percent"],
        household_persons=pack.parameters("demand.household-size")[f"{zone}_persons"],
        consumption_l_person_day=pack.parameters("demand.consumption")["minimum_l"],
        urban_consumption_l_person_day=_tabled_consumption_l(demand, pack)
        or pack.parameters("demand.urban-consumption")["secondary_town_l"],
        per_connection_m3_day=pack.parameters("demand.per-connection")["minimum_m3"],
        new_losses_percent=losses["new_network_percent"],
        yearly_losses_percent=losses["yearly_percent"],
        rural_peak_hour_factor=pack.parameters("demand.peak-hour-factor")["minimum"],
        least_peak_day_factor=factors["minimum_day"],
        least_peak_hour_factor=factors["minimum_hour"],
        highest_peak_day_factor=factors["maximum_day"],
        default_peak_day_factor=factors["default_day"],
        default_peak_hour_factor=factors["default_hour"],
        user_litres_a_day=pack.rules["demand.listed-users"].tables["litres_a_day"],
    )


def demand_facts(demand: Demand, pack: Pack) -> dict[str, object]:
    described = demand.population or demand.houses or demand.per_connection_m3_day
    return {
        **{name: stated(getattr(demand, name), f"demand.{name}") for name in _STATED},
        "counts_houses": demand.houses is not None if described else needs("demand.population"),
        "counts_connections": bool(demand.connections or demand.per_connection_m3_day)
        if described
        else needs("demand.population"),
        "persons_per_household": stated(demand.persons_per_household, "demand.persons_per_household"),
        "household_survey": declared(demand.household_survey, "demand.household_survey"),
        "growth_local_data": declared(demand.growth_local_data, "demand.growth_local_data"),
        "consumption_survey": declared(demand.consumption_survey, "demand.consumption_survey"),
        "peak_measurements": declared(demand.peak_measurements, "demand.peak_measurements"),
        "in_port_au_prince": demand.port_au_prince_standing is not None,
        "tabled_consumption_l": _tabled_consumption_l(demand, pack),
    }


def _tabled_consumption_l(demand: Demand, pack: Pack) -> float | None:
    """Table 1 at the year of the horizon, interpolated; its last column if no year is given."""
    if demand.port_au_prince_standing is None:
        return None
    table: Any = pack.rules["demand.urban-consumption"].tables["port_au_prince_l"]
    year = demand.horizon_year or table["years"][-1]
    return float(np.interp(year, table["years"], table[demand.port_au_prince_standing]))
