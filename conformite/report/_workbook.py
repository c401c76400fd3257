"""A whole result as a workbook: by rule, by finding, by zone, by node and by pipe."""

from collections.abc import Iterator, Mapping

from pydantic import BaseModel

from conformite._result import Result
from conformite._step import Step
from conformite.engine._wording import SIGNS
from conformite.report import _balance as balance
from conformite.report import _wording as wording
from conformite.report._spreadsheet import Page, spreadsheet
from conformite.study._layout import ROLES
from conformite.text import Lang, Text, unit_name

_RULE, _STATUS, _ELEMENT = Text("Règle", "Rule"), Text("État", "Status"), Text("Élément", "Element")
_VALUE, _UNIT, _QUANTITY = Text("Valeur", "Value"), Text("Unité", "Unit"), Text("Grandeur", "Quantity")
_KINDS = {
    "junction": Text("nœud", "junction"),
    "reservoir": Text("bâche", "reservoir"),
    "tank": Text("réservoir", "tank"),
    "pipe": Text("conduite", "pipe"),
    "pump": Text("pompe", "pump"),
}
_TITLES = {
    "kind": Text("Type", "Kind"),
    "elevation_m": Text("Altitude (m)", "Elevation (m)"),
    "delivery": Text("Point de livraison", "Delivery point"),
    "peak_demand_l_s": Text("Demande en pointe (l/s)", "Peak demand (l/s)"),
    "submitted_pressure_mce": Text("Pression du modèle soumis (mCE)", "Pressure as submitted (mCE)"),
    "peak_pressure_mce": Text("Pression en pointe (mCE)", "Peak pressure (mCE)"),
    "static_pressure_mce": Text("Pression statique (mCE)", "Static pressure (mCE)"),
    "start": Text("Début", "Start"),
    "end": Text("Fin", "End"),
    "role": Text("Rôle", "Role"),
    "length_m": Text("Longueur (m)", "Length (m)"),
    "diameter_mm": Text("Diamètre intérieur (mm)", "Bore (mm)"),
    "peak_flow_l_s": Text("Débit en pointe (l/s)", "Peak flow (l/s)"),
    "peak_velocity_m_s": Text("Vitesse en pointe (m/s)", "Peak velocity (m/s)"),
    "highest_flow_l_s": Text("Plus fort débit soumis (l/s)", "Highest submitted flow (l/s)"),
    "residual_pressure_mce": Text("Pression résiduelle (mCE)", "Residual pressure (mCE)"),
    "available_flow_l_s": Text("Débit disponible (l/s)", "Available flow (l/s)"),
    "next_hydrant": Text("Hydrant suivant", "Next hydrant"),
    "next_distance_m": Text("Distance (m)", "Distance (m)"),
    "required_flow_m3_h": Text("Débit requis (m³/h)", "Required flow (m³/h)"),
    "available_flow_m3_h": Text("Débit disponible (m³/h)", "Available flow (m³/h)"),
    "case_by_case": Text("Au cas par cas", "Case by case"),
    "upstream": Text("Amont", "Upstream"),
    "size_mm": Text("Taille", "Size"),
    "load_units": Text("Charge (LU)", "Load (LU)"),
    "smallest_size_mm": Text("Taille minimale", "Smallest size"),
    "fixtures": Text("Appareils", "Fixtures"),
    "gross_flow_l_s": Text("Débit brut (l/s)", "Gross flow (l/s)"),
    "bore_mm": Text("Diamètre intérieur (mm)", "Bore (mm)"),
    "flow_l_s": Text("Débit (l/s)", "Flow (l/s)"),
    "velocity_m_s": Text("Vitesse (m/s)", "Velocity (m/s)"),
    "head_loss_m": Text("Perte de charge (m)", "Head loss (m)"),
    "static_pressure_bar": Text("Pression statique (bar)", "Static pressure (bar)"),
    "flow_pressure_bar": Text("Pression d’écoulement (bar)", "Flow pressure (bar)"),
}


def result_workbook(result: Result, lang: Lang) -> bytes:
    sections = {
        f"{name}/{part}": s for name, i in result.installations.items() for part, s in i.sections.items()
    }
    hydraulics = result.hydraulics
    pages = [
        Page(Text("Synthèse", "Summary"), [(Text("Rubrique", "Item"), 34), (_VALUE, 110)], _summary(result)),
        _rules(result),
        _findings(result),
        _balance(result),
        Page(
            Text("Données à fournir", "Data needed"),
            [
                (Text("Donnée", "Data"), 55),
                (Text("Champ", "Field"), 48),
                (Text("Bloque le verdict", "Blocks the verdict"), 12),
                (_RULE, 50),
            ],
            ((need.label, need.field, need.blocking, need.rules) for need in result.needed),
        ),
        _steps(result),
        Page(
            Text("Annoncé et recalculé", "Declared figures"),
            [
                (_QUANTITY, 42),
                (_ELEMENT, 20),
                (Text("Annoncé", "Declared"), 12),
                (Text("Recalculé", "Recomputed"), 12),
                (_UNIT, 10),
                (Text("Calcul", "Working"), 70),
            ],
            (
                (e.label, e.element, e.declared, e.recomputed, unit_name(e.unit or ""), e.working)
                for e in result.audit
            ),
        ),
        _elements(Text("Nœuds", "Nodes"), hydraulics.nodes if hydraulics else {}),
        _elements(Text("Conduites", "Pipes"), hydraulics.links if hydraulics else {}),
        _elements(Text("Hydrants", "Hydrants"), result.hydrants),
        _elements(Text("Bâtiments", "Buildings"), result.buildings),
        _elements(Text("Tronçons intérieurs", "Indoor sections"), sections),
    ]
    return spreadsheet(pages, lang)


