"""Facts of pipes."""

from dataclasses import replace
from typing import Any

import numpy as np

from conformite._text import Text
from conformite.engine._pack import Pack
from conformite.engine._table import Column, Need, Table
from conformite.facts._cells import SOUND_MODEL, holds, needs
from conformite.facts._plan import Plan
from conformite.facts._solved import Solved, c_ranges
from conformite.hydraulics._analysis import Analysis
from conformite.hydraulics._headloss import NO_FLOW_L_S, velocity_m_s
from conformite.study._catalogue import trade_pipes
from conformite.study._network import Floats, Mask

_LAWS = {"H-W": "hazen_williams", "D-W": "darcy_weisbach", "C-M": "chezy_manning"}
_FLOWING = Need(
    "network.file",
    Text(
        "Modèle où l’adduction débite, calculé avec précision",
        "A model in which the adduction flows, solved precisely",
    ),
)


def pipe_table(solved: Solved, pack: Pack) -> Table:
    plan, links = solved.plan, solved.plan.network.links
    rows = links.is_pipe
    columns = {
        "role": Column.array(plan.role[rows]),
        "pumping_main": Column.array(plan.pumping[rows]),
        "length_m": Column.array(links.length_m[rows]),
        "diameter_mm": Column.array(links.diameter_mm[rows]),
        "has_nominal_diameter": Column.array(np.isfinite(plan.nominal_diameter_mm[rows])),
        "nominal_diameter_mm": Column.array(
            plan.nominal_diameter_mm[rows], needs("network.pipes[].nominal_diameter_mm")
        ),
        "pn_bar": Column.array(plan.pn_bar[rows], needs("network.pipes[].pn_bar")),
        "cover_m": Column.array(plan.cover_m[rows], needs("network.pipes[].cover_m")),
        **_bores(plan, rows),
        **_roughness(plan, rows, pack),
        **(_hydraulics(solved, solved.analysis, rows) if solved.analysis else {}),
    }
    return Table([links.ids[i] for i in np.flatnonzero(rows)], columns, (SOUND_MODEL,))


def adduction_flow_l_s(analysis: Analysis) -> Floats:
    """The highest flow of the submitted run; for a link that the run never uses, its flow at the peak."""
    highest = analysis.run.highest_flow_l_s
    return np.where(np.abs(highest) > NO_FLOW_L_S, highest, analysis.peak.solution.flow_l_s)


def standby(plan: Plan, analysis: Analysis) -> Mask:
    """Adduction links that never flow beside others that do: a spare pump's branch, a closed bypass."""
    flows = np.abs(adduction_flow_l_s(analysis)) > NO_FLOW_L_S
    segment = plan.graph.segments(plan.network.nodes.is_junction, plan.adduction)
    return plan.adduction & ~flows & np.isin(segment, segment[plan.adduction & flows])


def _bores(plan: Plan, rows: Mask) -> dict[str, Column]:
    modelled_mm, bore_mm = plan.submitted.links.diameter_mm[rows], plan.catalogue_bore_mm[rows]
    doubtful = np.zeros(len(modelled_mm), bool)
    for material in set(plan.material[rows]) - {None}:
        pipes = trade_pipes(material)
        outer_mm = {pipe.outer_mm for pipe in pipes if pipe.outer_mm == pipe.nominal_mm}
        doubtful |= (plan.material[rows] == material) & np.array(
            [d in outer_mm for d in modelled_mm.round(2).tolist()], bool
        )
    listed = np.isfinite(bore_mm)
    return {
        "modelled_diameter_mm": Column.array(modelled_mm),
        "in_catalogue": Column.array(listed),
        "catalogue_bore_mm": Column.array(bore_mm),
        "bore_replaced": Column.array(plan.network.links.diameter_mm[rows] < modelled_mm),
        "outer_as_inner": Column.array(doubtful & ~listed),
    }


