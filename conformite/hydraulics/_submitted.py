"""The `submitted` case: the model as it is, over its own duration."""

from collections import deque
from dataclasses import dataclass, replace

import numpy as np

from conformite._units import SECONDS_PER_DAY
from conformite.hydraulics._epanet import Solution, solver
from conformite.hydraulics._graph import Graph
from conformite.hydraulics._headloss import swamee_jain
from conformite.hydraulics._residuals import Auditor, Residuals
from conformite.study import Floats, Mask, Network

_MAX_PERIODS = 100_000
_CHATTER_STEPS, _CHATTER_S = 100, 60  # so many steps in a row, each shorter than that on average
_LEAST_DURATION_S = 3600  # in a run of no duration EPANET treats tanks as fixed heads


@dataclass(frozen=True)
class Run:
    """What a run showed, up to its first step that did not converge."""

    at_peak: Solution | None  # None if the run failed at or before the peak
    settings: Floats  # of pumps and valves, at the peak
    highest_flow_l_s: Floats  # signed
    residuals: Residuals
    failed_at_s: int | None
    chatters: bool = False  # it was given up, since something switches every few seconds
    stands_in: bool = False  # `at_peak` is from the peak hour alone, which the run did not reach


def peak_time_s(network: Network) -> int:
    """The first time of highest demand, over the model's duration or a whole pattern if that is longer."""
    times, demands = network.times, network.demands
    drawn = demands.base_l_s > 0
    weights = np.bincount(demands.pattern[drawn] + 1, demands.base_l_s[drawn], len(network.patterns) + 1)[1:]
    used = [(weight, pattern) for weight, pattern in zip(weights, network.patterns, strict=True) if weight]
    first = times.pattern_start_s // times.pattern_step_s
    count = (times.duration_s + times.pattern_start_s) // times.pattern_step_s - first + 1
    periods = first + np.arange(min(max([count, *(len(pattern) for _, pattern in used)]), _MAX_PERIODS))
    total = sum(
        (weight * pattern[periods % len(pattern)] for weight, pattern in used), np.zeros(len(periods))
    )
    peak = periods[np.argmax(total >= total.max() - 1e-9 * abs(total.max()))]
    return max(0, int(peak) * times.pattern_step_s - times.pattern_start_s)


def until_peak(network: Network) -> Network:
    """The model without the hours after its peak, on which no design case rests."""
    duration_s = min(network.times.duration_s, max(peak_time_s(network), _LEAST_DURATION_S))
    return replace(network, times=replace(network.times, duration_s=duration_s))


def attached(network: Network, graph: Graph) -> Mask:
    """The nodes that EPANET can solve: those joined to a tank or a reservoir, even by a closed link."""
    return graph.reach(~network.nodes.is_junction) & (graph.degree > 0)


def step_residuals(network: Network, graph: Graph, solution: Solution) -> Residuals:
    # EPANET draws the demand of cut-off nodes through closed links while it reports no flow in them.
    judged = np.isfinite(solution.head_m) & ~graph.ends(~solution.is_open)
    pressure_driven = (
        network.nodes.emitter.any()
        or network.links.leaks
        or network.solver_options.get("DEMAND MODEL") == "PDA"
    )
    demand_l_s = solution.outflow_l_s if pressure_driven else network.demand_l_s(solution.time_s)
    return Auditor(network, graph, solution.is_open, judged, swamee_jain).check(solution, demand_l_s)


def run_submitted(network: Network, graph: Graph, peak_s: int) -> Run:
    none = np.zeros(len(network.links.ids))
    run = Run(None, none, none, Residuals(), None)
    recent_s: deque[int] = deque(maxlen=_CHATTER_STEPS)
    regular_s = min(network.times.hydraulic_step_s, network.times.pattern_step_s, network.times.report_step_s)
    with solver(network, attached(network, graph)) as epanet:
        for step in epanet.steps():
            recent_s.append(step.time_s)
            chatters = len(recent_s) == _CHATTER_STEPS and step.time_s - recent_s[0] < _CHATTER_STEPS * min(
                _CHATTER_S, regular_s / 2
            )
            if chatters or not step.converged:
                at_peak = run.at_peak if step.time_s > peak_s else None
                return replace(run, failed_at_s=step.time_s, at_peak=at_peak, chatters=chatters)
            if step.time_s <= peak_s:
                run = replace(run, at_peak=step, settings=epanet.settings() if _commanded(network) else none)
            higher = np.abs(step.flow_l_s) > np.abs(run.highest_flow_l_s)
            run = replace(
                run,
                highest_flow_l_s=np.where(higher, step.flow_l_s, run.highest_flow_l_s),
                residuals=run.residuals.worst(step_residuals(network, graph, step)),
            )
    return run


def standing_in(failed: Run, network: Network, graph: Graph, peak_s: int) -> Run:
    """The run, completed by the peak hour solved alone, if that converges under the model's own options.

    EPANET often stumbles on a small tank that fills and empties, and no design case rests on such levels.
    """
    times = network.times
    hour = replace(
        times,
        duration_s=0,
        pattern_start_s=times.pattern_start_s + peak_s,
        clock_start_s=(times.clock_start_s + peak_s) % SECONDS_PER_DAY,
    )
    alone = run_submitted(replace(network, times=hour), graph, 0)
    if alone.at_peak is None:
        return failed
    return replace(
        failed, at_peak=replace(alone.at_peak, time_s=peak_s), settings=alone.settings, stands_in=True
    )


def _commanded(network: Network) -> bool:
    return bool(network.controls or network.rules)
