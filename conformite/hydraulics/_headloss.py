"""Head-loss laws (§10), on numbers or arrays."""

from collections.abc import Callable

import numpy as np

from conformite._units import GRAVITY_M_S2
from conformite.study import Floats, Law

NO_FLOW_L_S = 1e-3  # less is the solver's noise
FLOW_EXPONENTS = {"H-W": 1.852, "C-M": 2.0}  # of the laws that are a power of the flow
_LAMINAR_RE, _TURBULENT_RE = 2000.0, 4000.0

Numbers = float | Floats
Friction = Callable[[Floats, Floats], Floats]


def velocity_m_s(flow_l_s: Numbers, diameter_mm: Numbers) -> Floats:
    area_m2 = np.pi / 4 * (np.asarray(diameter_mm, float) / 1000) ** 2
    return np.asarray(np.abs(flow_l_s) / 1000 / area_m2)


def colebrook(reynolds: Floats, relative_roughness: Floats) -> Floats:
    """λ from 1/√λ = −2 log10(k/3.7D + 2.51/(Re √λ)), by fixed-point iteration from Swamee-Jain."""
    x = 1 / np.sqrt(swamee_jain(reynolds, relative_roughness))
    for _ in range(12):  # each pass divides the error by at least five
        x = -2 * np.log10(relative_roughness / 3.7 + 2.51 * x / reynolds)
    return np.asarray(1 / x**2)


def swamee_jain(reynolds: Floats, relative_roughness: Floats) -> Floats:
    """The explicit approximation of Colebrook's λ that EPANET uses."""
    return np.asarray(0.25 / np.log10(relative_roughness / 3.7 + 5.74 / reynolds**0.9) ** 2)


def friction_factor(reynolds: Floats, relative_roughness: Floats, turbulent: Friction = colebrook) -> Floats:
    """λ at any flow: 64/Re when laminar, `turbulent` from Re = 4000, and a joining cubic between."""
    reynolds = np.maximum(reynolds, 1e-9)
    span = _TURBULENT_RE - _LAMINAR_RE
    turbulent_re = np.maximum(reynolds, _TURBULENT_RE)
    high = turbulent(turbulent_re, relative_roughness)
    high_slope = (turbulent(turbulent_re + 1, relative_roughness) - high) * span
    low, low_slope = 64 / _LAMINAR_RE, -64 / _LAMINAR_RE**2 * span
    t = np.clip((reynolds - _LAMINAR_RE) / span, 0, 1)
    joined = (1 - t) ** 2 * ((1 + 2 * t) * low + t * low_slope) + t**2 * (
        (3 - 2 * t) * high + (t - 1) * high_slope
    )
    return np.where(reynolds < _LAMINAR_RE, 64 / reynolds, joined)


def darcy_gradient(
    flow_l_s: Numbers,
    diameter_mm: Numbers,
    k_mm: Numbers,
    viscosity_m2_s: float,
    turbulent: Friction = colebrook,
) -> Floats:
    """j = λ/D × V²/2g, in m/m (§10.2)."""
    velocity, diameter_m = velocity_m_s(flow_l_s, diameter_mm), np.asarray(diameter_mm, float) / 1000
    factor = friction_factor(velocity * diameter_m / viscosity_m2_s, np.divide(k_mm, diameter_mm), turbulent)
    return np.asarray(factor / diameter_m * velocity**2 / (2 * GRAVITY_M_S2))


def hazen_williams_gradient(flow_l_s: Numbers, diameter_mm: Numbers, c: Numbers) -> Floats:
    """j = 10.667 (Q/C)^1.852 / D^4.871, in m/m.

    §10.2 prints the constant as 10.68 and as 10.69. This is EPANET's, which is within 0.2 % of both.
    """
    return np.asarray(
        10.667
        * np.divide(np.abs(flow_l_s) / 1000, c) ** FLOW_EXPONENTS["H-W"]
        / np.divide(diameter_mm, 1000) ** 4.871
    )


def manning_gradient(flow_l_s: Numbers, diameter_mm: Numbers, n: Numbers) -> Floats:
    """j = (nV)² / (D/4)^(4/3), in m/m."""
    return np.asarray(
        (velocity_m_s(flow_l_s, diameter_mm) * n) ** 2 / np.divide(diameter_mm, 4000) ** (4 / 3)
    )


def gradient(
    law: Law,
    flow_l_s: Numbers,
    diameter_mm: Numbers,
    roughness: Numbers,
    viscosity_m2_s: float,
    turbulent: Friction = colebrook,
) -> Floats:
    """The linear loss, in m/m, under a model's own law."""
    if law == "D-W":
        return darcy_gradient(flow_l_s, diameter_mm, roughness, viscosity_m2_s, turbulent)
    return (hazen_williams_gradient if law == "H-W" else manning_gradient)(flow_l_s, diameter_mm, roughness)


def singular_loss_m(flow_l_s: Numbers, diameter_mm: Numbers, coefficient: Numbers) -> Floats:
    """ΔH = K V²/2g (§10.3)."""
    return np.asarray(velocity_m_s(flow_l_s, diameter_mm) ** 2 * coefficient / (2 * GRAVITY_M_S2))
