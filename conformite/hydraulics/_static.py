"""The `static` case: no demand, tanks full, pressure reducers working."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from conformite.hydraulics._graph import Graph
from conformite.hydraulics._steady import Case, solve
from conformite.study import Floats, Gate, Links, Mask, Network

# With no flow at all, EPANET can leave a reducer shut, with any head behind it.
_TRICKLE_L_S = 1e-3
# EPANET's accuracy is relative to the total flow, which is next to nothing here.
_OPTIONS: dict[str, str | float] = {"ACCURACY": 1e-3, "RQTOL": 1e-2}


def static_case(
    steady: Network, peak: Case, graph: Graph, level_m: Floats, gates: Sequence[Gate], running: Mask
) -> Case:
    """A steady model with nothing drawn, its open surfaces at `level_m`, and only the `running` pumps."""
    links = steady.links
    network = replace(
        steady,
        nodes=replace(steady.nodes, elevation_m=level_m),
        links=_with_pumps(links, running, peak),
        controls=(),
        solver_options={**steady.solver_options, **_OPTIONS},
        gates=tuple(gates),
    )
    fed = graph.marked(links.end[running | ((links.kind == "PRV") & (links.status == "ACTIVE"))])
    return solve(network, graph, np.where(fed, _TRICKLE_L_S, 0.0))


def _with_pumps(links: Links, running: Mask, peak: Case) -> Links:
    """A constant-power pump has no shut-off head, so it takes the curve through its duty at the peak."""
    curves, running = dict(links.curves), running.copy()
    for pump in links.power_kw:
        lift_m = float(peak.head_m[links.end[pump]] - peak.head_m[links.start[pump]])
        flow_l_s = float(peak.solution.flow_l_s[pump])
        running[pump] &= flow_l_s > _TRICKLE_L_S and lift_m > 0
        curves[pump] = ((flow_l_s, lift_m),) if running[pump] else ((1.0, 1.0),)
    status = np.where(links.is_pump, np.where(running, "OPEN", "CLOSED"), links.status)
    # Still water loses no head in a pressure breaker, and EPANET would drive a flow round a loop with it.
    status = np.where((links.kind == "PBV") & (status == "ACTIVE"), "OPEN", status)
    setting = np.where(running & (links.setting == 0), 1.0, links.setting)
    return replace(links, status=status, setting=setting, curves=curves, power_kw={})
