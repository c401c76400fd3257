"""Facts of indoor installations and their sections."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from conformite.engine._pack import Pack
from conformite.engine._table import Table
from conformite.facts._indoor_sheets import basis_of, write_section
from conformite.indoor._methods import Method
from conformite.indoor._pressures import IndoorNorms, Worked, path_to, work_through
from conformite.recompute._fires import fire_solver
from conformite.recompute._norms import indoor_norms
from conformite.recompute._solved import Solved, model_needs
from conformite.result._indoor import InstallationResult, SectionResult
from conformite.result._rounding import rounded
from conformite.rulebook._vocabulary import fact_sheet, vocabulary
from conformite.study._cells import needs, stated
from conformite.study._fields import item
from conformite.study._indoor import Installation
from conformite.study._model import Study
from conformite.worksheet._cell import Cell, Entry, Need, Row, added, known
from conformite.worksheet._worksheet import Worksheet


@dataclass
class IndoorFacts:
    """By installation. Opt-in packs may write more on the sheets, before the tables are made."""

    installations: dict[str, InstallationResult] = field(default_factory=dict)
    worked: dict[str, dict[str, Worked]] = field(default_factory=dict)
    methods: dict[str, Method] = field(default_factory=dict)
    sheets: dict[str, Worksheet] = field(default_factory=dict)
    section_sheets: dict[str, dict[str, Worksheet]] = field(default_factory=dict)

    def sections(self) -> list[Worksheet]:
        return [sheet for sheets in self.section_sheets.values() for sheet in sheets.values()]

    def tables(self) -> dict[str, Table]:
        if not self.sheets:
            return dict.fromkeys(("installation", "section"), Table.unknown(*needs("installations")))
        return {
            "installation": Table.of_sheets(list(self.sheets.values())),
            "section": Table.of_sheets([*self.sections(), *self._undescribed()]),
        }

    def _undescribed(self) -> Iterator[Worksheet]:
        """An installation that serves no fixture stands as one section of which nothing is known."""
        for name, sheet in self.sheets.items():
            if lacks := sheet["only_tabled_fixtures"].needs:
                unknown = dict.fromkeys(vocabulary().kinds["section"].facts, Cell(needs=lacks))
                yield fact_sheet("section", name, {**unknown, "method": sheet["method"]})

    def results(self) -> dict[str, InstallationResult]:
        """With the taps that the mains cannot serve, where a pack has worked that out."""
        return {
            name: result.model_copy(
                update={
                    "boosted": tuple(
                        s
                        for s, own in self.section_sheets[name].items()
                        if own.cells.get("served_by_mains") == Cell(False)
                    )
                }
            )
            for name, result in self.installations.items()
        }


@dataclass(frozen=True)
class _Inlet:
    """The cells of the pressures at an installation's inlet, in bar."""

    flowing: Cell
    static: Cell
    mce_per_bar: float


def indoor_facts(
    study: Study, solved: Solved | None, pack: Pack, declared_loss_m: Mapping[str, float]
) -> IndoorFacts:
    """`declared_loss_m` holds the losses from the inlet that the study declares, by section."""
    if not study.installations:
        return IndoorFacts()
    facts, norms = IndoorFacts(), indoor_norms(pack)
    for installation in sorted(study.installations, key=lambda installation: installation.id):
        name, worked, method = installation.id, work_through(installation, norms), norms.method(installation)
        inlet = _inlet(installation, worked, solved, pack)
        rows = {
            section: _section_row(installation, own, worked, inlet, norms) for section, own in worked.items()
        }
        supply_mce = inlet.flowing.scaled(inlet.mce_per_bar)
        sheets = {section: fact_sheet("section", f"{name}/{section}", row) for section, row in rows.items()}
        for section, sheet in sheets.items():
            write_section(
                sheet,
                worked[section],
                installation,
                method,
                supply_mce,
                declared_loss_m.get(f"{name}/{section}"),
            )
        row = _installation_row(installation, worked, norms) | {"supply_pressure_mce": supply_mce}
        facts.sheets[name], facts.section_sheets[name] = fact_sheet("installation", name, row), sheets
        facts.worked[name], facts.methods[name] = worked, method
        facts.installations[name] = _result(installation, worked, sheets, inlet, pack)
    return facts


def _inlet(
    installation: Installation, worked: dict[str, Worked], solved: Solved | None, pack: Pack
) -> _Inlet:
    """From a node, the flowing pressure is the peak's, with at least the installation's flow drawn."""
    per_bar = pack.parameters("pressure.pipe-rating")["mce_per_bar"]
    if installation.supply_node is None:
        flowing = stated(
            installation.supply_pressure_bar, item("installations", installation.id) + ".supply_pressure_bar"
        )
        return _Inlet(
            flowing,
            flowing if installation.static_pressure_bar is None else Cell(installation.static_pressure_bar),
            per_bar,
        )
    unknown = Cell(needs=model_needs(solved))
    if solved is None or solved.analysis is None:
        return _Inlet(unknown, unknown, per_bar)
    nodes, analysis = solved.plan.network.nodes, solved.analysis
    node = nodes.index[installation.supply_node]
    own_l_s = max((section.flow_l_s for section in worked.values()), default=0.0)
    with fire_solver(solved) as solver:
        draw = solver.draw([node], max(0.0, own_l_s - analysis.peak.network.demand_l_s(0)[node]))
    static_bar = rounded(float(analysis.static.head_m[node] - nodes.elevation_m[node]) / per_bar, 9)
    static = unknown if static_bar is None else Cell(static_bar, solved.flaw_needs)
    return _Inlet(solved.peak_cell(draw.residual_mce / per_bar) if draw else unknown, static, per_bar)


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


