"""Facts of the study as a whole: its network."""

from dataclasses import replace

import numpy as np

from conformite.facts._zones import ADDUCTION
from conformite.hydraulics import colebrook, pipe_losses_m
from conformite.recompute import Solved, model_needs
from conformite.scheme import Analysis, Balance, Source, first_pumps
from conformite.study import Study, affirmed, missing, stated
from conformite.text import Text
from conformite.worksheet import Cell, Entry, Need, Row

_FROM_MODEL = (
    "network_length_km",
    "distribution_length_m",
    "model_peak_flow_l_s",
    "kiosk_total_l_s",
    "singular_percent",
    "fed_by_adduction",
    "adduction_capacity_m3",
)
_PUMP = Need("network.file", Text("The pump and its main in the model"))


def network_facts(study: Study, supply: str | None, solved: Solved | None) -> Row:
    layout = study.network
    has_pump = solved is not None and bool(solved.plan.network.links.is_pump.any())
    at_tank = bool(study.sources) and all(source.at_tank for source in study.sources or ())
    facts: Row = {
        "pumping": has_pump or stated(supply and supply == "pumped", "project.supply"),
        "kiosks_listed": study.project.zone != "rural"
        or stated(True if layout and layout.kiosks is not None else None, "network.kiosks"),
        "all_in_roughness": affirmed(layout.all_in_roughness if layout else None, "network.all_in_roughness"),
        "pump_modelled": _pump_modelled(study, supply, solved),
        "adduction_modelled": at_tank
        or solved is None
        or _has_adduction(study, solved)
        or Cell(needs=(ADDUCTION,)),
        **dict.fromkeys(_FROM_MODEL, Cell(needs=model_needs(solved))),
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
    if solved and solved.balance:
        facts |= _adduction_capacity(solved.balance)
    return facts


def _adduction_capacity(balance: Balance) -> Row:
    """Of all the zones together, where each has an adduction."""
    total_m3 = sum(balance.capacity_m3.values())
    return {
        "fed_by_adduction": total_m3 < np.inf,
        "adduction_capacity_m3": total_m3 if total_m3 < np.inf else None,
    }


def _pump_modelled(study: Study, supply: str | None, solved: Solved | None) -> Entry:
    """Each source that needs a pump has one in the model, or pours straight into its tank."""
    wanted = Cell(needs=(_PUMP,)) if supply else missing("project.supply")
    if solved is None:
        at_tank = bool(study.sources) and all(source.at_tank for source in study.sources or ())
        return True if at_tank or supply == "gravity" else wanted
    scheme = solved.plan.scheme
    sources = [scheme.works.sources[rank] for rank in scheme.pumped]
    if not all(source.in_tank or _has_pump(source, solved) for source in sources):
        return Cell(needs=(_PUMP,))
    all_in_tanks = scheme.works.sources and all(source.in_tank for source in scheme.works.sources)
    return True if scheme.network.links.is_pump.any() or supply == "gravity" or all_in_tanks else wanted


def _has_pump(source: Source, solved: Solved) -> bool:
    """One that is drawn closed, as a reserve borehole's may be, is in the model too."""
    plan, network = solved.plan, solved.plan.network
    own = plan.graph.marked([] if source.node is None else [source.node])
    suction = plan.graph.reach(own, ~network.links.is_pump, stop=~network.nodes.is_junction)
    return bool(
        first_pumps(source, plan.scheme.ways) or suction[plan.graph.start[network.links.is_pump]].any()
    )


def _has_adduction(study: Study, solved: Solved) -> bool:
    """False where the study has sources but its model starts at the tank."""
    plan = solved.plan
    in_model = any(source.stated for source in plan.scheme.works.sources)
    return not study.sources or in_model or bool(plan.adduction.any())


def _singular_percent(solved: Solved, analysis: Analysis) -> float:
    """The model's own minor losses as a share of its linear losses, at the flows of the peak."""
    network = replace(solved.plan.network, viscosity_m2_s=analysis.peak.network.viscosity_m2_s)
    linear_m, singular_m = pipe_losses_m(
        network, analysis.peak.solution.flow_l_s, network.links.is_pipe, colebrook
    )
    return float(100 * singular_m.sum() / np.maximum(linear_m.sum(), 1e-12))
