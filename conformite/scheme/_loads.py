"""What the consumers draw, on the regulatory basis, and the hours at which the network is worst off."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from conformite._units import HOURS_PER_DAY, SECONDS_PER_DAY, SECONDS_PER_HOUR
from conformite.hydraulics import (
    Action,
    Basis,
    Flaw,
    Graph,
    Run,
    commanded,
    drawn_l_s,
    peak_time_s,
    run_submitted,
    standing_in,
    steady,
)
from conformite.scheme._drawing import can_run
from conformite.scheme._scheme import Scheme
from conformite.scheme._ways import Place
from conformite.study import Floats, Ints, Mask, Network
from conformite.text import Text, clock

NO_DEMAND = Text("The model carries no demand. Spread the peak flow over the nodes.")
_MOST_PERIODS = 10_000


@dataclass(frozen=True)
class Moment:
    """`resting`, the feeds that follow the tanks' levels are off, and those tanks are not yet low."""

    time_s: int
    demand_l_s: Floats
    actions: dict[int, Action]
    resting: bool

    @property
    def standing(self) -> tuple[object, ...]:
        """The same for the moments at which the pumps and valves stand alike."""
        return (self.resting, *sorted(self.actions.items()))


@dataclass(frozen=True)
class Loads:
    """`model_l_s` is the model's own demand at its peak, and `scale` brings it to the recomputed one."""

    scheme: Scheme
    graph: Graph
    basis: Basis
    run: Run
    peak_s: int
    model_l_s: Floats
    scale: float
    leaks: Mask  # the emitters that stand for a loss, and not for a tap

    def steady(self, time_s: int, actions: dict[int, Action]) -> Network:
        return steady(self.scheme.network, self.run, time_s, self.basis, actions)

    def demand_l_s(self, time_s: int) -> Floats:
        """Kiosks give their minimum flow at the peak, and at any other hour at which they are open."""
        assert self.run.at_peak
        model_l_s = drawn_l_s(self.scheme.network, time_s, self.run.at_peak, self.basis.minimum_pressure_mce)
        demand_l_s = np.where((model_l_s > 0) & ~self.leaks, model_l_s * self.scale, model_l_s)
        is_open = (model_l_s > 0) | (self.mean_l_s <= 0) | (time_s == self.peak_s)
        kiosk_l_s = self.basis.kiosk_flow_l_s
        return np.where(is_open & (kiosk_l_s > 0), np.maximum(demand_l_s, kiosk_l_s), demand_l_s)

    @cached_property
    def mean_l_s(self) -> Floats:
        """The model's demand over its whole patterns, with emitters as they count at the peak."""
        network = self.scheme.network
        means = np.array([*(pattern.mean() for pattern in network.patterns), 1.0])
        flows_l_s = network.demands.base_l_s * means[network.demands.pattern]
        mean_l_s = np.bincount(network.demands.node, flows_l_s, len(network.nodes.ids))
        return np.asarray(mean_l_s + self.model_l_s - network.demand_l_s(self.peak_s))

    @cached_property
    def shares(self) -> Floats:
        """Each node's part of the needs. A kiosk with no demand, or a token one, counts as its peers do.

        A leak is nobody's need: it comes on top, so that the parts may add up to more than 1.
        """
        weights, kiosk_l_s = self.mean_l_s.clip(min=0), self.basis.kiosk_flow_l_s
        peers = (kiosk_l_s > 0) & (weights > 0)
        each = weights[peers].sum() / kiosk_l_s[peers].sum() if peers.any() else 1 / self.scale
        weights = np.where(
            weights < kiosk_l_s * each * self.scheme.norms.token_share, kiosk_l_s * each, weights
        )
        return np.asarray(weights / weights[~self.leaks].sum())

    def hourly_factors(self, nodes: Ints) -> Floats:
        """What those nodes draw in each hour of the clock, on the model's first day."""
        network, demands = self.scheme.network, self.scheme.network.demands
        own = np.isin(demands.node, nodes) & (demands.base_l_s > 0)
        weights = np.bincount(
            demands.pattern[own] % (len(network.patterns) + 1),
            demands.base_l_s[own],
            len(network.patterns) + 1,
        )
        return np.asarray(self._factors_by_hour @ weights)

    @cached_property
    def _factors_by_hour(self) -> Floats:
        network = self.scheme.network
        step_s = SECONDS_PER_HOUR // (1 if network.times.pattern_step_s % SECONDS_PER_HOUR == 0 else 4)
        times_s = (np.arange(0, SECONDS_PER_DAY, step_s) - network.times.clock_start_s) % SECONDS_PER_DAY
        factors = np.array([network.factors(time_s) for time_s in times_s.tolist()])
        return np.asarray(factors.reshape(HOURS_PER_DAY, -1, factors.shape[1]).mean(axis=1))

    @cached_property
    def moments(self) -> list[Moment]:
        """The peak, then each hour that no other outdoes everywhere with the same pumps running."""
        scheme, found = self.scheme, list[tuple[int, dict[int, Action], bool]]()
        kept: dict[tuple[object, ...], list[Floats]] = {}
        steering = sorted(
            link for link in {*scheme.schedule.links, *scheme.hours.windows} if self._steers(link)
        )
        rest: dict[int, Action] = dict.fromkeys(self.resting, "CLOSED")
        times_s = self._times_s(bool(steering))
        stress = {time_s: self._stress(time_s) for time_s in times_s}
        for time_s in sorted(times_s, key=lambda time_s: (time_s != self.peak_s, -stress[time_s].sum())):
            ways = [(actions, False) for actions in self._actions(time_s, steering)]
            if rest:
                ways.append((ways[-1][0] | rest, True))
            for actions, resting in ways:
                rivals = kept.setdefault((resting, *(actions.get(link, "OPEN") for link in steering)), [])
                if not rivals or not (np.array(rivals) >= stress[time_s] - 1e-9).all(axis=1).any():
                    rivals.append(stress[time_s])
                    found.append((time_s, actions, resting))
        return [Moment(t, self.demand_l_s(t), actions, resting) for t, actions, resting in found]

    @cached_property
    def resting(self) -> list[int]:
        """The feeds that are off while their tanks are full."""
        return [*self.scheme.switching.resting, *self._oversized]

    @cached_property
    def rest_depths_m(self) -> dict[int, float]:
        """The water in those tanks meanwhile. With no control to say when a pump restarts, they are full."""
        ways, tanks = self.scheme.ways, self.scheme.works.tanks
        below = (place for pump in self._oversized for place in ways.feeds[Place("lift", pump)])
        nodes = {ways.ports[place.rank].node for place in below if place.kind == "in"} & tanks.keys()
        full_m = {n: max(0.0, tanks[n].top_m - tanks[n].low_m - tanks[n].doubt_m) for n in nodes}
        return full_m | self.scheme.switching.rest_depths_m

    @cached_property
    def _oversized(self) -> list[int]:
        """The pumps that nothing is said to stop, though they fill their tank even through the peak."""
        scheme, commands = self.scheme, commanded(self.scheme.network)
        return [
            pump
            for pump in (scheme.ways.pumps if self.basis.peak_flow_l_s else ())
            if pump not in commands and scheme.hours.of(pump) > HOURS_PER_DAY - 1e-6
            if self._steers(pump) and self._outruns(pump)
        ]

    def _outruns(self, pump: int) -> bool:
        """A few taps that only the pump feeds cannot keep it running; a whole district can."""
        assert self.run.at_peak
        ways, lift = self.scheme.ways, Place("lift", pump)
        zones = [ways.zones[place.rank] for place in ways.below(lift) if place.kind == "zone"]
        direct = [zone for zone in zones if all(place.kind == "lift" for place in zone.suppliers)]
        peak_l_s, direct_l_s = (
            self.scale * sum(self.model_l_s[zone.nodes].sum() for zone in own) for own in (zones, direct)
        )
        fills = any(place.kind == "in" for place in ways.feeds.get(lift, ()))
        few = direct_l_s <= self.scheme.norms.wayside_share * peak_l_s
        return bool(fills and few and self.run.at_peak.flow_l_s[pump] > peak_l_s)

    def _steers(self, link: int) -> bool:
        return int(self.scheme.ways.sector[link]) in self.scheme.ways.peopled

    def _times_s(self, steered: bool) -> list[int]:
        scheme = self.scheme
        network, times = scheme.network, scheme.network.times
        used = [*self._patterns[0], *self._patterns[1]]
        lengths_s = [len(network.patterns[index]) * times.pattern_step_s for index in used]
        span_s = max([times.duration_s + 1, *lengths_s, SECONDS_PER_DAY if steered else 0])
        first_s = -times.pattern_start_s % times.pattern_step_s
        found = {0, self.peak_s, *range(first_s, span_s, times.pattern_step_s)[:_MOST_PERIODS]}
        if steered:
            starts_s = (round(spell.start_h * SECONDS_PER_HOUR) for spell in scheme.hours.spells)
            found |= {
                *scheme.schedule.changes_s,
                *((s - times.clock_start_s) % SECONDS_PER_DAY for s in starts_s),
            }
        return sorted(found)

    @cached_property
    def _patterns(self) -> tuple[list[int], list[int]]:
        """Those that are worse when high, and those that are worse when low."""
        network = self.scheme.network
        demands = network.demands
        drawing = set(demands.pattern[demands.base_l_s > 0].tolist())
        helping = {*demands.pattern[demands.base_l_s < 0].tolist(), *network.nodes.head_patterns.values()}
        return sorted(drawing - {-1}), sorted(helping - {-1})

    def _stress(self, time_s: int) -> Floats:
        factors, (drawing, helping) = self.scheme.network.factors(time_s), self._patterns
        return np.concatenate([factors[drawing], -factors[helping]])

    def _actions(self, time_s: int, steering: list[int]) -> list[dict[int, Action]]:
        """A pump that only the study stops is tried both ways, unless its starting hour is known.

        One with no tank to stand in for it keeps running: that is the matter of the water balance.
        """
        scheme = self.scheme
        actions = self._idle_actions | {
            link: scheme.schedule.action(link, time_s) for link in steering if link in self._idle_actions
        }
        minute = (time_s + scheme.network.times.clock_start_s) % SECONDS_PER_DAY // 60
        windows = {
            pump: w for pump, w in scheme.hours.windows.items() if pump in steering and self._has_relief(pump)
        }
        placed = [pump for pump in windows if pump not in scheme.hours.unplaced and not windows[pump][minute]]
        actions |= dict.fromkeys(placed, "CLOSED")
        unplaced = scheme.hours.unplaced & windows.keys()
        return [actions, actions | dict.fromkeys(unplaced, "CLOSED")] if unplaced else [actions]

    @cached_property
    def _idle_actions(self) -> dict[int, Action]:
        """Away from the consumers the hour is of no account, and each link is shown at its fullest."""
        schedule, spells = self.scheme.schedule, self.scheme.hours.spells
        actions = schedule.at(self.peak_s)
        ways = self.scheme.ways
        for sector in {int(ways.sector[link]) for link in schedule.links} - ways.peopled:
            own = [link for link in schedule.links if ways.sector[link] == sector]
            fullest = max(spells, key=lambda spell: spell.effort(own))
            actions |= {link: fullest.actions[link] for link in own}
        return actions

    def _has_relief(self, pump: int) -> bool:
        ways = self.scheme.ways
        zones = [p.rank for p in ways.below(Place("lift", pump), stop=("in",)) if p.kind == "zone"]
        return all(any(place.kind == "out" for place in ways.zones[rank].suppliers) for rank in zones)


