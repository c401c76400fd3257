"""All the facts of a submission."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from conformite.documents._tree import Location
from conformite.engine._pack import Pack
from conformite.engine._table import Table
from conformite.facts._buildings import building_table
from conformite.facts._hydrants import hydrant_table
from conformite.facts._installations import indoor_tables, installation_facts
from conformite.facts._sources import source_table
from conformite.facts._study import supply_facts
from conformite.facts._study_fire import fire_facts
from conformite.facts._study_network import network_facts
from conformite.facts._tables import network_tables
from conformite.facts._water_points import water_point_table
from conformite.facts._works import work_table
from conformite.facts._zones import zone_table
from conformite.methods._apply import apply_methods
from conformite.methods._audit import audit_table, claim_faults, claims, compare_claims
from conformite.methods._consistency import consistency
from conformite.pipeline._fire_map import fire_survey
from conformite.pipeline._fire_result import building_results, hydrant_results
from conformite.pipeline._hydraulic_result import hydraulic_result
from conformite.pipeline._indoor_result import installation_result
from conformite.pipeline._notes import study_notes
from conformite.pipeline._scheme_result import scheme_result
from conformite.recompute._faults import family_faults, size_faults
from conformite.recompute._fire_defence import fire_defence
from conformite.recompute._norms import indoor_norms
from conformite.recompute._plan import Doubt
from conformite.recompute._recompute import recompute
from conformite.recompute._solved import Solved
from conformite.result._figures import Calculation, Compared
from conformite.result._fire import BuildingResult, FireSurvey, HydrantResult
from conformite.result._hydraulics import Hydraulics
from conformite.result._indoor import InstallationResult
from conformite.result._scheme import SchemeResult
from conformite.rulebook._vocabulary import WHOLE, ZONE, fact_sheet
from conformite.sizing._mass_curve import MassCurve
from conformite.study._model import MainFigures
from conformite.study._submission import Submission
from conformite.text import Text
from conformite.worksheet._cell import Cell
from conformite.worksheet._step import Step
from conformite.worksheet._worksheet import Worksheet


@dataclass(frozen=True)
class Facts:
    """`tables` are for the rules, `solved` and `fires` for a proposal; the rest goes into the result."""

    tables: dict[str, Table]
    solved: Solved | None
    fires: Sequence[dict[int, float]]
    quantities: dict[str, int | float | None]
    steps: tuple[Step, ...]
    calculations: tuple[Calculation, ...]
    mass_curve: MassCurve | None
    audit: tuple[Compared, ...]
    scheme: SchemeResult | None
    hydraulics: Hydraulics | None
    fire_map: FireSurvey | None
    hydrants: dict[str, HydrantResult]
    buildings: dict[str, BuildingResult]
    installations: dict[str, InstallationResult]
    notes: tuple[Text, ...]


def gather(submission: Submission, packs: Sequence[Pack], doubt: Doubt | None = None) -> Facts:
    """`packs` has DINEPA's first. With a `doubt`, it is read the other way."""
    study, document, pack = submission.study, submission.document, packs[0]
    if study.installations:
        _stop_at(size_faults(study, indoor_norms(pack).tables), submission)
    if study.fire:
        _stop_at(family_faults(study.fire, pack), submission)
    done, declared = recompute(submission, pack, doubt), claims(study)
    supply, sheet, solved = done.supply, done.sheet, done.solved
    fire = fire_defence(study, done, pack)
    losses = {str(c.element): c.value for c in declared if (c.kind, c.figure) == ("section", "path_loss_m")}
    indoor = installation_facts(study, solved, pack, losses)
    cells = (
        supply_facts(study, supply, sheet, solved, pack)
        | network_facts(study, supply, solved)
        | fire_facts(fire)
    )
    whole = fact_sheet(WHOLE, None, cells)
    tables = network_tables(solved, fire.fires, pack, wanted=study.needs_model()) | {
        "hydrant": hydrant_table(fire, solved),
        "building": building_table(fire, solved, pack),
        "water_point": water_point_table(fire),
    }
    methods = apply_methods(study, supply, solved, whole, tables, indoor, {p.manifest.name: p for p in packs})
    for kind, columns in methods.columns.items():
        tables[kind] = replace(tables[kind], columns={**tables[kind].columns, **columns})
    tables |= {
        WHOLE: Table.of_sheets([whole]),
        "source": source_table(study, solved, pack),
        ZONE: zone_table(whole.cells, solved),
        "work": work_table(study, solved),
        **indoor_tables(indoor.values()),
        **methods.tables,
    }
    _stop_at(claim_faults(declared, tables), submission)
    sheets = {
        (s.kind, s.element): s
        for s in (
            *methods.sheets,
            *(s for own in indoor.values() for s in (own.sheet, *own.sections.values())),
        )
    }
    compared = [
        *compare_claims(declared, tables, sheets, sheet.steps()),
        *((entry, Cell(entry.recomputed)) for entry in consistency(study, solved, indoor)),
    ]
    hydraulics = None
    if solved and solved.analysis:
        fire_check = fire.fires.solver.residuals if fire.fires else None
        hydraulics = hydraulic_result(solved, solved.analysis, fire_check, pack)
    return Facts(
        tables=tables | {"figure": audit_table(compared)},
        solved=solved,
        fires=fire.fires.lit if fire.fires else (),
        quantities=_quantities(sheet, whole),
        steps=tuple(step for step in sheet.steps() if study.demand or step.name == "source_yield_m3"),
        calculations=tuple(methods.calculations),
        mass_curve=methods.mass_curve,
        audit=tuple(entry for entry, _ in compared),
        scheme=scheme_result(solved.plan.scheme, solved.balance, tables[ZONE])
        if solved and solved.readable
        else None,
        hydraulics=hydraulics,
        fire_map=fire_survey(solved, fire.stated.hydrants or (), pack) if solved and fire.fires else None,
        hydrants=hydrant_results(fire) if solved and solved.readable else {},
        buildings=building_results(fire),
        installations={name: installation_result(own, pack) for name, own in indoor.items()},
        notes=(*(document.notes if document else ()), *study_notes(study, supply, solved)),
    )


def _stop_at(faults: Iterable[tuple[Location, Text]], submission: Submission) -> None:
    if submission.document:
        submission.document.stop_at(faults)


def _quantities(sheet: Worksheet, whole: Worksheet) -> dict[str, int | float | None]:
    cells = {name: sheet[name] for name in (*MainFigures.model_fields, "source_yield_m3")}
    cells |= {name: whole[name] for name in ("storage_m3", "network_length_km", "model_peak_flow_l_s")}
    return {
        name: None if cell.number is None else round(cell.number, None if name == "population_horizon" else 4)
        for name, cell in cells.items()
    }
