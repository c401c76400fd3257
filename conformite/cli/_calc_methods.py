"""The commands of `conformite calc` that use the opt-in packs and the detailed indoor methods."""

from typing import Any

import click

from conformite import calc as answers
from conformite.cli import _options as options
from conformite.cli._click import Command
from conformite.cli._questions import fields, give, read
from conformite.study import (
    CATEGORIES,
    Amount,
    Category,
    Count,
    Demand,
    Fittings,
    Fixtures,
    HotWater,
    Hours,
    Installation,
    Number,
    PipeSection,
    Positive,
    Pump,
    Section,
    Source,
    Storage,
    about,
)
from conformite.text import Text

_PUMP = [
    name
    for name in Pump.model_fields
    if name not in ("id", "surge_protection", "main_pn_bar", "npsh_required_m")
]
_PLANT = """occupants comfort next_decade flow_l_s cold_c hot_c use_hours_day storage_l reheating_h power_kw
primary_drop_c primary_height_m primary_length_m"""
_METHOD = "method collective base_flows hot_and_cold head_loss design_velocity_m_s"
_SECTION = "inner_diameter_mm length_m other_flow_l_s"


class _Users(Section):
    population_horizon: Count | None = about(Text("Population at the horizon"))
    pupil: Count | None = about(Text("Pupils"))
    hospital_bed: Count | None = about(Text("Hospital beds"))
    health_centre_bed: Count | None = about(Text("Health-centre beds"))
    market: Count | None = about(Text("Markets"))
    church: Count | None = about(Text("Churches"))
    mosque: Count | None = about(Text("Mosques"))


class _Day(Section):
    daily_production_m3: Positive = about(Text("Volume of the peak day"), "m3", default=...)
    pumping_hours_day: Hours = about(Text("Hours of inflow (24 by default)"), "h", default=24)


class _Wave(Section):
    celerity_m_s: Positive = about(Text("Wave speed"), "m/s", default=...)
    velocity_m_s: Positive = about(Text("Velocity of the water"), "m/s", default=...)
    static_head_m: Amount = about(Text("Static head"), "m", default=...)


class _Flow(Section):
    flow_l_s: Positive = about(Text("Flow"), "l/s", default=...)
    velocity_m_s: Positive = about(Text("Design velocity"), "m/s", default=...)


class _Path(Section):
    supply_pressure_mce: Number = about(Text("Pressure at the inlet"), "mCE", default=...)
    path_loss_m: Amount = about(Text("Losses from the inlet"), "mCE", default=...)
    height_m: Number = about(Text("Height of the tap"), "m", default=...)


@fields(_Users)
def needs(form: str, **values: Any) -> int:
    users = read(_Users, values)
    rows = tuple(
        Category.model_validate({"kind": kind, "count": n})
        for kind in CATEGORIES.labels
        if (n := getattr(users, kind))
    )
    return give(
        lambda _: answers.needs_and_peak(Demand(categories=rows or None), users.population_horizon), form
    )


@fields(_Day)
@fields(Source, ["pumping_start_h"])
@fields(Demand, ["hourly_pattern"])
@fields(Storage, ["depth_m"])
def tank(form: str, **values: Any) -> int:
    day, source = read(_Day, values), read(Source, values, ["pumping_start_h"], id="-")
    pattern, depth_m = (
        read(Demand, values, ["hourly_pattern"]).hourly_pattern,
        read(Storage, values, ["depth_m"], id="-").depth_m,
    )
    return give(
        lambda _: answers.tank(
            day.daily_production_m3, pattern, source.pumping_start_h, day.pumping_hours_day, depth_m
        ),
        form,
    )


@fields(Pump, _PUMP)
def pump(form: str, **values: Any) -> int:
    return give(lambda dinepa: answers.pump(read(Pump, values, _PUMP, id="-"), dinepa), form)


@fields(_Wave)
def surge(form: str, **values: Any) -> int:
    return give(lambda _: answers.surge(**dict(read(_Wave, values))), form)


@fields(Installation, _METHOD.split())
@fields(PipeSection, _SECTION.split())
@fields(Fixtures)
@fields(Fittings)
def flow(form: str, **values: Any) -> int:
    section = read(
        PipeSection,
        values,
        _SECTION.split(),
        id="-",
        fixtures=read(Fixtures, values),
        fittings=read(Fittings, values),
    )
    values["method"] = values["method"] or "nf_p41_204"
    installation = read(Installation, values, _METHOD.split(), id="-", material="other", sections=[section])
    return give(lambda dinepa: answers.probable_flow(installation, dinepa), form)


@fields(_Flow)
def diameter(form: str, **values: Any) -> int:
    return give(lambda _: answers.diameter(**dict(read(_Flow, values))), form)


@fields(_Path)
def pressure(form: str, **values: Any) -> int:
    return give(lambda _: answers.residual_pressure(**dict(read(_Path, values))), form)


@fields(HotWater, _PLANT.split())
def hot_water(form: str, **values: Any) -> int:
    return give(lambda _: answers.hot_water(read(HotWater, values, _PLANT.split())), form)


COMMANDS = [
    click.command(cls=Command, name=function.__name__.replace("_", "-"), about=summary)(
        options.output_format("text", "json")(function)
    )
    for function, summary in (
        (needs, Text("Needs by category, and the factors α × β.")),
        (tank, Text("Volume of a tank by its mass curve.")),
        (pump, Text("Economic diameter, head, power, NPSH and surge.")),
        (surge, Text("Surge for a given wave speed.")),
        (flow, Text("Probable flow and loss of an indoor section (NF by default).")),
        (diameter, Text("Bore for a flow and a velocity.")),
        (pressure, Text("Residual pressure at a tap.")),
        (hot_water, Text("Hot-water needs, power and primary circuit.")),
    )
]
