"""One design of a zone after another, each solved from the last, and how far it is from its limits."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

import numpy as np

from conformite.design._problem import GIVEN_UP_M, GIVEN_UP_SHARE, Load, Problem, Zone
from conformite.design._zone_model import ZoneModel, zone_model
from conformite.study import Floats, Ints

# Shortfalls are added up in metres of head. A share of a limit counts for so many.
_VELOCITY_M, _DUE_M, _OVERDRAWN_M = 10.0, 100.0, 1e5
_ROUNDING = 1e-6
_AS_NOW = 0.99  # of a flow that is kept, since the catalogue may not have the very same bore


@dataclass(eq=False)
class _Limits:
    """Those of one load, within the zone. A row of `signs` takes the links' flows to a flow with bounds."""

    load: Load
    model: ZoneModel
    extra_l_s: dict[int, float]
    nodes: Ints
    least_m: Floats
    links: Ints
    least_m_s: Floats
    most_m_s: Floats
    signs: Floats
    least_l_s: Floats
    most_l_s: Floats

    def solve(self, bores_mm: dict[int, float]) -> bool:
        return self.model.solve(bores_mm, self.extra_l_s)

    def heads_m(self) -> Floats:
        return self.model.heads_m(open_surface=self.load.inlet is not None)[self.nodes]

    def flow_gaps(self) -> tuple[Floats, Floats, Floats, Floats]:
        """As shares of their limits: too slow, too fast, too little and too much."""
        flow_l_s = self.model.flows_l_s()
        speed = np.abs(flow_l_s[self.links]) / self.model.diameter_mm[self.links] ** 2 * (4000 / np.pi)
        carried_l_s = self.signs @ flow_l_s
        return (
            np.maximum(1 - (speed + 1e-12) / self.least_m_s, 0),
            np.maximum(speed / self.most_m_s - 1, 0),
            np.where(self.least_l_s > 0, np.maximum(1 - carried_l_s / self.least_l_s.clip(min=1e-9), 0), 0),
            np.maximum(carried_l_s / self.most_l_s - 1, 0),
        )

    def shortfall(self) -> float:
        total = np.maximum(self.least_m - self.heads_m(), 0).sum() if len(self.nodes) else 0.0
        if len(self.links) or len(self.signs):
            slow, fast, starved, overdrawn = self.flow_gaps()
            # The square keeps an excess that no size removes from being heaped on one pipe.
            total += _VELOCITY_M * (slow.sum() + fast.sum() + fast @ fast)
            total += _DUE_M * starved.sum() + _OVERDRAWN_M * overdrawn.sum()
        return float(total)