def _summary(result: Result) -> Iterator[tuple[object, object]]:
    yield Text("Projet", "Project"), result.project.name
    yield Text("Référence", "Reference"), result.project.reference
    yield "Verdict", wording.VERDICTS[result.verdict]
    yield None, wording.meaning(result)
    for low in result.low_assumptions:
        yield (
            Text("Hypothèse inférieure au fascicule", "Assumption below the fascicule’s"),
            wording.assumption(low),
        )
    yield Text("Périmètre", "Scope"), wording.scope(result)
    yield "Zone", wording.zone(result)
    yield "Date", result.date
    yield from ((wording.STATUSES[status], count) for status, count in wording.counts(result).items())
    adjustments = result.hydraulics.adjustments if result.hydraulics else ()
    yield from ((Text("Base du calcul", "Basis"), adjustment.message) for adjustment in adjustments)
    for use in result.derogations:
        said = (wording.STATUSES["waived"],) * use.used + tuple(refusal.message for refusal in use.refusals)
        yield use.derogation.number, (use.derogation.rule, wording.covered(use.derogation), *said)
    yield from ((Text("Remarque", "Note"), note) for note in result.notes)
    yield from ((pack.name, f"SHA-256 {pack.sha256}") for pack in result.provenance.packs)
    yield from ((file.name, f"SHA-256 {file.sha256}") for file in result.provenance.inputs)
    yield (
        None,
        Text(
            "Copie de travail, non signée. Elle ne vaut pas approbation.",
            "An unsigned working copy. It is not an approval.",
        ),
    )


def _rules(result: Result) -> Page:
    columns: list[tuple[Text | str, int]] = [
        (_RULE, 32),
        (Text("Titre", "Title"), 42),
        ("§", 16),
        (Text("Niveau", "Level"), 14),
        (_STATUS, 20),
        (Text("Éléments jugés", "Elements judged"), 10),
        (Text("Constats", "Findings"), 10),
        (Text("Sur déclaration", "As declared"), 12),
        (Text("Énoncé", "Statement"), 90),
        (Text("Motif", "Reason"), 50),
        (Text("Avec des données déclarées", "With declared data"), 12),
    ]
    rows = (
        (
            r.id,
            r.title,
            wording.sections(r),
            wording.LEVELS[r.level],
            wording.STATUSES[r.status],
            r.checked,
            len(r.findings),
            r.declared_only,
            r.requirement,
            r.reason,
            r.declared,
        )
        for r in result.rules
    )
    return Page(Text("Règles", "Rules"), columns, rows)


def _findings(result: Result) -> Page:
    columns: list[tuple[Text | str, int]] = [
        (_RULE, 32),
        (_STATUS, 20),
        (_ELEMENT, 16),
        (_QUANTITY, 30),
        (_VALUE, 12),
        ("", 4),
        (Text("Limite", "Limit"), 12),
        (_UNIT, 10),
        (Text("Correction", "What would mend it"), 90),
        (Text("Champs manquants", "Missing fields"), 40),
        (Text("Nature de la limite", "Kind of limit"), 14),
    ]
    rows = (
        (
            rule.id,
            wording.STATUSES[f.status],
            f.element,
            f.label,
            f.value,
            SIGNS.get(f.comparison or ""),
            f.limit,
            unit_name(f.unit) if f.unit else None,
            f.advice or (rule.remedy if f.fact else None),
            f.missing,
            wording.limit_kind(f) if f.fact else None,
        )
        for rule in result.rules
        for f in rule.findings
    )
    return Page(Text("Constats", "Findings"), columns, rows)


def _balance(result: Result) -> Page:
    columns: list[tuple[Text | str, int]] = [
        ("Zone", 24),
        (_QUANTITY, 24),
        (_VALUE, 14),
        (Text("Besoin", "Needed"), 14),
        (_UNIT, 10),
        (_STATUS, 20),
        (Text("Provisoire", "Provisional"), 12),
    ]
    rows = (
        (
            row.zone.id,
            cell.title,
            cell.blank if cell.value is None else cell.value,
            cell.needed,
            unit_name(cell.unit),
            wording.STATUSES[cell.status] if cell.status else None,
            cell.provisional,
        )
        for row in balance.rows(result)
        for cell in row.cells
    )
    return Page(balance.TITLE, columns, rows)


def _steps(result: Result) -> Page:
    steps: list[tuple[str | None, Step]] = [(None, step) for step in result.steps] + [
        (n, s) for n, b in result.buildings.items() for s in b.steps
    ]
    steps += [
        (calculation.element, step) for calculation in result.calculations for step in calculation.steps
    ]
    return Page(
        Text("Calculs", "Calculations"),
        [
            (_QUANTITY, 42),
            (_ELEMENT, 16),
            ("§", 10),
            (Text("Calcul", "Working"), 70),
            (_VALUE, 14),
            (_UNIT, 12),
        ],
        (
            (s.label, name, s.section, s.working, round(s.value, 4), unit_name(s.unit or ""))
            for name, s in steps
        ),
    )


def _elements(name: Text, elements: Mapping[str, BaseModel]) -> Page:
    keys = [key for key, _ in next(iter(elements.values()), ()) if key in _TITLES]

    def cell(key: str, value: object) -> object:
        if key == "role" and isinstance(value, str):
            return ROLES.label(value)
        return _KINDS.get(str(value), value) if key == "kind" else value

    rows = (
        (element, *(cell(key, getattr(values, key)) for key in keys)) for element, values in elements.items()
    )
    return Page(name, [(_ELEMENT, 18), *((_TITLES[key], 15) for key in keys)], rows)
