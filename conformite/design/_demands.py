"""What the rules in force ask of a network, as limits on its heads and flows."""

from dataclasses import dataclass

import numpy as np

from conformite._result import Result
from conformite.design._problem import GIVEN_UP_M, Load, zones
from conformite.engine._limits import limits_on
from conformite.engine._pack import Pack
from conformite.engine._rule import Rule
from conformite.facts._catalogue import WHOLE
from conformite.facts._cells import number
from conformite.facts._gather import Facts
from conformite.facts._solved import Solved
from conformite.hydraulics._headloss import NO_FLOW_L_S
from conformite.scheme._analysis import Analysis
from conformite.study._network import Floats

# Recommended rules that are held too, since the cheapest design would be a dangerous one without them.
_ALSO_HELD = ("fire.normal-service",)
_MIXED_SHARE = 0.95  # of its flow that a source or a tank's inlet keeps, where consumers draw on the way


@dataclass(frozen=True)
class Checked:
    """A design with its check, and the rules that it was checked by."""

    result: Result
    facts: Facts
    pack: Pack

    @property
    def solved(self) -> Solved:
        assert self.facts.solved
        return self.facts.solved

    @property
    def analysis(self) -> Analysis:
        assert self.solved.analysis
        return self.solved.analysis

    @property
    def sizable(self) -> bool:
        """Outside the system's scope no rule holds the pressures of the peak, and nothing may be narrowed."""
        return bool(self.facts.solved and self.facts.solved.analysis and "system" in self.result.scope)

    def held(self) -> list[Rule]:
        return [
            rule
            for rule in self.pack.rules.values()
            if (self.result.rule(rule.id).level == "mandatory" or rule.id in _ALSO_HELD)
            and set(rule.scope) & set(self.result.scope)
        ]

    def limits(self, kind: str, fact: str) -> dict[str | None, tuple[float, float]]:
        tables = self.facts.tables
        return limits_on(fact, tables[kind], tables[WHOLE], self.held(), self.pack)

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
        values[links.is_pipe] = table.column(fact).numbers()
        return values


def loads(checked: Checked, margin_m: float) -> tuple[Load, ...]:
    """The peak, each fire, and each installation that the network feeds."""
    nodes, pack = checked.solved.plan.network.nodes, checked.pack
    ground_m = nodes.elevation_m + margin_m
    peak_mce = np.maximum(checked.network_limits("node", "peak_pressure_mce")[0], _adduction_mce(checked))
    found = [Load({}, ground_m + peak_mce)]
    if any(checked.result.rule(name).checked for name in ("fire.hydrant-flow", "fire.building-flow")):
        # The rule spares nodes that are short before the fire; once mended, they no longer are.
        service_mce = pack.parameters("fire.normal-service")["minimum_mce"]
        for fire in checked.facts.fires:
            least_mce = np.where(checked.solved.plan.delivery, service_mce, -np.inf)
            least_mce[list(fire)] = pack.parameters("fire.hydrant-flow")["pressure_mce"]
            found.append(Load(fire, ground_m + least_mce))
    own_l_s = checked.analysis.peak.network.demand_l_s(0)
    for installation in checked.result.installations.values():
        needed_bar = installation.required_supply_bar
        # One that needs more than the static pressure needs a booster, and not wider mains.
        reachable = needed_bar and needed_bar < (installation.static_pressure_bar or 0)
        if installation.supply_node and needed_bar and reachable and "indoor" in checked.result.scope:
            node, least_mce = nodes.index[installation.supply_node], np.full(len(ground_m), -np.inf)
            per_bar = pack.parameters("pressure.pipe-rating")["mce_per_bar"]
            least_mce[node] = (needed_bar + 1e-4) * per_bar
            flow_l_s = max(section.flow_l_s for section in installation.sections.values())
            found.append(Load({node: max(0.0, flow_l_s - own_l_s[node])}, ground_m + least_mce))
    return tuple(found)


def _adduction_mce(checked: Checked) -> Floats:
    """The adduction stays above the air's pressure; where it was under, as at a suction, about as it was."""
    plan, pack = checked.solved.plan, checked.pack
    now_mce = checked.analysis.peak.head_m - plan.network.nodes.elevation_m
    least = pack.parameters("pressure.transit")["adduction_mce"]
    vacuum = pack.parameters("model.integrity")["vacuum_mce"]
    sucks = (now_mce < least) & (now_mce > GIVEN_UP_M - vacuum)
    return np.where(plan.on_adduction, np.where(sucks, now_mce - GIVEN_UP_M, least), -np.inf)


def velocities(checked: Checked, margin: float) -> tuple[Floats, Floats]:
    """At the peak. A limit on the submitted run's highest flow is scaled by how the two flows now stand."""
    low, high = checked.network_limits("pipe", "peak_velocity_m_s")
    run_low, run_high = checked.network_limits("pipe", "highest_velocity_m_s")
    peak_l_s = np.abs(checked.analysis.peak.solution.flow_l_s)
    run_l_s = np.abs(checked.solved.highest_flow_l_s)
    ratio = np.where(
        (peak_l_s > NO_FLOW_L_S) & (run_l_s > NO_FLOW_L_S), peak_l_s / run_l_s.clip(min=1e-9), np.nan
    )
    # A dead end with no demand has no velocity at any size, so none is asked of it.
    least_m_s = np.where(peak_l_s > NO_FLOW_L_S, np.fmax(low, run_low * ratio).clip(min=0), 0)
    return least_m_s * (1 + margin), np.fmin(high, run_high * ratio) * (1 - margin)


def kept_flows(checked: Checked) -> dict[int, float]:
    """What sources must go on giving, and tanks getting: no rule on pressure or velocity sees to that."""
    plan, peak, whole = checked.solved.plan, checked.analysis.peak, checked.facts.tables[WHOLE]
    flow_l_s, graph = peak.solution.flow_l_s, plan.graph
    needed_m3, capacity_m3 = (
        number(whole.column(name).at(0)) for name in ("peak_day_production_m3", "adduction_capacity_m3")
    )
    share = 1.002 * needed_m3 / capacity_m3 if needed_m3 and capacity_m3 else _MIXED_SHARE
    given_l_s = -graph.inflow_l_s(flow_l_s)[plan.sources].clip(max=0).sum()
    into_tank = np.where(flow_l_s > 0, plan.storage[graph.end], plan.storage[graph.start])
    kept: dict[int, float] = {}
    for zone in (zone for zone in zones(peak.network, graph) if len(zone.fixed) > 1):
        if not plan.adduction[zone.links].all():
            links, factor = zone.links & (graph.touching(plan.sources) | into_tank), _MIXED_SHARE
        elif plan.sources[zone.fixed].any():
            # A wider main does little for a pump that is too small.
            links, factor = zone.links, min(share, 0.999) if plan.pumping[zone.links].any() else share
        else:
            through_l_s = max(float(np.abs(flow_l_s[zone.links]).max()), NO_FLOW_L_S)
            links, factor = zone.links, min(_MIXED_SHARE, share * given_l_s / through_l_s or _MIXED_SHARE)
        flowing = np.flatnonzero(links & (np.abs(flow_l_s) > NO_FLOW_L_S)).tolist()
        kept |= {link: float(flow_l_s[link] * factor) for link in flowing}
    return kept
