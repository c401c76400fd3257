"""Darcy-Weisbach with Colebrook's friction factor, for water at 10 °C, written apart from the product."""

import math

from tests.scheme.villages import BORE_MM, ROUGHNESS_MM

_GRAVITY = 9.81
_VISCOSITY_M2_S = 1.31e-6


def velocity_m_s(flow_l_s, size_mm):
    return flow_l_s / 1000 / (math.pi * (BORE_MM[size_mm] / 2000) ** 2)


def carried_l_s(head_m, length_m, size_mm):
    """The flow that spends a head. Colebrook's law is explicit this way round."""
    if head_m <= 0:
        return 0.0
    bore_m = BORE_MM[size_mm] / 1000
    root = math.sqrt(2 * _GRAVITY * bore_m * head_m / length_m)
    drag = ROUGHNESS_MM / 1000 / (3.71 * bore_m) + 2.51 * _VISCOSITY_M2_S / (bore_m * root)
    return max(0.0, -2 * root * math.log10(drag)) / velocity_m_s(1, size_mm)


def loss_m(flow_l_s, length_m, size_mm):
    if flow_l_s <= 0:
        return 0.0
    bore_m, speed = BORE_MM[size_mm] / 1000, velocity_m_s(flow_l_s, size_mm)
    reynolds = speed * bore_m / _VISCOSITY_M2_S
    if reynolds < 2000:
        return 64 / reynolds * length_m / bore_m * speed**2 / (2 * _GRAVITY)
    inverse_root = 6.0
    for _ in range(8):
        inverse_root = -2 * math.log10(ROUGHNESS_MM / 1000 / (3.71 * bore_m) + 2.51 * inverse_root / reynolds)
    return length_m / bore_m * speed**2 / (2 * _GRAVITY) / inverse_root**2
