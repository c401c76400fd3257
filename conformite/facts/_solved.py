"""The network solved on the regulatory basis, and how far its results can be trusted."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from conformite._text import Text
from conformite.engine._pack import Pack
from conformite.engine._table import Column, Declared, Need, Provisional
from conformite.facts._cells import SOUND_MODEL, holds, needs
from conformite.facts._plan import Plan
from conformite.hydraulics._analysis import NO_DEMAND, Analysis, analyse, delivery_points
from conformite.hydraulics._basis import Basis
from conformite.hydraulics._epanet import Solution
from conformite.hydraulics._headloss import NO_FLOW_L_S
from conformite.hydraulics._integrity import Flaw, implausible
from conformite.hydraulics._submitted import run_submitted
from conformite.sizing._sheet import Figure
from conformite.study._fields import item
from conformite.study._network import Floats, Mask


@dataclass(frozen=True)
class Solved:
    """`analysis` is None where the model gave no solution; `readable` is false if its data are nonsense."""

    plan: Plan
    basis: Basis
    analysis: Analysis | None
    flaws: tuple[Flaw, ...]
    readable: bool
    peak_lacks: tuple[Need, ...]
    own_demand: bool  # the study has no demand section, so the model's own stands

    @cached_property
    def as_submitted(self) -> Solution | None:
        """The model with its own bores, at its peak hour."""
        assert self.analysis
        plan = self.plan
        if plan.submitted is plan.network:
            return self.analysis.run.at_peak
        return run_submitted(plan.submitted, plan.graph, self.analysis.peak_s).at_peak

    @property
    def submitted_pressure_mce(self) -> Floats:
        assert self.analysis
        head_m = self.as_submitted.head_m if self.as_submitted else np.nan
        return np.where(self.analysis.peak.supplied, head_m - self.plan.network.nodes.elevation_m, np.nan)

    def static(self, values: Floats) -> Column:
        """A column of results that do not depend on the demand."""
        return Column.array(values, (SOUND_MODEL,), provisional=bool(self.flaws))

    def peak(self, values: Floats) -> Column:
        lacks = ((SOUND_MODEL,) if self.flaws else ()) + self.peak_lacks
        return Column.array(
            values, lacks or (SOUND_MODEL,), provisional=bool(lacks), declared=self.own_demand
        )

    def peak_cell(self, value: float) -> object:
        """One result at the peak, as a cell."""
        lacks = ((SOUND_MODEL,) if self.flaws else ()) + self.peak_lacks
        return Provisional(value, lacks) if lacks else Declared(value) if self.own_demand else value


def solve_plan(plan: Plan, zone: str, peak_flow: Figure | None, pack: Pack) -> Solved:
    """`peak_flow` is None for a study with no demand section."""
    network, basis = plan.network, _basis(plan, zone, peak_flow, pack)
    bounds = pack.parameters("model.integrity")
    flaws = list(implausible(plan.submitted, bounds))
    if not delivery_points(network, plan.graph).any():
        flaws.append(Flaw(NO_DEMAND))
    readable, analysis = not flaws, None
    if readable:
        outcome = analyse(network, plan.graph, plan.delivery, basis)
        if isinstance(outcome, Flaw):
            flaws.append(outcome)
        else:
            analysis = outcome
            flaws += [*outcome.flaws, *_impassable(plan, outcome, bounds["vacuum_mce"])]
    no_taps = (
        item("network.kiosks", kiosk.node) + ".taps"
        for kiosk in plan.layout.kiosks or ()
        if kiosk.taps is None
    )
    no_class = ["network.pipes[].pn_bar"] * bool(plan.bore_is_bound.any())
    lacks = needs(*(peak_flow.missing if peak_flow else ()), *no_taps, *no_class)
    return Solved(plan, basis, analysis, tuple(flaws), readable, lacks, peak_flow is None)


def c_ranges(plan: Plan, pack: Pack) -> Floats:
    """Each link's range of Hazen-Williams C, as two columns; NaN where §10.2 gives none for its material."""
    table: Any = pack.rules["headloss.roughness"].tables["hazen_williams_c"]
    return np.array([table.get(material, (np.nan, np.nan)) for material in plan.material], float)


def _basis(plan: Plan, zone: str, peak_flow: Figure | None, pack: Pack) -> Basis:
    kiosk, roughness = pack.parameters("kiosk.flow"), pack.parameters("headloss.roughness")
    kiosk_l_s = np.zeros(len(plan.delivery))
    for entry in plan.layout.kiosks or ():
        kiosk_l_s[plan.network.nodes.index[entry.node]] += (
            (entry.taps or 1) * kiosk["flow_l_s"] / kiosk["per_taps"]
        )
    all_in = holds(plan.layout.all_in_roughness)
    return Basis(
        peak_flow_l_s=peak_flow.value if peak_flow else None,
        kiosk_flow_l_s=kiosk_l_s,
        minimum_pressure_mce=pack.parameters("pressure.minimum")[f"{zone}_mce"],
        singular_allowance=0.0 if all_in else pack.parameters("headloss.singular")["allowance_percent"] / 100,
        highest_c=np.fmin(c_ranges(plan, pack)[:, 1], roughness["highest_c"]),
        least_roughness_mm=roughness["standard_k_mm"],
        viscosity_m2_s=roughness["viscosity_m2_s"],
    )


def _impassable(plan: Plan, analysis: Analysis, vacuum_mce: float) -> Iterator[Flaw]:
    """Adductions that the solver fills with a flow that could not reach the tank."""
    nodes, graph, peak = plan.network.nodes, plan.graph, analysis.peak
    for node in np.flatnonzero(plan.on_adduction & (peak.head_m - nodes.elevation_m < -vacuum_mce)):
        yield Flaw(_VACUUM, nodes.ids[node])
    feeding: Mask = plan.sources & graph.ends(plan.adduction)
    received_l_s = graph.inflow_l_s(peak.solution.flow_l_s * plan.adduction)
    if plan.storage.any() and received_l_s[feeding].sum() > NO_FLOW_L_S:
        yield Flaw(_BACKWARDS, nodes.ids[int(np.argmax(received_l_s * feeding))])


_VACUUM = Text(
    "La ligne piézométrique passe si loin sous ce point que l’eau ne peut pas le franchir. Revoyez le tracé "
    "ou le diamètre.",
    "The piezometric line lies so far below this point that water cannot pass it. Revise the route or the "
    "diameter.",
)
_BACKWARDS = Text(
    "L’eau coule du réservoir vers cette ressource. Vérifiez les cotes, ou ajoutez la pompe.",
    "Water flows from the tank back to this source. Check the levels, or add the pump.",
)
