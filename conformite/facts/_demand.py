"""Facts of the demand as the study states it, and the regulation's numbers for our own sizing."""

from conformite.engine._pack import Pack
from conformite.recompute._norms import tabled_consumption_l
from conformite.study._cells import declared, needs, stated
from conformite.study._demand import Demand
from conformite.worksheet._cell import Row, known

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
