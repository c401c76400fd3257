"""The independent check of valves, pumps and closed links."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from conformite.hydraulics._epanet import ACTIVE, Solution
from conformite.hydraulics._graph import Graph
from conformite.hydraulics._pump_curve import pump_lift
from conformite.study import Mask, Network

_FLOW_L_S, _FLOW_SHARE = 0.01, 0.005
_HEAD_M, _HEAD_SHARE = 0.02, 0.005
_STILL_L_S = 0.002  # rounding alone gives a tenth of this in a valve that holds a head
# EPANET passes 0.001 l/s through a closed link for about this head, and has no other way to refuse a demand.
_ABSURD_M = 1000.0

Cause = Literal["forced", "adds_head", "off_setting", "off_curve"]


@dataclass(frozen=True)
class LinkFault:
    """What a link does in a solution, and could not do on site.

    `found` and `expected` are a pressure for `off_setting`, and a lift for `off_curve`. `found` is the head
    gained for `adds_head`. `forced` is more water than the link lets through, and has no figure.
    """

    cause: Cause
    found: float = 0.0
    expected: float = 0.0


def forced_links(network: Network, graph: Graph, solution: Solution, among: Mask) -> Mask:
    """The links of `among` that bear an absurd head because water has no other way in or out.

    A pipe that is far too narrow gives such heads too, and the closed link beside it is not to blame.
    """
    head_m = solution.head_m
    absurd = np.abs(head_m[graph.start] - head_m[graph.end]) > _absurd_m(network)
    barriers = absurd & ~(network.links.is_pipe & solution.is_open)
    if not (barriers & among).any():
        return barriers & among
    held = graph.reach(~network.nodes.is_junction, solution.is_open & ~barriers)
    return barriers & among & ~graph.within(held)


def _absurd_m(network: Network) -> float:
    return _ABSURD_M + float(np.ptp(network.nodes.elevation_m))


class LinkAuditor:
    """Checks the open valves and pumps at the nodes in `judged`, and the closed links between them."""

    def __init__(self, network: Network, graph: Graph, is_open: Mask, judged: Mask) -> None:
        self._network, self._graph, links = network, graph, network.links
        self._checked = np.where(is_open, ~links.is_pipe & graph.touching(judged), graph.within(judged))
        self._links = np.flatnonzero(self._checked)
        self._start, self._end = graph.start[self._links], graph.end[self._links]
        self._absurd_m = _absurd_m(network)
        self._kinds: list[str] = np.where(is_open[self._links], links.kind[self._links], "closed").tolist()
        pumps = self._links[links.is_pump[self._links] & is_open[self._links]].tolist()
        self._lifts = {pump: pump_lift(links, pump) for pump in pumps}
        self._settings = {link: [float(links.setting[link])] for link in self._links.tolist()}
        for link, setting in _commanded_settings(network):
            if link in self._settings and setting not in self._settings[link]:
                self._settings[link].append(setting)

    def check(self, solution: Solution, *, precise: bool) -> dict[int, LinkFault]:
        """A solution that is not `precise` in its pipes misses curves and settings by no fault of theirs."""
        if not self._kinds:
            return {}
        faults, absurd = {}, False
        gains_m = (solution.head_m[self._end] - solution.head_m[self._start]).tolist()
        flows_l_s = solution.flow_l_s[self._links].tolist()
        for link, kind, gain_m, flow_l_s in zip(self._settings, self._kinds, gains_m, flows_l_s, strict=True):
            absurd = absurd or abs(gain_m) > self._absurd_m
            if kind == "closed":
                continue
            if kind == "pump":
                fault = self._pump_fault(link, gain_m, flow_l_s, solution.time_s)
            else:
                fault = self._valve_fault(link, kind, gain_m, flow_l_s, solution)
            if fault and (precise or fault.cause not in ("off_curve", "off_setting")):
                faults[link] = fault
        if absurd:
            forced = forced_links(self._network, self._graph, solution, self._checked)
            faults |= dict.fromkeys(np.flatnonzero(forced).tolist(), LinkFault("forced"))
        return faults

    def _valve_fault(
        self, link: int, kind: str, gain_m: float, flow_l_s: float, solution: Solution
    ) -> LinkFault | None:
        along_m = gain_m if flow_l_s > 0 else -gain_m
        if abs(flow_l_s) > _STILL_L_S and along_m > _HEAD_M:
            return LinkFault("adds_head", along_m)
        if solution.state[link] != ACTIVE:
            return None
        settings = self._settings[link]
        if kind == "FCV" and flow_l_s > max(settings) * (1 + _FLOW_SHARE) + _FLOW_L_S:
            return LinkFault("forced")
        if kind in ("PRV", "PSV"):
            node = self._graph.end[link] if kind == "PRV" else self._graph.start[link]
            pressure_m = float(solution.head_m[node] - self._network.nodes.elevation_m[node])
            nearest_m = min(settings, key=lambda setting: abs(setting - pressure_m))
            if abs(pressure_m - nearest_m) > _HEAD_M:
                return LinkFault("off_setting", pressure_m, nearest_m)
        return None

    def _pump_fault(self, pump: int, gain_m: float, flow_l_s: float, time_s: int) -> LinkFault | None:
        """The duty must be near the curve in head or in flow, since a curve may be flat or steep."""
        lift, speeds = self._lifts[pump], self._settings[pump]
        if (pattern := self._network.links.speed_patterns.get(pump)) is not None:
            speeds = [float(self._network.factors(time_s)[pattern]), *speeds[1:]]
        slack_m, slack_l_s = _HEAD_M + _HEAD_SHARE * abs(gain_m), _FLOW_L_S + _FLOW_SHARE * abs(flow_l_s)
        lifts_m = []
        for speed in speeds:
            if speed <= 0:
                continue
            lifts_m.append(speed**2 * lift(flow_l_s / speed))
            if abs(lifts_m[-1] - gain_m) <= slack_m:
                return None
            low_m, high_m = (speed**2 * lift((flow_l_s + by) / speed) for by in (slack_l_s, -slack_l_s))
            if low_m <= gain_m <= high_m:
                return None
        return LinkFault("off_curve", gain_m, min(lifts_m, key=lambda m: abs(m - gain_m), default=0.0))


def _commanded_settings(network: Network) -> Iterator[tuple[int, float]]:
    """A solution does not say which command is in force, so a link may be at any that it can be given."""
    actions: list[tuple[int, str | float]] = [(control.link, control.action) for control in network.controls]
    for clause in (clause for rule in network.rules for clause in rule):
        if clause.acts and clause.link is not None:
            value = clause.rest.split()[-1]
            actions.append((clause.link, value if value.isalpha() else float(value)))
    for link, action in actions:
        if not isinstance(action, str):
            yield link, action
        elif action == "OPEN" and network.links.is_pump[link]:
            yield link, 1.0