def design_loads(scheme: Scheme, graph: Graph, basis: Basis) -> Loads | Flaw:
    """Run the model as submitted, and find its peak; or say why there is nothing to judge."""
    network = scheme.running
    peak_s = peak_time_s(network)
    run = run_submitted(network, graph, peak_s)
    if run.at_peak is None:
        run = standing_in(run, scheme.network if can_run(scheme.network) else network, graph, peak_s)
    if run.at_peak is None:
        return Flaw(
            Text(
                "The submitted model does not converge at {t}. Look in EPANET for the valve, pump or "
                "control that oscillates, or raise TRIALS.",
                t=clock(run.failed_at_s or 0),
            )
        )
    model_l_s = drawn_l_s(scheme.network, peak_s, run.at_peak, basis.minimum_pressure_mce)
    total_l_s = float(model_l_s.clip(min=0).sum())
    if total_l_s <= 0:
        return Flaw(NO_DEMAND)
    # An emitter alone, away from every consumer, in a model that draws by demands.
    leaks = (network.nodes.emitter > 0) & (network.demand_l_s(peak_s) <= 0) & (basis.kiosk_flow_l_s == 0)
    for zone in scheme.ways.zones:
        leaks[zone.nodes] &= leaks[zone.nodes].all() and len(scheme.ways.zones) > 1
    leaks &= network.demand_l_s(peak_s).max() > 0
    total_l_s = float(model_l_s[~leaks].clip(min=0).sum())
    scale = max(1.0, (basis.peak_flow_l_s or 0) / total_l_s)
    return Loads(scheme, graph, basis, run, peak_s, model_l_s, scale, leaks)
