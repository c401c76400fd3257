"""Who is served, and how much they use."""

from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from conformite.documents import Invalid
from conformite.study import _spelling
from conformite.study._fields import (
    Amount,
    Choices,
    Count,
    Declaration,
    Hours,
    OneOrMore,
    Percent,
    Positive,
    Section,
    about,
)
from conformite.study._practice import Category
from conformite.text import Text

GROWTH_MODELS = Choices({"geometric": Text("geometric"), "linear": Text("linear")})
STANDINGS = Choices(
    {
        "high": Text("high"),
        "medium": Text("medium"),
        "low": Text("low"),
        "very_low": Text("very low"),
        "mixed": Text("mixed"),
    },
    also={"mixed": ["mixte"]},
)

_Growth = Annotated[float, Field(ge=-10, le=20), Percent(fraction_below=0.1)]
_Losses = Annotated[float, Field(ge=0, le=95), Percent(fraction_below=1)]
_Years = Annotated[float, Field(ge=0, le=100), BeforeValidator(_spelling.number)]
_Year = Annotated[int, Field(ge=1990, le=2200), BeforeValidator(_spelling.count)]
_Factor = Annotated[float, Field(ge=1, le=24), BeforeValidator(_spelling.number)]
_Standing = Annotated[Literal["high", "medium", "low", "very_low", "mixed"], STANDINGS]


def _one_an_hour(factors: tuple[float, ...]) -> tuple[float, ...]:
    if len(factors) != 24:
        raise Invalid(Text("24 factors are needed, not {n}.", n=len(factors)))
    return factors


_Pattern = Annotated[tuple[Amount, ...], OneOrMore, AfterValidator(_one_an_hour)]


class Demand(Section):
    population: Count | None = about(Text("Population today"), "persons")
    houses: Count | None = about(Text("Houses counted"))
    persons_per_household: Positive | None = about(Text("Persons per household"), "persons")
    household_survey: Declaration | None = about(Text("Household size from a survey"))
    growth_percent: _Growth | None = about(Text("Population growth"), "%/year")
    growth_model: Annotated[Literal["geometric", "linear"], GROWTH_MODELS] = about(
        Text("Growth model"), default="geometric"
    )
    growth_local_data: Declaration | None = about(Text("Growth from local data"))
    horizon_years: _Years | None = about(Text("Design horizon"), "years")
    consumption_l_person_day: Positive | None = about(Text("Consumption"), "l/person/day")
    consumption_survey: Declaration | None = about(Text("Consumption from local measurements"))
    port_au_prince_standing: _Standing | None = about(Text("Standing, in Port-au-Prince only"))
    horizon_year: _Year | None = about(Text("Year of the horizon, in Port-au-Prince"))
    connections: Count | None = about(Text("Connections today"))
    per_connection_m3_day: Positive | None = about(Text("Peak day, per connection"), "m3/day")
    non_domestic_m3_day: Amount | None = about(Text("Non-domestic needs today"), "m3/day")
    categories: tuple[Category, ...] | None = about(Text("Non-domestic users"))
    losses_percent: _Losses | None = about(Text("Losses at the horizon"), "%")
    peak_day_factor: _Factor | None = about(Text("Peak-day factor"))
    peak_hour_factor: _Factor | None = about(Text("Peak-hour factor"))
    peak_measurements: Declaration | None = about(Text("Peak factors from measurements"))
    service_hours_day: Hours | None = about(Text("Hours of service"), "h/day")
    hourly_pattern: _Pattern | None = about(Text("The 24 hourly factors"))
