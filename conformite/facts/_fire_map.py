"""The fire flow at every junction in turn, to show where hydrants can go."""

from collections.abc import Callable, Iterable
from typing import Literal

import numpy as np
from pydantic import Field

from conformite._text import Text
from conformite.documents._validation import ById, Frozen
from conformite.engine._logic import compare
from conformite.engine._pack import Pack
from conformite.facts._adjustments import Adjustment, adjustments
from conformite.facts._hydrants import fire_solver, rounded
from conformite.facts._solved import Solved
from conformite.fire._cases import MOST_FLOW_L_S, FireSolver
from conformite.study._model import Study

MOST_SURVEYED = 1_500
Progress = Callable[[list[int]], Iterable[int]]


class FirePoint(Frozen):
    """One junction. The fire's figures are null where it has no supply, or the case no sound solution."""

    hydrant: bool
    peak_pressure_mce: float | None
    residual_pressure_mce: float | None = None
    suitable: bool | None = Field(
        None, description="Whether it gives the fire flow at the required pressure."
    )
    available_flow_l_s: float | None = Field(
        None, description="At the required pressure; for hydrants, or on request."
    )
    lowest_node: str | None = Field(
        None, description="The worst-off delivery point that had pressure before the fire."
    )
    lowest_pressure_mce: float | None = None


class FireMap(Frozen):
    """Each junction under the fire flow, on top of the peak."""

    format: Literal[1] = 1
    fire_flow_l_s: float
    required_pressure_mce: float
    search_limit_l_s: float = Field(description="An available flow equal to this is at least this.")
    notes: tuple[Text, ...]
    adjustments: tuple[Adjustment, ...]
    nodes: ById[FirePoint]


class FireSurvey(Frozen):
    """The short fire map of a check. In a large network it has the hydrants only."""

    flow_l_s: float
    required_pressure_mce: float
    every_junction: bool
    residual_pressure_mce: ById[float | None]
    suitable: tuple[str, ...]


def fire_survey(solved: Solved, hydrants: Iterable[str], pack: Pack) -> FireSurvey:
    nodes, limits = solved.plan.network.nodes, pack.parameters("fire.hydrant-flow")
    junctions = np.flatnonzero(nodes.is_junction).tolist()
    every = len(junctions) <= MOST_SURVEYED
    with fire_solver(solved) as solver:
        residuals = {
            nodes.ids[node]: draw.residual_mce
            if (draw := solver.draw([node], limits["flow_l_s"]))
            else np.nan
            for node in (junctions if every else sorted(nodes.index[name] for name in hydrants))
        }
    return FireSurvey(
        flow_l_s=limits["flow_l_s"],
        required_pressure_mce=limits["pressure_mce"],
        every_junction=every,
        residual_pressure_mce={name: rounded(value) for name, value in residuals.items()},
        suitable=tuple(
            n for n, value in residuals.items() if compare(value, "at_least", limits["pressure_mce"])
        ),
    )


def fire_map(
    study: Study,
    solved: Solved,
    pack: Pack,
    notes: Iterable[Text],
    *,
    all_flows: bool,
    progress: Progress = list,
) -> FireMap:
    assert solved.analysis
    nodes, limits = solved.plan.network.nodes, pack.parameters("fire.hydrant-flow")
    hydrants = set(study.fire.hydrants or ()) if study.fire else set()
    flow_l_s, required_mce = limits["flow_l_s"], limits["pressure_mce"]

    def point(solver: FireSolver, node: int) -> FirePoint:
        hydrant, before = nodes.ids[node] in hydrants, rounded(float(solver.before_mce[node]))
        if (draw := solver.draw([node], flow_l_s)) is None:
            return FirePoint(hydrant=hydrant, peak_pressure_mce=before)
        lowest = solver.lowest_served(draw, served)
        available = solver.available_l_s([node], required_mce, flow_l_s) if hydrant or all_flows else None
        return FirePoint(
            hydrant=hydrant,
            peak_pressure_mce=before,
            residual_pressure_mce=rounded(draw.residual_mce),
            suitable=bool(compare(draw.residual_mce, "at_least", required_mce)),
            available_flow_l_s=rounded(available, 2),
            lowest_node=nodes.ids[lowest[0]] if lowest else None,
            lowest_pressure_mce=rounded(lowest[1]) if lowest else None,
        )

    with fire_solver(solved) as solver:
        served = solved.plan.delivery & (
            solver.before_mce >= pack.parameters("fire.normal-service")["minimum_mce"]
        )
        points = {
            nodes.ids[node]: point(solver, node)
            for node in progress(np.flatnonzero(nodes.is_junction).tolist())
        }
    provisional = (
        Text(
            "Carte provisoire ; il manque : {f}.",
            "A provisional map; missing: {f}.",
            f=tuple(need.field for need in solved.peak_lacks),
        ),
    ) * bool(solved.peak_lacks)
    return FireMap(
        fire_flow_l_s=flow_l_s,
        required_pressure_mce=required_mce,
        search_limit_l_s=MOST_FLOW_L_S,
        notes=(*provisional, *notes),
        adjustments=tuple(adjustments(solved, solved.analysis)),
        nodes=points,
    )
