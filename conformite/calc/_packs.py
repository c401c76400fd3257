"""Single questions for the opt-in packs' methods, answered by the worksheets of a check."""

from conformite._errors import InputError, Problem
from conformite._units import HOURS_PER_DAY
from conformite.calc._answer import Answer, Unanswerable, answer
from conformite.engine import Pack
from conformite.facts import write_flow, write_loss, write_pressure
from conformite.indoor import work_through
from conformite.methods import (
    HOT_WATER,
    PRACTICE,
    plant_sheet,
    write_categories,
    write_diameter,
    write_mass_curve,
    write_peak_factors,
    write_pump,
    write_surge,
    write_tank,
)
from conformite.recompute import indoor_norms
from conformite.rulebook import WHOLE, fact_sheet, find_pack
from conformite.study import Demand, HotWater, Installation, Pump, stated
from conformite.text import Text
from conformite.worksheet import Cell, Worksheet


def _answer(*sheets: Worksheet, wanted: str = "demand.population") -> Answer:
    """Every step that the inputs allow. With none, the first input that is `wanted` is asked for."""
    steps = [step for sheet in sheets for step in sheet.steps()]
    if not steps:
        raise Unanswerable(wanted)
    return answer(*steps)


def needs_and_peak(demand: Demand, population: int | None) -> Answer:
    sheet = fact_sheet(WHOLE, None, {"population_horizon": population})
    write_categories(sheet, demand, find_pack(PRACTICE))
    write_peak_factors(sheet, find_pack(PRACTICE))
    return _answer(sheet, wanted="declared.population_horizon")


def tank(
    day_m3: float,
    pattern: tuple[float, ...] | None,
    start_h: float | None,
    hours: float,
    depth_m: float | None,
) -> Answer:
    whole = fact_sheet(WHOLE)
    start = Cell(0.0) if hours == HOURS_PER_DAY else stated(start_h, "sources[].pumping_start_h")
    write_mass_curve(whole, Cell(day_m3), pattern, start, Cell(hours), find_pack(PRACTICE))
    own = fact_sheet("tank", None, {"volume_m3": whole["mass_curve_volume_m3"], "depth_m": depth_m})
    write_tank(own)
    return _answer(whole, own, wanted="sources[].pumping_start_h")


def pump(given: Pump, dinepa: Pack) -> Answer:
    sheet = fact_sheet("pump")
    write_pump(sheet, given, find_pack(PRACTICE), dinepa)
    return _answer(sheet, wanted="pumps[].flow_l_s")


def surge(**cells: float) -> Answer:
    sheet = fact_sheet("pump", None, cells)
    write_surge(sheet)
    return _answer(sheet)


def probable_flow(installation: Installation, dinepa: Pack) -> Answer:
    norms, sheet = indoor_norms(dinepa), fact_sheet("section")
    (own,) = work_through(installation, norms).values()
    if not own.flow_l_s:
        raise InputError(Problem(Text("Give at least one fixture."), field="--washbasin"))
    write_flow(sheet, own.served, norms.method(installation))
    write_diameter(sheet, installation.design_velocity_m_s)
    write_loss(sheet, own, installation)
    return _answer(sheet)


def diameter(flow_l_s: float, velocity_m_s: float) -> Answer:
    sheet = fact_sheet("section", None, {"flow_l_s": flow_l_s})
    write_diameter(sheet, velocity_m_s)
    return _answer(sheet)


def residual_pressure(supply_pressure_mce: float, **cells: float) -> Answer:
    sheet = fact_sheet("section", None, cells)
    write_pressure(sheet, Cell(supply_pressure_mce))
    return _answer(sheet)


def hot_water(plant: HotWater) -> Answer:
    return _answer(plant_sheet(plant, None, find_pack(HOT_WATER)), wanted="hot_water.occupants")
