"""The `fire` case: the peak, plus a flow at some nodes."""

import math
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

import numpy as np

from conformite.hydraulics import Case, Graph, Residuals, Steady, along_flow, open_head_m, opened
from conformite.study import Floats

MOST_FLOW_L_S = 500.0  # where the search for an available flow stops
_FLOW_PRECISION_L_S = 0.01
_LOSS_EXPONENT = 1.85
_SEARCHES = 60
_VACUUM_MCE = -10.0


@dataclass(frozen=True)
class Draw:
    """A fire. `residual_mce` is the lowest pressure at the nodes that it draws from.

    `crest` is a junction on the water's way to them that it cannot pass, and `spare_m` how far under it is.
    """

    residual_mce: float
    pressure_mce: Floats
    flow_l_s: Floats
    crest: int | None = None
    spare_m: float = math.inf

    def margin_m(self, pressure_mce: float) -> float:
        """Negative if the nodes do not keep that pressure, or if the water does not reach them."""
        return min(self.residual_mce - pressure_mce, self.spare_m)


class FireSolver:
    """Draws fire flows from a network at its peak. `residuals` gathers the checks of the solutions used."""

    def __init__(
        self, peaks: Sequence[tuple[Steady, Case]], elevation_m: Floats, floor_m: Floats, graph: Graph
    ) -> None:
        """`peaks` has one for each way in which pumps and valves stand, since a fire has no set hour.

        Water cannot pass a junction where its head is under `floor_m`.
        """
        self._peaks, self._elevation_m, self._floor_m, self._graph = peaks, elevation_m, floor_m, graph
        self.before_mce: Floats = np.min([peak.head_m for _, peak in peaks], axis=0) - elevation_m
        self.residuals = Residuals()

    def settle(self) -> None:
        """Solve with no fire, from cold, so that what follows does not depend on what went before."""
        for steady, _ in self._peaks:
            steady.solve()

    def draw(self, nodes: Sequence[int], each_l_s: float, *, warm: bool = False) -> Draw | None:
        """Exactly that flow at each node, on top of its own. None if there is no sound solution."""
        draws = [draw for peak in self._peaks if (draw := self._draw(*peak, nodes, each_l_s, warm))]
        if len(draws) < len(self._peaks):
            return None
        if len(draws) == 1:
            return draws[0]
        lowest = min(draws, key=lambda draw: draw.residual_mce)
        steepest = min(draws, key=lambda draw: draw.spare_m)
        pressure_mce = np.min([draw.pressure_mce for draw in draws], axis=0)
        return Draw(lowest.residual_mce, pressure_mce, lowest.flow_l_s, steepest.crest, steepest.spare_m)

    def _draw(
        self, steady: Steady, peak: Case, nodes: Sequence[int], each_l_s: float, warm: bool
    ) -> Draw | None:
        if not peak.supplied[nodes].all():
            return None
        case = steady.solve(dict.fromkeys(nodes, each_l_s), peak.solution if warm else None)
        # A node that the fire cuts off keeps the solver's head, which is far below the ground.
        pressure_mce = case.solution.head_m - self._elevation_m
        if case.sound:
            self.residuals = self.residuals.worst(case.residuals)
        elif case.solution.converged and case.residuals.overdrawn and pressure_mce[nodes].min() < 0:
            # A valve that does not let the fire flow through is an answer, though its heads mean nothing.
            pressure_mce = pressure_mce.clip(min=_VACUUM_MCE)
        else:
            return self._draw(steady, peak, nodes, each_l_s, False) if warm else None
        return Draw(
            float(pressure_mce[nodes].min()), pressure_mce, case.solution.flow_l_s, *self._crest(case, nodes)
        )

    def _crest(self, case: Case, nodes: Sequence[int]) -> tuple[int | None, float]:
        """The solver takes water over any hill; in the pipe, air would get in."""
        head_m, junctions = case.head_m, case.network.nodes.is_junction
        if (
            not ((head_m < self._floor_m) & (head_m > head_m[nodes].min())).any()
            or (head_m < self._elevation_m)[nodes].any()
        ):
            return None, math.inf
        way = along_flow(self._graph, -case.solution.flow_l_s, list(nodes), junctions)
        if not (head_m < self._floor_m)[way].any():
            return None, math.inf
        spare_m = np.nan_to_num(open_head_m(case, self._graph) - self._floor_m)[way]
        return (way[int(spare_m.argmin())], float(spare_m.min())) if spare_m.min() < 0 else (None, math.inf)

    def available_l_s(self, nodes: Sequence[int], pressure_mce: float, first_l_s: float) -> float | None:
        """The largest flow that each node can give, all at once, without one falling below `pressure_mce`.

        The answer is a flow that was solved and held, so it is never above the true one. The search
        starts at `first_l_s`, so that it settles that flow exactly.
        """
        spare_m = float(self.before_mce[nodes].min()) - pressure_mce
        if not spare_m > 0:
            return 0.0
        low, high, flow_l_s = (0.0, spare_m), None, min(first_l_s, MOST_FLOW_L_S)
        for attempt in range(_SEARCHES):
            draw = self.draw(nodes, flow_l_s)
            if draw is None and attempt == 0:
                return None
            point = (flow_l_s, draw.margin_m(pressure_mce) if draw else -spare_m)
            low, high = (point, high) if point[1] >= 0 else (low, point)
            if low[0] >= MOST_FLOW_L_S or (high and high[0] - low[0] <= _FLOW_PRECISION_L_S):
                break
            flow_l_s = _next_flow(low, high, spare_m, halve=attempt > 8 and attempt % 2 == 1)
        return low[0]


@contextmanager
def fires_on(
    peaks: Sequence[Case], elevation_m: Floats, floor_m: Floats, graph: Graph
) -> Iterator[FireSolver]:
    with ExitStack() as stack:
        steadies = [(stack.enter_context(opened(peak.network, graph)), peak) for peak in peaks]
        yield FireSolver(steadies, elevation_m, floor_m, graph)


def _next_flow(
    low: tuple[float, float], high: tuple[float, float] | None, spare_m: float, *, halve: bool
) -> float:
    """Head loss is close to a power of the flow, so the root is sought on a line in that power."""
    if high is None:
        lost_m = max(spare_m - low[1], 1e-9)
        return min(MOST_FLOW_L_S, max(1.2, 1.1 * float((spare_m / lost_m) ** (1 / _LOSS_EXPONENT))) * low[0])
    if halve:
        return (low[0] + high[0]) / 2
    share = low[1] / (low[1] - high[1])
    root = float(
        ((1 - share) * low[0] ** _LOSS_EXPONENT + share * high[0] ** _LOSS_EXPONENT) ** (1 / _LOSS_EXPONENT)
    )
    margin = _FLOW_PRECISION_L_S / 2
    return min(max(root, low[0] + margin), high[0] - margin)
