"""The least that each inlet must be able to take, for the water balance to hold."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from conformite.design._outlook import dry_zones, duties, with_limits
from conformite.design._requirements import CheckedDesign
from conformite.scheme import Balance, Limits, Place, running, stated_flows, tightest
from conformite.sizing import volume_m3
from conformite.study import Floats

# What is sought: an inlet's flow on the mean day or at the peak, in l/s; or, where a tank floats on a
# sector, a multiple of all that the sector carries now.
Unknown = tuple[str, int]
_HALVINGS, _AMPLE = 9, 4.0


@dataclass(frozen=True)
class Inflows:
    checked: CheckedDesign

    @cached_property
    def steady_l_s(self) -> dict[int, float]:
        """What brings each inlet its day."""
        conveyance, lengths_h = self.checked.analysis.conveyance, self.checked.scheme.hours.lengths_h()
        return {
            inlet: conveyance.routed_m3[inlet] / volume_m3(1, float(self.spell_shares(inlet) @ lengths_h))
            for inlet in self.checked.scheme.ways.inlets
        }

    def spell_shares(self, inlet: int) -> Floats:
        """Its flow in each spell, as a share of the highest."""
        scheme, place = self.checked.scheme, Place("in", inlet)
        flows_l_s = self.checked.analysis.conveyance.day.limits.get(place)
        if flows_l_s is not None and 0 < flows_l_s.max() < math.inf:
            return np.asarray(flows_l_s / flows_l_s.max())
        on, always = running(scheme), np.ones(len(scheme.hours.spells))
        givers = [
            on[Place("pump", p.rank)] if p.kind == "lift" else always for p in scheme.ways.fed_by[place]
        ]
        flows = np.max(givers, axis=0) > 0
        return flows.astype(float) if flows.any() else always

    def floats(self, inlet: int) -> bool:
        ways = self.checked.scheme.ways
        return ways.ports[inlet].sector in ways.peopled and not ways.passes_on(inlet)

    def is_busy(self, inlet: int) -> bool:
        """Whether others draw on its line, so that it gets less at the peak."""
        ways = self.checked.scheme.ways
        sector = ways.ports[inlet].sector
        return sector in ways.peopled or sum(ways.ports[other].sector == sector for other in ways.inlets) > 1

    @cached_property
    def ample(self) -> Balance:
        """The balance if no pipe held the water back."""
        return self._balance({unknown: high for unknown, (_, high) in self._ranges.items()})

    @cached_property
    def least(self) -> dict[Unknown, float]:
        """Each in turn is lowered as far as leaves every duty as well met as with ample pipes."""
        balance = self.checked.solved.balance
        if balance is None:
            return self._without_balance()
        asked, values = duties(self.checked), {unknown: high for unknown, (_, high) in self._ranges.items()}
        best = asked.met(self.ample) if values else {}
        dry = dry_zones(balance) | dry_zones(self.ample) if values else set()

        def holds(values: dict[Unknown, float]) -> bool:
            tried = self._balance(values)
            met = asked.met(tried)
            return all(met[duty] >= share - 1e-9 for duty, share in best.items()) and dry_zones(tried) <= dry

        lowest = {unknown: low for unknown, (low, _) in self._ranges.items()}
        if not values or holds(lowest):
            return lowest
        for unknown, (low, high) in self._ranges.items():
            values[unknown] = low if holds(values | {unknown: low}) else high
            for _ in range(_HALVINGS if values[unknown] > low else 0):
                middle = math.sqrt(max(low, high / 100) * values[unknown])
                if holds(values | {unknown: middle}):
                    values[unknown] = middle
                else:
                    low = middle
        return values

    def _without_balance(self) -> dict[Unknown, float]:
        """A box passes on the model's own peak. What fills a tank among consumers stays as it is."""
        ways, outflow_l_s = self.checked.scheme.ways, self.checked.analysis.conveyance.outflow_l_s
        found = {}
        for inlet, flow_l_s in self.steady_l_s.items():
            if ways.ports[inlet].sector in ways.peopled:
                found["sector", ways.ports[inlet].sector] = math.inf
            else:
                found["day", inlet] = max(flow_l_s, outflow_l_s[inlet] if inlet in ways.inlets_only else 0.0)
        return found

    @cached_property
    def _ranges(self) -> dict[Unknown, tuple[float, float]]:
        """A pump is asked for no more than its day, or than it gives now: its main does little for it."""
        ways, conveyance = self.checked.scheme.ways, self.checked.analysis.conveyance
        found: dict[Unknown, tuple[float, float]] = {}
        for inlet, low_l_s in self.steady_l_s.items():
            high_l_s = max(low_l_s, conveyance.day.most_l_s(Place("in", inlet)))
            if not ways.is_pumped(inlet):
                high_l_s = max(high_l_s, _AMPLE * low_l_s, conveyance.outflow_l_s[inlet])
            if self.floats(inlet):
                found["sector", ways.ports[inlet].sector] = 0.0, _AMPLE
                continue
            if self.is_busy(inlet):
                found["peak", inlet] = 0.0, high_l_s
            found["day", inlet] = low_l_s, high_l_s
        return found

    def _balance(self, values: dict[Unknown, float]) -> Balance:
        balance, scheme = self.checked.solved.balance, self.checked.scheme
        assert balance
        ways, stated = scheme.ways, stated_flows(scheme)

        def limits(now: Limits, when: str) -> Limits:
            found = {}
            for place, flows_l_s in now.items():
                sector, day_l_s = ways.sector_of(place), values.get(("day", place.rank))
                if place.kind == "in" and day_l_s is not None:
                    found[place] = self.spell_shares(place.rank) * values.get((when, place.rank), day_l_s)
                elif ("sector", sector) in values:
                    found[place] = flows_l_s * values["sector", sector]
                elif sector not in ways.filled:
                    found[place] = flows_l_s
            return tightest(found, stated)

        now = balance.conveyance
        return with_limits(balance, limits(now.day.limits, "day"), limits(now.peak.limits, "peak"))
