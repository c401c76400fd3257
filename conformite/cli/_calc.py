"""`conformite calc`: one question, with no study. Its options are the study's own fields."""

from collections.abc import Callable, Iterable
from typing import Any

import click
from pydantic import BaseModel

from conformite._errors import InputError, Problem
from conformite._text import Text, measure, unit_name
from conformite.cli import _options as options
from conformite.cli._bilingual import F, Group, Option, lang
from conformite.cli._output import emit, show
from conformite.documents._tree import Document
from conformite.documents._validation import ModelT, validate
from conformite.engine._pack import Pack
from conformite.facts import _answers, _catalogue
from conformite.study._demand import Demand
from conformite.study._fields import Positive, Section, about, choices_of, label, unit
from conformite.study._fire import Building, Zone
from conformite.study._indoor import Fixtures
from conformite.study._layout import Material
from conformite.study._project import Project

_NO_ANSWER = 3
_DEMAND = """population houses persons_per_household growth_percent growth_model horizon_years
consumption_l_person_day non_domestic_m3_day losses_percent peak_day_factor peak_hour_factor
service_hours_day"""
_BUILDING = "kind family erp_type height_m area_m2 scenery sprinklered"
_ZONE = "use storage_height_m frame_stability_min risk_category reception_24h fire_detection fire_team_24h"


class _Pipe(Section):
    flow_l_s: Positive = about("Débit", "Flow", "l/s", default=...)
    diameter_mm: Positive = about("Diamètre intérieur", "Inner diameter", "mm", default=...)
    length_m: Positive = about("Longueur (1 km par défaut)", "Length (1 km by default)", "m", default=1000)
    c: Positive | None = about("Coefficient de Hazen-Williams", "Hazen-Williams coefficient")
    k_mm: Positive | None = about(
        "Rugosité de Colebrook, sinon celle du §10.2", "Colebrook roughness, else that of §10.2", "mm"
    )


class _Run(Section):
    material: Material = about("Matériau", "Material", default=...)
    length_m: Positive | None = about("Longueur du tronçon", "Length of the section", "m")


def _flag(field: str) -> str:
    return "--" + field.replace("_", "-")


def _fields(model: type[BaseModel], names: Iterable[str] = ()) -> Callable[[F], F]:
    """An option for each field, which takes text as a study does."""

    def decorate(command: F) -> F:
        for name in reversed(list(names or model.model_fields)):
            about = label(model, name)
            if choices := choices_of(model, name):
                about = Text("{a} : {c}", "{a}: {c}", a=about, c=tuple(choices.words))
            elif symbol := unit(model, name):
                about = Text("{a} ({u})", "{a} ({u})", a=about, u=unit_name(symbol))
            command = click.option(_flag(name), name, cls=Option, about=about, metavar="...")(command)
        return command

    return decorate


def _read(model: type[ModelT], values: dict[str, Any], names: Iterable[str] = (), **fixed: Any) -> ModelT:
    data = {name: values[name] for name in names or model.model_fields if values[name] is not None}
    try:
        return validate(model, Document("", data | fixed))
    except InputError as error:
        raise InputError(*(Problem(p.message, field=_flag(p.field or "")) for p in error.problems)) from None


def _give(question: Callable[[Pack], _answers.Answer], form: str) -> int:
    try:
        answer = question(_catalogue.pack(_catalogue.DINEPA))
    except _answers.Unanswerable as error:
        problems = (
            Problem(Text("Il manque : {w}.", "Missing: {w}.", w=what), field=_flag(name))
            for name, what in error.labels.items()
        )
        raise InputError(*problems) from None
    if form == "json":
        emit(answer.model_dump_json(indent=1, context={"lang": lang()}))
    else:
        rows = [
            (step.label, measure(step.value, step.unit), step.working, f"§{step.section}")
            for step in answer.steps
        ]
        show(lambda screen: screen.table(rows, right=(1,), indent=0))
        if answer.note:
            emit(answer.note.render(lang()))
    return _NO_ANSWER if answer.note else 0


@click.group(
    cls=Group,
    about=Text("Répond à une seule question, sans étude.", "Answer a single question, with no study."),
)
def calc() -> None:
    pass


@calc.command("headloss", about=Text("Perte de charge d’une conduite (§10).", "Head loss in a pipe (§10)."))
@_fields(_Pipe)
@options.output_format("text", "json")
def headloss(form: str, **values: Any) -> int:
    pipe = _read(_Pipe, values)
    return _give(
        lambda pack: _answers.head_loss(
            pipe.flow_l_s, pipe.diameter_mm, pipe.length_m, pipe.c, pipe.k_mm, pack
        ),
        form,
    )


@calc.command(
    "storage", about=Text("Besoins, débit de pointe et stockage (§7).", "Needs, peak flow and storage (§7).")
)
@_fields(Project, ("zone", "supply"))
@_fields(Demand, _DEMAND.split())
@options.output_format("text", "json")
def storage(form: str, **values: Any) -> int:
    project, demand = (
        _read(Project, values, ("zone", "supply"), name="-"),
        _read(Demand, values, _DEMAND.split()),
    )
    return _give(lambda pack: _answers.storage(project.zone, project.supply, demand, pack), form)


@calc.command(
    "fire",
    about=Text(
        "Débit d’incendie d’un bâtiment (§9.2).\n\nUn site industriel compte ici une seule zone.",
        "Fire flow of one building (§9.2).\n\nAn industrial site has a single zone here.",
    ),
)
@_fields(Building, _BUILDING.split())
@_fields(Zone, _ZONE.split())
@options.output_format("text", "json")
def fire(form: str, **values: Any) -> int:
    zone = _read(Zone, values, ("area_m2", *_ZONE.split()))
    building = _read(Building, values, _BUILDING.split(), id="-", compartments=[{"id": "1", "zones": [zone]}])
    return _give(lambda pack: _answers.fire_flow(building, pack), form)


@calc.command(
    "indoor", about=Text("Taille d’un tronçon intérieur (§11).", "Size of an indoor section (§11).")
)
@_fields(_Run)
@_fields(Fixtures)
@options.output_format("text", "json")
def indoor(form: str, **values: Any) -> int:
    run, fixtures = _read(_Run, values), _read(Fixtures, values)
    return _give(lambda pack: _answers.indoor_size(run.material, fixtures, run.length_m, pack), form)
