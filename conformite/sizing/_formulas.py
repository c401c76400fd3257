"""The formulas of the sizing."""

import math

from conformite._units import SECONDS_PER_HOUR


def growth_factor(percent: float, years: float, *, linear: bool = False) -> float:
    """(1 + t)^n (§2), or 1 + n t (§7.6.1.1)."""
    return max(0.0, 1 + years * percent / 100) if linear else math.pow(1 + percent / 100, years)


def rural_production_m3(needs_m3: float, losses_percent: float) -> float:
    """Losses are added to the needs (§7.6.1.3, notes 6 and 7)."""
    return needs_m3 * (1 + losses_percent / 100)


def urban_production_m3(needs_m3: float, losses_percent: float) -> float:
    """Losses are a share of the production (table 1)."""
    return needs_m3 / (1 - losses_percent / 100)


def flow_l_s(volume_m3: float, hours: float) -> float:
    """The flow that carries a volume in that many hours."""
    return volume_m3 * 1000 / (hours * SECONDS_PER_HOUR)


def volume_m3(flow_l_s: float, hours: float) -> float:
    return flow_l_s * hours * SECONDS_PER_HOUR / 1000
