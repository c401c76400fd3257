"""The pressures at the inlet of an indoor installation."""

from dataclasses import dataclass

from conformite.engine import Pack
from conformite.indoor import Worked
from conformite.recompute._fires import fire_solver
from conformite.recompute._solved import Solved, model_needs
from conformite.result import rounded
from conformite.study import Installation, item, stated
from conformite.worksheet import Cell


@dataclass(frozen=True)
class Inlet:
    """The cells of the pressures at an installation's inlet, in bar."""

    flowing: Cell
    static: Cell
    mce_per_bar: float

    @property
    def flowing_mce(self) -> Cell:
        return self.flowing.scaled(self.mce_per_bar)


def inlet_pressures(
    installation: Installation, worked: dict[str, Worked], solved: Solved | None, pack: Pack
) -> Inlet:
    """From a node, the flowing pressure is the peak's, with at least the installation's flow drawn."""
    per_bar = pack.parameters("pressure.pipe-rating")["mce_per_bar"]
    if installation.supply_node is None:
        flowing = stated(
            installation.supply_pressure_bar, item("installations", installation.id) + ".supply_pressure_bar"
        )
        return Inlet(
            flowing,
            flowing if installation.static_pressure_bar is None else Cell(installation.static_pressure_bar),
            per_bar,
        )
    unknown = Cell(needs=model_needs(solved))
    if solved is None or solved.analysis is None:
        return Inlet(unknown, unknown, per_bar)
    nodes, analysis = solved.plan.network.nodes, solved.analysis
    node = nodes.index[installation.supply_node]
    own_l_s = max((section.flow_l_s for section in worked.values()), default=0.0)
    with fire_solver(solved) as solver:
        draw = solver.draw([node], max(0.0, own_l_s - analysis.peak.network.demand_l_s(0)[node]))
    static_bar = rounded(float(analysis.static.head_m[node] - nodes.elevation_m[node]) / per_bar, 9)
    static = unknown if static_bar is None else Cell(static_bar, solved.flaw_needs)
    return Inlet(solved.peak_cell(draw.residual_mce / per_bar) if draw else unknown, static, per_bar)
