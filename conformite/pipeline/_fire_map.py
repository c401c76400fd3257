"""The fire flow at every junction in turn, to show where hydrants can go."""

from collections.abc import Callable, Iterable

import numpy as np

from conformite.engine import Pack, compare
from conformite.fire import MOST_FLOW_L_S, Outcome, Task, sweep
from conformite.hydraulics import json_figures
from conformite.pipeline._adjustments import adjustments
from conformite.recompute import Solved
from conformite.result import FireMap, FirePoint, FireSurvey, rounded
from conformite.study import Study
from conformite.text import Text, some

MOST_SURVEYED = 1_500


def _task(
    solved: Solved, pack: Pack, junctions: list[int], sought: frozenset[int], *, resting: bool = True
) -> Task:
    assert solved.analysis
    peak, elevation_m = solved.analysis.peak, solved.plan.network.nodes.elevation_m
    limits, service = pack.parameters("fire.hydrant-flow"), pack.parameters("fire.normal-service")
    served = np.flatnonzero(solved.plan.delivery & (peak.head_m - elevation_m >= service["minimum_mce"]))
    return Task(
        solved.analysis.standings(resting=resting),
        elevation_m,
        solved.analysis.floor_m,
        served,
        junctions,
        sought,
        limits["flow_l_s"],
        limits["pressure_mce"],
    )


def _suits(outcome: Outcome, required_mce: float) -> bool:
    return outcome.crest is None and bool(compare(outcome.residual_mce, "at_least", required_mce))


def fire_survey(solved: Solved, hydrants: Iterable[str], pack: Pack) -> FireSurvey:
    nodes, limits = solved.plan.network.nodes, pack.parameters("fire.hydrant-flow")
    junctions = np.flatnonzero(nodes.is_junction).tolist()
    every = len(junctions) <= MOST_SURVEYED
    tried = junctions if every else sorted(nodes.index[name] for name in set(hydrants))
    found = sweep(_task(solved, pack, tried, frozenset()))
    outcomes = {nodes.ids[node]: outcome for node, outcome in zip(tried, found, strict=True)}
    return FireSurvey(
        flow_l_s=limits["flow_l_s"],
        required_pressure_mce=limits["pressure_mce"],
        every_junction=every,
        residual_pressure_mce={
            name: rounded(own.residual_mce) if own else None for name, own in outcomes.items()
        },
        suitable=tuple(name for name, own in outcomes.items() if own and _suits(own, limits["pressure_mce"])),
    )


def map_fires(
    study: Study,
    solved: Solved,
    pack: Pack,
    notes: Iterable[Text],
    *,
    all_flows: bool,
    processes: int = 1,
    progress: Callable[[float], None] = lambda _: None,
) -> FireMap:
    assert solved.analysis
    nodes, limits = solved.plan.network.nodes, pack.parameters("fire.hydrant-flow")
    hydrants = set(study.fire.hydrants or ()) if study.fire else set()
    flow_l_s, required_mce = limits["flow_l_s"], limits["pressure_mce"]

    junctions = np.flatnonzero(nodes.is_junction).tolist()
    sought = frozenset(node for node in junctions if all_flows or nodes.ids[node] in hydrants)
    before_mce = json_figures(solved.analysis.peak.head_m - nodes.elevation_m)

    def point(node: int, outcome: Outcome | None) -> FirePoint:
        hydrant = nodes.ids[node] in hydrants
        if outcome is None:
            return FirePoint(hydrant=hydrant, peak_pressure_mce=before_mce[node])
        return FirePoint(
            hydrant=hydrant,
            peak_pressure_mce=before_mce[node],
            residual_pressure_mce=rounded(outcome.residual_mce),
            suitable=_suits(outcome, required_mce),
            crest=None if outcome.crest is None else nodes.ids[outcome.crest],
            available_flow_l_s=rounded(outcome.available_l_s, 2),
            lowest_node=None if outcome.lowest_node is None else nodes.ids[outcome.lowest_node],
            lowest_pressure_mce=rounded(outcome.lowest_mce),
        )

    # A bare model is only screened, and trying every fire twice would double a city's time.
    screened = solved.own_demand and not hydrants
    outcomes = sweep(_task(solved, pack, junctions, sought, resting=not screened), processes, progress)
    points = {
        nodes.ids[node]: point(node, outcome) for node, outcome in zip(junctions, outcomes, strict=True)
    }
    if screened and (feeds := solved.plan.scheme.switching.resting):
        message = Text(
            "This map takes what the levels control to be on: {ids}. With a study, each fire is also tried "
            "with it off.",
            ids=some([solved.plan.network.links.ids[link] for link in feeds]),
        )
        notes = (message, *notes)
    if lacks := tuple(need.field for need in solved.peak_lacks):
        notes = (Text("A provisional map; missing: {f}.", f=lacks), *notes)
    return FireMap(
        fire_flow_l_s=flow_l_s,
        required_pressure_mce=required_mce,
        search_limit_l_s=MOST_FLOW_L_S,
        notes=tuple(notes),
        adjustments=tuple(adjustments(solved, solved.analysis)),
        nodes=points,
    )