def _section_row(
    installation: Installation, own: Worked, worked: dict[str, Worked], inlet: _Inlet, norms: IndoorNorms
) -> Row:
    def lacks(*fields: str) -> tuple[Need, ...]:
        return needs(*(f"{item('installations', installation.id)}.{field}" for field in fields))

    def at_least(value: Entry, undescribed: tuple[str, ...]) -> Cell:
        """A value that can only grow with the fixtures of the dead ends that list none."""
        return Cell.of(value).lacking(lacks(*(item("sections", name) + ".fixtures" for name in undescribed)))

    section, served, size = own.section, own.served, own.size
    no_size, limit_m = Cell(needs=lacks(*own.size_lacks)), size.length_limit_m(served.units) if size else None
    taps = {name: count for name, count in section.fixtures or () if count}
    lifted = known(-own.rise_m / inlet.mce_per_bar, unless=lacks(*own.rise_lacks))
    lost = known(-own.loss_m / inlet.mce_per_bar, unless=lacks(*own.loss_lacks))
    blank_end = section.id in served.undescribed
    return {
        "method": installation.method,
        "tabled": Cell(needs=lacks("material"))
        if own.material is None
        else own.material in norms.tables.sizes,
        "sized_by_tables": installation.method == "load_units"
        and own.material in (None, *norms.tables.sizes),
        "has_taps": Cell(needs=lacks(item("sections", section.id) + ".fixtures"))
        if blank_end
        else bool(taps or section.other_flow_l_s),
        "outdoor_taps_only": bool(taps)
        and not section.other_flow_l_s
        and taps.keys() <= set(norms.tables.outdoor_fixtures),
        "single_fixture": served.count + served.others == 1 and (bool(taps) or bool(section.other_flow_l_s)),
        "load_units": at_least(float(served.units), served.undescribed),
        "largest_units": at_least(float(served.largest_units), served.undescribed),
        "size_load_units": size.loads[-1].units if size else no_size,
        "size_limits_fixtures": size.highest is not None if size else no_size,
        "size_highest_units": size.highest if size else no_size,
        "size_limits_length": limit_m is not None if size else no_size,
        "size_length_m": limit_m if size else no_size,
        "run_length_m": at_least(known(own.run_m, unless=lacks(*own.run_lacks)), served.undescribed),
        "smallest_size_mm": own.smallest.size_mm if own.smallest else None,
        "velocity_m_s": no_size
        if own.velocity_m_s is None
        else at_least(own.velocity_m_s, served.undescribed),
        "static_pressure_bar": added(inlet.static, lifted),
        "flow_pressure_bar": at_least(
            added(inlet.flowing, lifted, lost), next(iter(worked.values())).served.undescribed
        ),
        "height_m": lifted.scaled(-inlet.mce_per_bar),
        "path_loss_m": at_least(
            lost.scaled(-inlet.mce_per_bar), next(iter(worked.values())).served.undescribed
        ),
        "rise_bar": lifted.scaled(-1).number,
        "friction_bar": lost.scaled(-1).number,
    }


def _result(
    installation: Installation,
    worked: dict[str, Worked],
    rows: dict[str, Worksheet],
    inlet: _Inlet,
    pack: Pack,
) -> InstallationResult:
    limits = pack.parameters("indoor.flow-pressure")
    taps = [own for name, own in worked.items() if rows[name]["has_taps"].value is True]
    complete = bool(taps) and not any(own.rise_lacks or own.loss_lacks for own in taps)
    worst = (
        max(taps, key=lambda own: (round(own.rise_m + own.loss_m, 6), own.section.id)) if complete else None
    )
    return InstallationResult(
        method=installation.method,
        supply_node=installation.supply_node,
        supply_pressure_bar=rounded(inlet.flowing.number),
        static_pressure_bar=rounded(inlet.static.number),
        required_supply_bar=rounded((worst.rise_m + worst.loss_m) / inlet.mce_per_bar + limits["minimum_bar"])
        if worst
        else None,
        worst_path=tuple(own.section.id for own in path_to(worst.section.id, worked)) if worst else (),
        basis=basis_of(installation, limits),
        sections={name: _section_result(own, rows[name]) for name, own in worked.items()},
    )


def _section_result(own: Worked, row: Worksheet) -> SectionResult:
    section = own.section
    return SectionResult(
        upstream=section.upstream,
        material=own.material,
        size_mm=section.size_mm,
        length_m=section.length_m,
        rise_m=section.rise_m,
        taps=sum(count for _, count in section.fixtures or ()) + bool(section.other_flow_l_s),
        load_units=own.served.units,
        largest_fixture_units=own.served.largest_units,
        smallest_size_mm=own.smallest.size_mm if own.smallest else None,
        fixtures=own.served.count + own.served.others,
        gross_flow_l_s=round(own.served.total_l_s + own.served.other_l_s, 4),
        bore_mm=own.bore_mm,
        flow_l_s=round(own.flow_l_s, 4),
        velocity_m_s=rounded(own.velocity_m_s),
        head_loss_m=rounded(own.own_loss_m),
        static_pressure_bar=rounded(row["static_pressure_bar"].number),
        flow_pressure_bar=rounded(row["flow_pressure_bar"].number),
    )