def _roughness(plan: Plan, rows: Mask, pack: Pack) -> dict[str, Column]:
    network, count = plan.network, int(rows.sum())
    roughness, ranges = network.links.roughness[rows], c_ranges(plan, pack)[rows]
    all_in = holds(plan.layout.all_in_roughness)
    table: Any = pack.rules["headloss.roughness"].tables["equivalents"]
    k_mm = (
        np.exp(np.interp(roughness, table["c"], np.log(table["k_mm"]))) if network.law == "H-W" else roughness
    )
    material = plan.material[rows]
    lacks, named = needs("network.pipes[].material"), material.astype(bool)
    return {
        "law": Column.array(np.full(count, _LAWS[network.law])),
        "judged_as_k2": Column.array(
            np.full(count, network.law == "D-W" or (all_in and network.law == "H-W"))
        ),
        "hazen_williams_c": Column.array(roughness if network.law == "H-W" else np.full(count, np.nan)),
        "roughness_mm": Column.array(k_mm if network.law != "C-M" else np.full(count, np.nan)),
        "material_has_range": Column.array(np.isfinite(ranges[:, 0]), lacks, known=named),
        "material_lowest_c": Column.array(ranges[:, 0], lacks),
        "material_highest_c": Column.array(ranges[:, 1], lacks),
    }


def _hydraulics(solved: Solved, analysis: Analysis, rows: Mask) -> dict[str, Column]:
    plan, peak = solved.plan, analysis.peak
    links, graph = plan.network.links, plan.graph
    flow_l_s = adduction_flow_l_s(analysis)
    flow_l_s = np.where(np.abs(flow_l_s) > NO_FLOW_L_S, flow_l_s, np.nan)
    firm = np.isfinite(flow_l_s) & (not solved.flaws)
    firm[list(analysis.run.residuals.loose_pipes)] = False
    carries = peak.solution.is_open & graph.within(peak.supplied)
    in_service = np.where(plan.role == "adduction", ~standby(plan, analysis), carries)

    def of_run(values: Floats) -> Column:
        column = Column.array(values[rows], (SOUND_MODEL if solved.flaws else _FLOWING,))
        return replace(column, firm=column.known & firm[rows])

    diameter_mm = np.where(rows, links.diameter_mm, np.nan)
    slope, fall_m = _profile(plan, flow_l_s)
    pressure_mce = _highest_pressure_mce(plan, analysis)[rows]
    submitted_l_s = np.abs(solved.as_submitted.flow_l_s) if solved.as_submitted else np.nan * diameter_mm
    return {
        "peak_pipe_flow_l_s": solved.peak(np.abs(peak.solution.flow_l_s[rows])),
        "submitted_flow_l_s": solved.static(submitted_l_s[rows]),
        "submitted_velocity_m_s": solved.static(
            velocity_m_s(submitted_l_s[rows], plan.submitted.links.diameter_mm[rows])
        ),
        "in_service": Column.array(in_service[rows]),
        "under_pressure": Column.array(np.isfinite(pressure_mce)),
        "peak_velocity_m_s": solved.peak(velocity_m_s(peak.solution.flow_l_s, diameter_mm)[rows]),
        "highest_flow_l_s": of_run(np.abs(flow_l_s)),
        "highest_velocity_m_s": of_run(velocity_m_s(flow_l_s, diameter_mm)),
        "highest_pressure_mce": solved.static(pressure_mce),
        "descends": replace(of_run(slope), values=slope[rows] < 0),
        "slope_per_mille": of_run(np.abs(slope)),
        "fall_m": of_run(fall_m),
    }


def _highest_pressure_mce(plan: Plan, analysis: Analysis) -> Floats:
    """At either end of each link, over the three cases."""
    nodes, links = plan.network.nodes, plan.network.links
    heads = [
        analysis.static.head_m,
        analysis.peak.head_m,
        np.where(analysis.peak.supplied, analysis.run.highest_head_m, np.nan),
    ]
    pressure_mce = np.fmax.reduce(heads) - nodes.elevation_m
    return np.asarray(np.fmax(pressure_mce[links.start], pressure_mce[links.end]))


def _profile(plan: Plan, flow_l_s: Floats) -> tuple[Floats, Floats]:
    """Each link's slope in ‰ in the direction of flow, and the height that it loses."""
    nodes, links = plan.network.nodes, plan.network.links
    upstream, downstream = np.where(flow_l_s < 0, [links.end, links.start], [links.start, links.end])
    unknown = 0 * flow_l_s
    rise_m = nodes.elevation_m[downstream] - nodes.elevation_m[upstream] + unknown
    # A main may enter a tank at any height up to its top water level.
    inlet_m = np.zeros(len(nodes.ids))
    inlet_m[list(nodes.tanks)] = [tank.maximum_m for tank in nodes.tanks.values()]
    length_m = np.where(links.is_pipe, links.length_m, np.nan)
    return 1000 * rise_m.round(6) / length_m, np.maximum(-rise_m - inlet_m[downstream], 0)
