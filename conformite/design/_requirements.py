"""What the rules in force ask of a network, as limits on its heads and flows."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from conformite.design._problem import Flow, Load
from conformite.engine import Pack, Rule, limits_on
from conformite.hydraulics import NO_FLOW_L_S
from conformite.pipeline import Facts
from conformite.recompute import Solved
from conformite.result import Result
from conformite.rulebook import WHOLE
from conformite.scheme import Analysis, Scheme
from conformite.sizing import flow_l_s
from conformite.study import Floats, Study

# Recommended rules that are held too, since the cheapest design would be a dangerous one without them.
_ALSO_HELD = ("fire.normal-service",)


@dataclass(frozen=True)
class CheckedDesign:
    """A design with its check, and the rules that it was checked by."""

    result: Result
    facts: Facts
    pack: Pack
    study: Study

    @property
    def solved(self) -> Solved:
        assert self.facts.solved
        return self.facts.solved

    @property
    def analysis(self) -> Analysis:
        assert self.solved.analysis
        return self.solved.analysis

    @property
    def scheme(self) -> Scheme:
        return self.solved.plan.scheme

    @property
    def sizable(self) -> bool:
        """Outside the system's scope no rule holds the pressures of the peak, and nothing may be narrowed."""
        return bool(self.facts.solved and self.facts.solved.analysis and "system" in self.result.scope)

    @cached_property
    def held(self) -> list[Rule]:
        return [
            rule
            for rule in self.pack.rules.values()
            if (self.result.rule(rule.id).level == "mandatory" or rule.id in _ALSO_HELD)
            and set(rule.scope) & set(self.result.scope)
        ]

    def limits(self, kind: str, fact: str) -> dict[str | None, tuple[float, float]]:
        tables = self.facts.tables
        return limits_on(fact, tables[kind], tables[WHOLE], self.held, self.pack)

    def network_limits(self, kind: str, fact: str) -> tuple[Floats, Floats]:
        """The least and the most, for each node or link of the model."""
        network, found = self.solved.plan.network, self.limits(kind, fact)
        ids = network.links.ids if kind == "pipe" else network.nodes.ids
        low, high = np.array([found.get(name, (-np.inf, np.inf)) for name in ids]).T
        return low, high

    def column(self, fact: str) -> Floats:
        """A fact of the pipes, for each link."""
        links, table = self.solved.plan.network.links, self.facts.tables["pipe"]
        values = np.full(len(links.ids), np.nan)
        values[links.is_pipe & ~self.solved.ignored] = table.column(fact).numbers()
        return values


def loads(checked: CheckedDesign, margin_m: float, margin: float) -> tuple[Load, ...]:
    """The peak, each other hour at which some point is worst off, each fire, and each installation."""
    plan, analysis, pack = checked.solved.plan, checked.analysis, checked.pack
    nodes, lines, ways = plan.network.nodes, plan.scheme.lines, plan.scheme.ways
    ground_m, boreholes = nodes.elevation_m + margin_m, tuple(borehole_limits(checked, margin))
    # A line that only fills a tank is judged at its own design flow.
    ruled_mce = np.where(lines.filling, -np.inf, checked.network_limits("node", "peak_pressure_mce")[0])
    speeds_m_s = np.zeros(len(plan.adduction)), velocities(checked, margin)[1]
    found = [Load({}, ground_m + ruled_mce, flows=boreholes)]
    found += [
        Load({}, ground_m + ruled_mce, case.network, ways.links_in(ways.peopled), speeds_m_s, boreholes)
        for case in analysis.hours[1:]
    ]
    if any(checked.result.rule(name).checked for name in ("fire.hydrant-flow", "fire.building-flow")):
        peak = analysis.peak.network
        gates = tuple(replace(g, most_given_l_s=g.most_given_l_s + g.reserve_l_s) for g in peak.gates)
        on_fire = replace(peak, gates=gates)
        # The rule spares nodes that are short before the fire; once mended, they no longer are.
        service_mce = pack.parameters("fire.normal-service")["minimum_mce"]
        passing_mce = np.where(lines.serving, analysis.floor_m - nodes.elevation_m, -np.inf)
        for fire in checked.facts.fire.lit:
            least_mce = np.where(plan.delivery, service_mce, passing_mce)
            least_mce[list(fire)] = pack.parameters("fire.hydrant-flow")["pressure_mce"]
            found.append(Load(fire, ground_m + least_mce, on_fire))
    own_l_s = analysis.peak.network.demand_l_s(0)
    for installation in checked.result.installations.values():
        needed_bar = installation.required_supply_bar
        # One that needs more than the static pressure needs a booster, and not wider mains.
        reachable = needed_bar and needed_bar < (installation.static_pressure_bar or 0)
        if installation.supply_node and needed_bar and reachable and "indoor" in checked.result.scope:
            node, least_mce = nodes.index[installation.supply_node], np.full(len(ground_m), -np.inf)
            per_bar = pack.parameters("pressure.pipe-rating")["mce_per_bar"]
            least_mce[node] = (needed_bar + 1e-4) * per_bar
            most_l_s = max(section.flow_l_s for section in installation.sections.values())
            found.append(Load({node: max(0.0, most_l_s - own_l_s[node])}, ground_m + least_mce))
    return tuple(found)


def borehole_limits(checked: CheckedDesign, margin: float) -> Iterator[Flow]:
    """No main lets its pumps draw more than their borehole may give."""
    scheme, limits = checked.scheme, checked.limits("source", "drawn_m3_h")
    for source in scheme.works.sources:
        most_m3_h = limits.get(source.id, (0, np.inf))[1]
        if most_m3_h < np.inf and (pumps := scheme.own_pumps(source)):
            yield Flow(dict.fromkeys(pumps, 1.0), most_l_s=max(flow_l_s(most_m3_h, 1) * (1 - margin), 1e-9))


def velocities(checked: CheckedDesign, margin: float) -> tuple[Floats, Floats]:
    """At the peak. Where no tank is filled, a limit on the highest flow is scaled to the peak."""
    ways = checked.scheme.ways
    low, high = checked.network_limits("pipe", "peak_velocity_m_s")
    run_low, run_high = checked.network_limits("pipe", "highest_velocity_m_s")
    peak_l_s, busiest_l_s = (
        np.abs(checked.analysis.peak.solution.flow_l_s),
        np.abs(checked.analysis.busiest_l_s),
    )
    run_l_s = np.abs(checked.solved.highest_flow_l_s).clip(min=1e-9)
    fills = ways.links_in(ways.filled)
    ratio = np.where(~fills & (busiest_l_s > NO_FLOW_L_S), busiest_l_s / run_l_s, np.nan)
    most_m_s = np.fmin(high, run_high * np.where(fills & ways.links_in(ways.peopled), 1, ratio))
    # A dead end with no demand has no velocity at any size, so none is asked of it.
    least_m_s = np.fmax(low, run_low * ratio).clip(min=0) * peak_l_s / busiest_l_s.clip(min=1e-9)
    return np.where(peak_l_s > NO_FLOW_L_S, least_m_s, 0) * (1 + margin), most_m_s * (1 - margin)
