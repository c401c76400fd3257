"""`conformite calc`: one question, with no study. Its options are the study's own fields."""

from typing import Any

import click

from conformite import calc as answers
from conformite.cli import _options as options
from conformite.cli._calc_methods import COMMANDS
from conformite.cli._click import Group
from conformite.cli._questions import fields, give, read
from conformite.study import Building, Demand, Fixtures, Material, Positive, Project, Section, Zone, about
from conformite.text import Text

_DEMAND = """population houses persons_per_household growth_percent growth_model horizon_years
consumption_l_person_day non_domestic_m3_day losses_percent peak_day_factor peak_hour_factor
service_hours_day"""
_BUILDING = "kind family erp_type height_m area_m2 scenery sprinklered"
_ZONE = "use storage_height_m frame_stability_min risk_category reception_24h fire_detection fire_team_24h"


class _Pipe(Section):
    flow_l_s: Positive = about(Text("Flow"), "l/s", default=...)
    diameter_mm: Positive = about(Text("Inner diameter"), "mm", default=...)
    length_m: Positive = about(Text("Length (1 km by default)"), "m", default=1000)
    c: Positive | None = about(Text("Hazen-Williams coefficient"))
    k_mm: Positive | None = about(Text("Colebrook roughness, else that of §10.2"), "mm")


class _Run(Section):
    material: Material = about(Text("Material"), default=...)
    length_m: Positive | None = about(Text("Length of the section"), "m")


@click.group(cls=Group, commands=COMMANDS, about=Text("Answer a single question, with no study."))
def calc() -> None:
    pass


@calc.command("headloss", about=Text("Head loss in a pipe (§10)."))
@fields(_Pipe)
@options.output_format("text", "json")
def headloss(form: str, **values: Any) -> int:
    pipe = read(_Pipe, values)
    return give(
        lambda pack: answers.head_loss(
            pipe.flow_l_s, pipe.diameter_mm, pipe.length_m, pipe.c, pipe.k_mm, pack
        ),
        form,
    )


@calc.command("storage", about=Text("Needs, peak flow and storage (§7)."))
@fields(Project, ("zone", "supply"))
@fields(Demand, _DEMAND.split())
@options.output_format("text", "json")
def storage(form: str, **values: Any) -> int:
    project, demand = (
        read(Project, values, ("zone", "supply"), name="-"),
        read(Demand, values, _DEMAND.split()),
    )
    return give(lambda pack: answers.storage(project.zone, project.supply, demand, pack), form)


@calc.command(
    "fire", about=Text("Fire flow of one building (§9.2).\n\nAn industrial site has a single zone here.")
)
@fields(Building, _BUILDING.split())
@fields(Zone, _ZONE.split())
@options.output_format("text", "json")
def fire(form: str, **values: Any) -> int:
    zone = read(Zone, values, ("area_m2", *_ZONE.split()))
    building = read(Building, values, _BUILDING.split(), id="-", compartments=[{"id": "1", "zones": [zone]}])
    return give(lambda pack: answers.fire_flow(building, pack), form)


@calc.command("indoor", about=Text("Size of an indoor section (§11)."))
@fields(_Run)
@fields(Fixtures)
@options.output_format("text", "json")
def indoor(form: str, **values: Any) -> int:
    run, fixtures = read(_Run, values), read(Fixtures, values)
    return give(lambda pack: answers.indoor_size(run.material, fixtures, run.length_m, pack), form)
