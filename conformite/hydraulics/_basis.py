"""The regulatory basis: the model at its peak hour, made as demanding as the regulation requires."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from conformite.hydraulics._epanet import ACTIVE, CLOSED, Solution
from conformite.hydraulics._headloss import NO_FLOW_L_S, gradient, singular_loss_m
from conformite.hydraulics._schedule import Action
from conformite.hydraulics._submitted import Run
from conformite.study import CONSTANT, Demands, Floats, Links, Mask, Network, Times

# RQTOL keeps a pipe with almost no flow from drowning the convergence test in rounding noise.
_DESIGN_OPTIONS: dict[str, str | float] = {
    "TRIALS": 500,
    "ACCURACY": 1e-5,
    "RQTOL": 1e-4,
    "UNBALANCED": "STOP",
}
_USUAL_M_S = 0.5  # stands in for the flow of a pipe that is still in the submitted run


@dataclass(frozen=True)
class Basis:
    """What the rules and the study ask of the design cases. Arrays have a value for each node or link."""

    peak_flow_l_s: float | None
    kiosk_flow_l_s: Floats
    minimum_pressure_mce: float
    singular_allowance: float
    all_in: Mask  # the pipes whose roughness already holds their singular losses
    highest_c: Floats
    least_roughness_mm: float
    viscosity_m2_s: float


def drawn_l_s(network: Network, time_s: int, solution: Solution, pressure_mce: float) -> Floats:
    """Each node's demand at a time, with emitters and leaks as fixed flows.

    An emitter counts for what it gave in the submitted run, and at least for what it gives at `pressure_mce`.
    """
    nodes = network.nodes
    demand_l_s = network.demand_l_s(time_s)
    if not nodes.emitter.any() and not network.links.leaks:
        return demand_l_s
    escaping_l_s = (solution.outflow_l_s - network.demand_l_s(solution.time_s)) * nodes.is_junction
    escaping_l_s[escaping_l_s < 1e-9] = 0
    return np.asarray(
        demand_l_s + np.maximum(escaping_l_s, nodes.emitter * pressure_mce**network.emitter_exponent)
    )


def steady(network: Network, run: Run, time_s: int, basis: Basis, actions: Mapping[int, Action]) -> Network:
    """The model frozen at a time, with the basis's losses, and tanks as fixed heads at their low-water level.

    Fixed heads, because EPANET shuts the outlets of an empty tank. `actions` are the scheduled links'.
    """
    nodes, kind, elevation_m = network.nodes, network.nodes.kind.copy(), low_levels_m(network, time_s)
    kind[list(nodes.tanks)] = "reservoir"
    return replace(
        network,
        nodes=replace(
            nodes, kind=kind, elevation_m=elevation_m, emitter=0 * nodes.emitter, tanks={}, head_patterns={}
        ),
        links=_with_losses(_commanded_links(network, run, actions), network, basis, run),
        patterns=(),
        viscosity_m2_s=max(network.viscosity_m2_s, basis.viscosity_m2_s),
        times=Times(),
        controls=tuple(c for c in network.controls if c.node is not None and nodes.is_junction[c.node]),
        rules=(),
        solver_options=_DESIGN_OPTIONS,
    )


def low_levels_m(network: Network, time_s: int) -> Floats:
    """The nodes' elevations, with each tank's low level and each reservoir's head at that time."""
    elevation_m, factors = network.nodes.elevation_m.copy(), network.factors(time_s)
    for node, tank in network.nodes.tanks.items():
        elevation_m[node] += tank.minimum_m
    for node, pattern in network.nodes.head_patterns.items():
        elevation_m[node] *= factors[pattern]
    return elevation_m


def with_demand(network: Network, demand_l_s: Floats) -> Network:
    """The network with one constant demand at every junction."""
    junctions = np.flatnonzero(network.nodes.is_junction)
    return replace(
        network, demands=Demands(junctions, demand_l_s[junctions], np.full(len(junctions), CONSTANT))
    )


def commanded(network: Network) -> set[int]:
    """The links that a control or a rule acts on."""
    acted_on = {
        clause.link for rule in network.rules for clause in rule if clause.acts and clause.link is not None
    }
    return acted_on | {control.link for control in network.controls}


def _commanded_links(network: Network, run: Run, actions: Mapping[int, Action]) -> Links:
    """A link that has controls and no schedule is as the run had it at the peak."""
    original = network.links
    links = replace(
        original, status=original.status.copy(), setting=original.setting.copy(), speed_patterns={}, leaks={}
    )
    assert run.at_peak is not None
    for link in commanded(network) - actions.keys():
        state, setting = run.at_peak.state[link], float(run.settings[link])
        if links.is_pump[link]:
            _command(links, link, 0.0 if state == CLOSED else setting)
        elif links.kind[link] not in ("pipe", "GPV") and (setting or state == ACTIVE):
            _command(links, link, setting)
        else:
            _command(links, link, "CLOSED" if state == CLOSED else "OPEN")
    for link, action in actions.items():
        _command(links, link, action)
    return links


def _command(links: Links, link: int, action: Action) -> None:
    if links.is_pump[link]:
        speed = float(action != "CLOSED") if isinstance(action, str) else max(action, 0.0)
        links.status[link], links.setting[link] = "OPEN" if speed else "CLOSED", speed
    elif isinstance(action, str):
        links.status[link] = action
    elif links.is_pipe[link]:
        links.status[link] = "OPEN" if action else "CLOSED"
    else:
        links.status[link], links.setting[link] = "ACTIVE", action


def _least_n(bore_mm: Floats, basis: Basis) -> Floats:
    """The Manning's n that loses as much as the least Darcy roughness does, at the usual velocity."""
    flow_l_s = _USUAL_M_S * np.pi / 4000 * bore_mm**2
    darcy = gradient("D-W", flow_l_s, bore_mm, basis.least_roughness_mm, basis.viscosity_m2_s)
    return np.sqrt(darcy / gradient("C-M", flow_l_s, bore_mm, 1.0, basis.viscosity_m2_s)).round(4)


def _with_losses(links: Links, network: Network, basis: Basis, run: Run) -> Links:
    roughness = links.roughness
    if network.law == "H-W":
        roughness = np.minimum(roughness, basis.highest_c)
    elif network.law == "D-W":
        roughness = np.maximum(roughness, basis.least_roughness_mm)
    else:
        roughness = np.maximum(roughness, _least_n(np.where(links.is_pipe, links.diameter_mm, 1), basis))
    roughness = np.where(links.is_pipe, roughness, 0)
    allowance_m = np.where(basis.all_in, 0, links.length_m * basis.singular_allowance)
    # Each pipe gains, as a length, what its own minor losses leave of the allowance. They are reckoned at
    # the flow as submitted: a larger one would only make them count for more.
    assert run.at_peak is not None
    own = np.flatnonzero(links.is_pipe & (links.minor_loss > 0))
    bore_mm = links.diameter_mm[own]
    flow_l_s = np.abs(run.at_peak.flow_l_s[own])
    flow_l_s = np.where(flow_l_s > NO_FLOW_L_S, flow_l_s, _USUAL_M_S * np.pi / 4000 * bore_mm**2)
    slope = gradient(network.law, flow_l_s, bore_mm, roughness[own], basis.viscosity_m2_s)
    allowance_m[own] -= singular_loss_m(flow_l_s, bore_mm, links.minor_loss[own]) / slope
    return replace(links, roughness=roughness, length_m=links.length_m + allowance_m.clip(min=0))
