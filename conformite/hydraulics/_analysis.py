"""The three cases of a network, and whatever keeps them from carrying a verdict."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from conformite._text import Text, clock
from conformite.hydraulics._basis import Basis, drawn_l_s, steady
from conformite.hydraulics._epanet import SolverError
from conformite.hydraulics._graph import Graph
from conformite.hydraulics._integrity import Flaw
from conformite.hydraulics._static import static_case
from conformite.hydraulics._steady import Case, solve
from conformite.hydraulics._submitted import Run, peak_time_s, run_submitted
from conformite.study._network import Floats, Mask, Network

NO_DEMAND = Text(
    "Le modèle ne porte aucune demande. Répartissez le débit de pointe sur les nœuds.",
    "The model carries no demand. Spread the peak flow over the nodes.",
)


@dataclass(frozen=True)
class Analysis:
    """The solved cases. With `flaws`, they can show a breach but not a pass."""

    peak_s: int
    run: Run
    model_demand_l_s: Floats
    scale: float
    peak: Case
    static: Case
    flaws: tuple[Flaw, ...]


def delivery_points(network: Network, graph: Graph) -> Mask:
    """The junctions that have a demand or an emitter."""
    demands = network.demands
    return graph.marked(demands.node[demands.base_l_s > 0]) | (network.nodes.emitter > 0)


def analyse(network: Network, graph: Graph, delivery: Mask, basis: Basis) -> Analysis | Flaw:
    """Solve the cases, or say why there is nothing to judge."""
    peak_s = peak_time_s(network)
    run = run_submitted(network, graph, peak_s)
    if run.at_peak is None:
        return Flaw(
            Text(
                "Le modèle soumis ne converge pas à {t}. Cherchez dans EPANET la vanne, la pompe ou la "
                "commande qui oscille, ou augmentez TRIALS.",
                "The submitted model does not converge at {t}. Look in EPANET for the valve, pump or "
                "control that oscillates, or raise TRIALS.",
                t=clock(run.failed_at_s or 0),
            )
        )
    model_l_s = drawn_l_s(network, peak_s, run.at_peak, basis.minimum_pressure_mce)
    total_l_s = float(model_l_s.clip(min=0).sum())
    if total_l_s <= 0:
        return Flaw(NO_DEMAND)
    scale = max(1.0, (basis.peak_flow_l_s or 0) / total_l_s)
    demand_l_s = np.where(model_l_s > 0, model_l_s * scale, model_l_s)
    demand_l_s = np.where(basis.kiosk_flow_l_s > 0, np.maximum(demand_l_s, basis.kiosk_flow_l_s), demand_l_s)
    try:
        peak = solve(steady(network, run, peak_s, basis), graph, demand_l_s)
        if not peak.sound:
            return unsound(Text("de pointe", "peak"), peak)
        static = static_case(network, peak, graph)
    except SolverError as error:
        return Flaw(error.message)
    if not static.sound:
        return unsound(Text("statique", "static"), static)
    return Analysis(
        peak_s, run, model_l_s, scale, peak, static, tuple(_cut_off(network, delivery & ~peak.supplied))
    )


def unsound(name: Text, case: Case) -> Flaw:
    if not case.solution.converged:
        return Flaw(
            Text(
                "Le cas {name} ne converge pas. Vérifiez les vannes de régulation et les pompes.",
                "The {name} case does not converge. Check the regulating valves and the pumps.",
                name=name,
            )
        )
    return Flaw(
        Text(
            "Le contrôle indépendant rejette la solution du cas {name} : écarts de {q} l/s et {h} m. "
            "Vérifiez les vannes, les pompes et les conduites très courtes ou très étroites.",
            "The independent check rejects the solution of the {name} case: residuals of {q} l/s and {h} m. "
            "Check the valves, the pumps, and very short or narrow pipes.",
            name=name,
            q=case.residuals.mass_l_s,
            h=case.residuals.head_m,
        )
    )


def _cut_off(network: Network, nodes: Mask) -> Iterator[Flaw]:
    message = Text(
        "Ce point de livraison n’est pas alimenté à la pointe. Reliez-le, ou ouvrez la vanne, le clapet ou "
        "la pompe qui l’isole.",
        "This delivery point is not supplied at the peak. Connect it, or open the valve, check valve or "
        "pump that cuts it off.",
    )
    return (Flaw(message, network.nodes.ids[node]) for node in np.flatnonzero(nodes))
