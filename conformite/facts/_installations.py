"""Facts of indoor installations."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from conformite.engine import Pack, Table
from conformite.facts._sections import section_sheet
from conformite.indoor import IndoorNorms, Method, Worked, work_through
from conformite.recompute import Inlet, Solved, indoor_norms, inlet_pressures
from conformite.rulebook import fact_sheet, load_vocabulary
from conformite.study import Installation, Study, item, needs
from conformite.worksheet import Cell, Row, Worksheet, known


@dataclass(frozen=True)
class InstallationFacts:
    """Opt-in packs may write more on its sheets, before the tables are made."""

    installation: Installation
    worked: dict[str, Worked]
    method: Method
    inlet: Inlet
    sheet: Worksheet
    sections: dict[str, Worksheet]


def installation_facts(
    study: Study, solved: Solved | None, pack: Pack, declared_loss_m: Mapping[str, float]
) -> dict[str, InstallationFacts]:
    """`declared_loss_m` holds the losses from the inlet that the study declares, by section."""
    if not study.installations:
        return {}
    found, norms = {}, indoor_norms(pack)
    for installation in sorted(study.installations, key=lambda installation: installation.id):
        name, worked, method = installation.id, work_through(installation, norms), norms.method(installation)
        inlet = inlet_pressures(installation, worked, solved, pack)
        sections = {
            key: section_sheet(
                installation, own, worked, inlet, norms, method, declared_loss_m.get(f"{name}/{key}")
            )
            for key, own in worked.items()
        }
        sheet = fact_sheet("installation", name, _installation_row(installation, worked, norms))
        sheet["supply_pressure_mce"] = inlet.flowing_mce
        found[name] = InstallationFacts(installation, worked, method, inlet, sheet, sections)
    return found


def indoor_tables(indoor: Collection[InstallationFacts]) -> dict[str, Table]:
    if not indoor:
        return dict.fromkeys(("installation", "section"), Table.unknown(*needs("installations")))
    sections = [sheet for own in indoor for sheet in own.sections.values()]
    # An installation that serves no fixture stands as one section of which nothing is known.
    for own in indoor:
        if lacks := own.sheet["only_tabled_fixtures"].needs:
            unknown = dict.fromkeys(load_vocabulary().kinds["section"].facts, Cell(needs=lacks))
            sections.append(
                fact_sheet("section", own.installation.id, unknown | {"method": own.sheet["method"]})
            )
    return {
        "installation": Table.of_sheets([own.sheet for own in indoor]),
        "section": Table.of_sheets(sections),
    }


def _installation_row(installation: Installation, worked: dict[str, Worked], norms: IndoorNorms) -> Row:
    at = item("installations", installation.id)
    materials = {section.material for section in worked.values()} or {installation.material}
    no_material = needs(f"{at}.material") if None in materials else ()
    served = next(iter(worked.values())).served if worked else None
    empty = needs(f"{at}.sections[].fixtures") if not served or not (served.count or served.other_l_s) else ()
    return {
        "method": installation.method,
        "only_tabled_fixtures": known(not (served and served.other_l_s), unless=empty),
        "all_at_once": bool(installation.collective),
        "longest_use_min": max(
            (section.section.longest_use_min or 0.0 for section in worked.values()), default=0.0
        ),
        "tabled_material": known(materials <= norms.tables.sizes.keys(), unless=no_material),
        "galvanised": "galvanised_steel" in materials or known(False, unless=no_material),
    }
