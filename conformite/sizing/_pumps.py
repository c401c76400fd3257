"""The formulas of a pump and its main."""

import math

from conformite._units import GRAVITY_M_S2


def economic_diameter_mm(flow_l_s: float, coefficient: float) -> float:
    """D = k √Q in metres and m³/s: Bonin's k is the low end of the range, and Bresse's the high."""
    return 1000 * coefficient * math.sqrt(flow_l_s / 1000)


def diameter_mm(flow_l_s: float, velocity_m_s: float) -> float:
    """D = √(4Q / πV)."""
    return 1000 * math.sqrt(4 * flow_l_s / 1000 / (math.pi * velocity_m_s))


def power_kw(flow_l_s: float, head_m: float) -> float:
    """ρ g Q H."""
    return GRAVITY_M_S2 * flow_l_s * head_m / 1000


def atmosphere_m(altitude_m: float) -> float:
    """The standard atmosphere, in metres of water."""
    return 101.325 / GRAVITY_M_S2 * math.pow(max(0.0, 1 - 2.25577e-5 * altitude_m), 5.25588)


def vapour_m(temperature_c: float) -> float:
    """Buck's equation for the vapour pressure of water, in metres of water."""
    t = temperature_c
    return 0.61121 * math.exp((18.678 - t / 234.5) * t / (257.14 + t)) / GRAVITY_M_S2


def celerity_m_s(speed: float, water: float, k: float, diameter_mm: float, wall_mm: float) -> float:
    """Allievi: a = speed / √(water + K D/e)."""
    return speed / math.sqrt(water + k * diameter_mm / wall_mm)


def surge_m(celerity_m_s: float, velocity_m_s: float) -> float:
    """Joukowsky: a V / g."""
    return celerity_m_s * velocity_m_s / GRAVITY_M_S2
