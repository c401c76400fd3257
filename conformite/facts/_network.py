"""The tables of the network's elements, and the facts of the network as a whole."""

from dataclasses import replace

import numpy as np

from conformite._text import Text
from conformite._units import HOURS_PER_DAY
from conformite.engine._pack import Pack
from conformite.engine._table import Need, Table
from conformite.facts._cells import SOUND_MODEL, holds, need, needs, stated
from conformite.facts._hydrants import Fires
from conformite.facts._nodes import node_table, point_table
from conformite.facts._pipes import adduction_flow_l_s, pipe_table
from conformite.facts._solved import Solved
from conformite.hydraulics._analysis import Analysis
from conformite.hydraulics._headloss import colebrook
from conformite.hydraulics._profile import high_points, low_points
from conformite.hydraulics._residuals import pipe_losses_m
from conformite.sizing._formulas import volume_m3
from conformite.study._model import Study

_KINDS = ("node", "pipe", "high_point", "low_point")
_FROM_MODEL = (
    "network_length_km",
    "distribution_length_m",
    "model_peak_flow_l_s",
    "kiosk_total_l_s",
    "singular_percent",
    "fed_by_adduction",
    "adduction_capacity_m3",
)
_ADDUCTION = Need(
    "network.file",
    Text(
        "Adduction dans le modèle, de la ressource au réservoir (ou sources[].at_tank)",
        "The adduction in the model, from the source to the tank (or sources[].at_tank)",
    ),
)
_PUMP = Need(
    "network.file",
    Text("Pompe et conduite de refoulement dans le modèle", "The pump and its main in the model"),
)


def network_tables(
    solved: Solved | None, fires: Fires | None, pack: Pack, *, wanted: bool
) -> dict[str, Table]:
    """`wanted` says whether the study's scope rests on a model at all."""
    if solved is None:
        unknown = Table.unknown(need("network.file"))
        return dict.fromkeys(_KINDS, unknown) | {"model": unknown if wanted else Table([])}
    rows = [{"sound": False, "flaw": flaw.message} for flaw in solved.flaws] or [{"sound": True}]
    model = Table.rows([flaw.element for flaw in solved.flaws] or [None], rows)
    if not solved.readable:
        return dict.fromkeys(_KINDS, Table.unknown(SOUND_MODEL)) | {"model": model}
    plan = solved.plan
    return {
        "model": model,
        "node": node_table(solved, fires),
        "pipe": pipe_table(solved, pack),
        "high_point": point_table(
            plan, high_points, pack.parameters("layout.air-valves")["least_prominence_m"], "air_valves"
        ),
        "low_point": point_table(
            plan, low_points, pack.parameters("layout.washouts")["least_prominence_m"], "washouts"
        ),
    }


def network_facts(study: Study, supply: str | None, solved: Solved | None) -> dict[str, object]:
    layout = study.network
    has_pump = solved is not None and bool(solved.plan.network.links.is_pump.any())
    at_tank = bool(study.sources) and all(source.at_tank for source in study.sources or ())
    facts: dict[str, object] = {
        "pumping": has_pump or stated(supply and supply == "pumped", "project.supply"),
        "kiosks_listed": study.project.zone != "rural"
        or stated(True if layout and layout.kiosks is not None else None, "network.kiosks"),
        "all_in_roughness": holds(layout.all_in_roughness if layout else None),
        "pump_modelled": has_pump
        or at_tank
        or supply == "gravity"
        or ((_PUMP,) if supply else needs("project.supply")),
        "adduction_modelled": at_tank or solved is None or _has_adduction(study, solved) or (_ADDUCTION,),
        **dict.fromkeys(_FROM_MODEL, (SOUND_MODEL,) if solved else needs("network.file")),
    }
    if solved and solved.readable:
        facts["network_length_km"] = float(solved.plan.network.links.length_m.sum()) / 1000
        facts["distribution_length_m"] = float(
            solved.plan.network.links.length_m[solved.plan.distribution].sum()
        )
        facts["kiosk_total_l_s"] = float(solved.basis.kiosk_flow_l_s.sum())
    if solved and solved.analysis:
        facts["model_peak_flow_l_s"] = float(solved.analysis.model_demand_l_s.clip(min=0).sum())
        facts["singular_percent"] = _singular_percent(solved, solved.analysis)
        facts |= _adduction_capacity(study, solved, solved.analysis)
    return facts


def _adduction_capacity(study: Study, solved: Solved, analysis: Analysis) -> dict[str, object]:
    """What leaves the sources in a day at the highest flow, where all of it leaves by the adduction."""
    plan, ids = solved.plan, solved.plan.network.nodes.ids
    hours = {
        source.id: source.pumping_hours_day for source in study.sources or () if source.pumping_hours_day
    }
    usual_h = min(hours.values(), default=HOURS_PER_DAY)
    leaving_l_s = -plan.graph.inflow_l_s(adduction_flow_l_s(analysis))
    outlets = plan.graph.touching(plan.sources)
    return {
        "fed_by_adduction": bool(outlets.any() and plan.adduction[outlets].all()),
        "adduction_capacity_m3": sum(
            volume_m3(float(leaving_l_s[node]), hours.get(ids[node], usual_h))
            for node in np.flatnonzero(plan.sources)
        ),
    }


def _has_adduction(study: Study, solved: Solved) -> bool:
    """False where the study has sources but its model starts at the tank."""
    plan = solved.plan
    in_model = any(source.id in plan.network.nodes.index for source in study.sources or ())
    return not study.sources or in_model or bool(plan.adduction.any())


def _singular_percent(solved: Solved, analysis: Analysis) -> float:
    """The model's own minor losses as a share of its linear losses, at the flows of the peak."""
    network = replace(solved.plan.network, viscosity_m2_s=analysis.peak.network.viscosity_m2_s)
    linear_m, singular_m = pipe_losses_m(
        network, analysis.peak.solution.flow_l_s, network.links.is_pipe, colebrook
    )
    return float(100 * singular_m.sum() / np.maximum(linear_m.sum(), 1e-12))
