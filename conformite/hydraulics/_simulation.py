"""The model as submitted, at one time."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

import numpy as np
from pydantic import Field

from conformite.documents import Frozen
from conformite.hydraulics._epanet import Solution, SolverError, solver, solver_version
from conformite.hydraulics._graph import Graph, supplied
from conformite.hydraulics._headloss import velocity_m_s
from conformite.hydraulics._link_check import LinkAuditor, forced_links
from conformite.hydraulics._link_wording import word_faults
from conformite.hydraulics._submitted import attached, step_residuals
from conformite.study import Floats, Mask, Network
from conformite.text import Text, clock, some

_BACKFLOW_L_S = 1e-3


class NodeState(Frozen):
    """Head and pressure are null where no water arrives."""

    head_m: float | None
    pressure_mce: float | None
    demand_l_s: float | None


class LinkState(Frozen):
    """Flow is positive from a link's first node to its second. A pump has no velocity."""

    flow_l_s: float | None
    velocity_m_s: float | None
    open: bool


class Simulation(Frozen):
    """A model's own results at one time, in SI whatever its file used."""

    format: Literal[1] = 1
    time_s: int
    solver: str
    notes: tuple[Text, ...]
    mass_residual_l_s: float = Field(description="The largest imbalance at a junction, by our own check.")
    head_residual_m: float = Field(
        description="The largest error of head loss along a pipe, by our own check."
    )
    nodes: dict[str, NodeState]
    links: dict[str, LinkState]


class NotConverged(SolverError):
    """The run did not converge at or before the time asked."""


class Overdrawn(SolverError):
    """At the time asked, links do not let the demand through, and the heads beyond them mean nothing."""

    def __init__(self, messages: list[Text]) -> None:
        super().__init__(messages[0])
        self.messages = messages


def json_figures(values: Floats, decimals: int = 4) -> list[float | None]:
    """An array for JSON: rounded, with null for NaN."""
    return [None if math.isnan(value) else value for value in (np.round(values, decimals) + 0.0).tolist()]


def simulate_model(network: Network, time_s: int) -> Simulation:
    graph, nodes, links = Graph(network), network.nodes, network.links
    solution = _solution_at(network, graph, time_s)
    reached = supplied(network, graph, solution.is_open)
    check = step_residuals(network, graph, solution)
    faults = LinkAuditor(network, graph, solution.is_open, reached).check(solution, precise=check.precise)
    if forced := {link: fault for link, fault in faults.items() if fault.cause == "forced"}:
        raise Overdrawn(list(word_faults(network, forced).values()))
    head_m = np.where(reached, solution.head_m, np.nan)
    alone = ~nodes.is_junction & (graph.degree == 0)
    head_m[alone] = [
        nodes.elevation_m[i] + (nodes.tanks[i].initial_m if i in nodes.tanks else 0)
        for i in np.flatnonzero(alone).tolist()
    ]
    velocity = velocity_m_s(solution.flow_l_s, np.where(links.is_pump, np.nan, links.diameter_mm))
    notes = list(network.notes)
    if not network.has_units:
        notes.append(_NO_UNITS)
    if time_s > network.times.duration_s:
        notes.append(Text("The run was extended to {t}.", t=clock(time_s)))
    notes += _cut_off(network, graph, solution, reached)
    notes += _feeding_emitters(network, solution, reached)
    notes += word_faults(network, faults).values()
    if not check.precise:
        notes.append(_LOOSE)
    node_rows = zip(
        nodes.ids,
        json_figures(head_m),
        json_figures(head_m - nodes.elevation_m),
        json_figures(solution.outflow_l_s),
        strict=True,
    )
    link_rows = zip(
        links.ids,
        json_figures(solution.flow_l_s),
        json_figures(velocity),
        solution.is_open.tolist(),
        strict=True,
    )
    return Simulation(
        time_s=time_s,
        solver=solver_version(),
        notes=tuple(notes),
        mass_residual_l_s=round(check.mass_l_s, 6),
        head_residual_m=round(check.head_m, 6),
        nodes={name: NodeState(head_m=h, pressure_mce=p, demand_l_s=q) for name, h, p, q in node_rows},
        links={
            name: LinkState(flow_l_s=q, velocity_m_s=v, open=is_open) for name, q, v, is_open in link_rows
        },
    )


def _cut_off(network: Network, graph: Graph, solution: Solution, reached: Mask) -> Iterator[Text]:
    if reached.all():
        return
    cut = [network.nodes.ids[i] for i in np.flatnonzero(~reached)]
    yield Text("Nodes with no supply: {ids}.", ids=some(cut))
    leaking = forced_links(network, graph, solution, ~solution.is_open & graph.touching(reached))
    if leaking.any():
        yield Text(
            "EPANET still passes their flow through closed links ({ids}): the other flows and heads include "
            "it.",
            ids=some([network.links.ids[i] for i in np.flatnonzero(leaking)]),
        )


def feeding_emitters_l_s(network: Network, solution: Solution) -> Floats:
    """Under a negative pressure EPANET runs an emitter backwards, as a source without limit."""
    nodes, demand_l_s = network.nodes, network.demand_l_s(solution.time_s)
    if network.solver_options.get("DEMAND MODEL") == "PDA":
        demand_l_s = demand_l_s.clip(max=0)
    inflow_l_s = demand_l_s - solution.outflow_l_s
    sucking = (nodes.emitter > 0) & (solution.head_m < nodes.elevation_m)
    return np.where(sucking & (inflow_l_s > _BACKFLOW_L_S), inflow_l_s, 0.0)


def _feeding_emitters(network: Network, solution: Solution, reached: Mask) -> Iterator[Text]:
    nodes, inflow_l_s = network.nodes, feeding_emitters_l_s(network, solution)
    if (feeding := np.flatnonzero(reached & (inflow_l_s > 0))).size:
        yield Text(
            "An emitter under negative pressure feeds the network ({ids}): {q:2} l/s that do not exist, and "
            "pressures that are too favourable. Remove it, or add the option BACKFLOW ALLOWED NO.",
            ids=some([nodes.ids[i] for i in feeding]),
            q=float(inflow_l_s[feeding].sum()),
        )


def _solution_at(network: Network, graph: Graph, time_s: int) -> Solution:
    """The step in force at `time_s`: as in EPANET, a solution holds until the next one."""
    network = replace(network, times=replace(network.times, duration_s=time_s))
    with solver(network, attached(network, graph)) as epanet:
        for step in epanet.steps():
            if step.time_s > time_s:
                break
            if not step.converged:
                raise NotConverged(Text("The model does not converge at {t}.", t=clock(step.time_s)))
            solution = step
    return solution


_NO_UNITS = Text("The model has no UNITS option: like EPANET, we assume GPM and feet.")
_LOOSE = Text("The solution is imprecise by our own check: tighten the ACCURACY option.")