class Trials:
    """`solves` counts the work done."""

    def __init__(self, problem: Problem, zone: Zone, limits: list[_Limits]) -> None:
        self.pipes = [link for link in sorted(problem.sizes) if zone.links[link]]
        self.solves = 0
        self._bores = [problem.sizes[link].bore_mm.tolist() for link in self.pipes]
        self._now_mm = {link: float(problem.network.links.diameter_mm[link]) for link in self.pipes}
        self._limits, self._peak = limits, limits[0]

    def shortfall(self, design: Sequence[int], enough: float = np.inf) -> float:
        """Zero if the design holds. Beyond `enough`, it stops adding."""
        total, bores_mm = 0.0, self._bores_mm(design)
        for rank, limits in enumerate(self._limits):
            self.solves += 1
            if not limits.solve(bores_mm):
                return np.inf
            if not (total := total + limits.shortfall()) <= max(enough, _ROUNDING):
                # The load that stopped this design will likely stop the next.
                self._limits.insert(0, self._limits.pop(rank))
                return total if total < np.inf else np.inf
        return total if total > _ROUNDING else 0.0

    def holds_beyond(self, design: Sequence[int], known: Sequence[Load]) -> bool:
        """Whether it holds in every load but those."""
        bores_mm = self._bores_mm(design)
        others = (limits for limits in self._limits if limits.load not in known)
        return all(limits.solve(bores_mm) and limits.shortfall() <= _ROUNDING for limits in others)

    def flows_l_s(self, design: Sequence[int], *, peak_only: bool = False) -> tuple[Floats, Floats]:
        """In the free pipes: at the peak, and the most in any load."""
        flows, bores_mm = [], self._bores_mm(design)
        for limits in (self._peak, *(own for own in self._limits if own is not self._peak and not peak_only)):
            self.solves += 1
            limits.solve(bores_mm)
            flows.append(np.nan_to_num(np.abs(limits.model.flows_l_s()[self.pipes])))
        return flows[0], np.max(flows, axis=0)

    def waive_dues(self) -> bool:
        """Where not even the widest pipes bring a flow, ask only for what comes now. True if any is waived.

        No pipe makes up for a crest above the spring or for a weak pump, and a wide one would be wasted.
        """
        widest_mm, waived = self._bores_mm([-1] * len(self.pipes)), False
        for limits in (limits for limits in self._limits if (limits.least_l_s > 0).any()):
            if limits.solve(widest_mm):
                is_dry = (limits.heads_m() < limits.least_m - _ROUNDING).any()
                if not is_dry and not limits.flow_gaps()[2].any():
                    continue
            waived, settled = True, limits.solve(self._now_mm)
            now_l_s = _AS_NOW * (limits.signs @ limits.model.flows_l_s()) if settled else 0.0
            limits.least_l_s = np.minimum(limits.least_l_s, now_l_s)
            limits.least_m = np.fmin(limits.least_m, limits.heads_m() - _ROUNDING if settled else -np.inf)
        return waived

    def give_up(self, design: Sequence[int]) -> None:
        """Move each limit that this design misses to a little beyond what it reaches."""
        for limits in self._limits:
            limits.solve(self._bores_mm(design))
            head_m = limits.heads_m()
            limits.least_m = np.where(head_m < limits.least_m, head_m - GIVEN_UP_M, limits.least_m)
            slow, fast, starved, overdrawn = limits.flow_gaps()
            limits.least_m_s *= np.where(slow > 0, (1 - slow).clip(min=1e-12) * (1 - GIVEN_UP_SHARE), 1)
            limits.most_m_s *= np.where(fast > 0, (1 + fast) * (1 + GIVEN_UP_SHARE), 1)
            limits.least_l_s *= np.where(starved > 0, (1 - starved) * _AS_NOW, 1)
            limits.most_l_s *= np.where(overdrawn > 0, (1 + overdrawn) / _AS_NOW, 1)

    def _bores_mm(self, design: Sequence[int]) -> dict[int, float]:
        return {link: bores[rank] for link, bores, rank in zip(self.pipes, self._bores, design, strict=True)}


def _limits(problem: Problem, zone: Zone, load: Load, model: ZoneModel) -> _Limits:
    nodes = np.flatnonzero(model.nodes & np.isfinite(load.least_head_m))
    least_m_s, most_m_s = problem.speeds_m_s(load)
    links = np.flatnonzero(model.links & ((least_m_s > 0) | np.isfinite(most_m_s)))
    flows = [flow for flow in load.flows if zone.links[list(flow.signs)].any()]
    signs = np.zeros((len(flows), len(zone.links)))
    for row, flow in zip(signs, flows, strict=True):
        row[list(flow.signs)] = list(flow.signs.values())
    return _Limits(
        load=load,
        model=model,
        extra_l_s={node: flow_l_s for node, flow_l_s in load.extra_l_s.items() if model.nodes[node]},
        nodes=nodes,
        least_m=load.least_head_m[nodes],
        links=links,
        least_m_s=least_m_s[links].clip(min=1e-12),
        most_m_s=most_m_s[links],
        signs=signs,
        least_l_s=np.array([flow.least_l_s for flow in flows]),
        most_l_s=np.array([flow.most_l_s for flow in flows]),
    )


@contextmanager
def trials(problem: Problem, zone: Zone) -> Iterator[Trials]:
    with ExitStack() as stack:
        models: dict[int, ZoneModel] = {}
        limits = []
        for load in zone.loads(problem):
            network = load.network or problem.network
            if id(network) not in models:
                models[id(network)] = stack.enter_context(zone_model(network, problem.graph, zone))
            limits.append(_limits(problem, zone, load, models[id(network)]))
        yield Trials(problem, zone, limits)
