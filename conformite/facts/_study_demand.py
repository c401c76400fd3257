"""Facts of the study as a whole: its demand as it states it, and against the fascicule's references."""

from conformite._units import HOURS_PER_DAY
from conformite.engine import Pack
from conformite.recompute import demand_norms, tabled_consumption_l
from conformite.sizing import listed_users_m3_day
from conformite.study import Demand, Study, declared, holds, needs, stated
from conformite.worksheet import Row, Worksheet, known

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


def demand_facts(demand: Demand, pack: Pack) -> Row:
    described = demand.population or demand.houses or demand.per_connection_m3_day
    undescribed = () if described else needs("demand.population")
    return {
        **{name: stated(getattr(demand, name), f"demand.{name}") for name in _STATED},
        "counts_houses": known(demand.houses is not None, unless=undescribed),
        "counts_connections": known(
            bool(demand.connections or demand.per_connection_m3_day), unless=undescribed
        ),
        "persons_per_household": stated(demand.persons_per_household, "demand.persons_per_household"),
        "household_survey": declared(demand.household_survey, "demand.household_survey"),
        "growth_local_data": declared(demand.growth_local_data, "demand.growth_local_data"),
        "consumption_survey": declared(demand.consumption_survey, "demand.consumption_survey"),
        "peak_measurements": declared(demand.peak_measurements, "demand.peak_measurements"),
        "in_port_au_prince": demand.port_au_prince_standing is not None,
        "tabled_consumption_l": tabled_consumption_l(demand, pack),
    }


def assumption_facts(study: Study, sheet: Worksheet, pack: Pack) -> Row:
    demand = study.demand or Demand()
    own = demand_norms(study.project.zone, demand, pack)
    hours = demand.service_hours_day or HOURS_PER_DAY
    return {
        "states_household": demand.houses is not None and demand.persons_per_household is not None,
        "states_consumption": demand.consumption_l_person_day is not None,
        "states_per_connection": demand.per_connection_m3_day is not None,
        "states_peak_day_factor": demand.peak_day_factor is not None,
        "states_peak_hour_factor": demand.peak_hour_factor is not None,
        "growth_supported": holds(demand.growth_local_data),
        "reference_household_persons": own.household_persons,
        "reference_consumption_l": own.urban_consumption_l_person_day,
        "lists_users": bool(demand.categories),
        "listed_users_m3_day": listed_users_m3_day(demand, own),
        "design_non_domestic_m3_day": sheet["non_domestic_m3_day"],
        "has_hourly_pattern": demand.hourly_pattern is not None,
        "pattern_peak": _pattern_peak(demand.hourly_pattern),
        "design_hour_peak": sheet["peak_hour_factor"].scaled(HOURS_PER_DAY / hours),
    }


def _pattern_peak(pattern: tuple[float, ...] | None) -> float | None:
    """The highest factor. A pattern that averages less than 1 must still deliver the whole day."""
    if pattern is None or not any(pattern):
        return None
    return max(pattern) / min(1.0, sum(pattern) / len(pattern))
