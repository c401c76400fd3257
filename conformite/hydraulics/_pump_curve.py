"""The head that a pump adds at a flow, as EPANET reads its curve or its power."""

import math
from bisect import bisect_left
from collections.abc import Callable

from conformite.study import Curve, Links

_WATER_KN_M3 = 9.802  # EPANET's 62.4 lb/ft³
_LEAST_FLOW_L_S = 1e-9


def pump_lift(links: Links, pump: int) -> Callable[[float], float]:
    """The lift in metres at full speed, for a flow in l/s. At speed s it is s² · lift(Q / s).

    A power gives P / (γ Q). One point (Q₁, H₁) stands for three: (0, 4 H₁ / 3), itself and (2 Q₁, 0).
    Three points from no flow give H₀ − B Qᶜ. Any other curve is straight lines, continued past its ends.
    """
    if pump in links.power_kw:
        power_w = 1000 * links.power_kw[pump]
        return lambda flow_l_s: power_w / _WATER_KN_M3 / max(flow_l_s, _LEAST_FLOW_L_S)
    curve = full_curve(links.curves[pump])
    if len(curve) == 3 and curve[0][0] == 0:
        return _power_law(curve)
    return _straight_lines(curve)


def full_curve(curve: Curve) -> Curve:
    """A lone duty point as the three that it stands for; any other curve as it is."""
    if len(curve) > 1:
        return curve
    ((flow_l_s, head_m),) = curve
    return (0.0, 4 * head_m / 3), (flow_l_s, head_m), (2 * flow_l_s, 0.0)


def _power_law(curve: Curve) -> Callable[[float], float]:
    (_, h0), (q1, h1), (q2, h2) = curve
    exponent = math.log((h0 - h2) / (h0 - h1)) / math.log(q2 / q1)
    return lambda flow_l_s: h0 - (h0 - h1) * math.copysign(math.pow(abs(flow_l_s) / q1, exponent), flow_l_s)


def _straight_lines(curve: Curve) -> Callable[[float], float]:
    flows = [flow_l_s for flow_l_s, _ in curve]

    def lift_m(flow_l_s: float) -> float:
        after = bisect_left(flows, flow_l_s, 1, len(flows) - 1)
        (q1, h1), (q2, h2) = curve[after - 1], curve[after]
        return h1 + (h2 - h1) * (flow_l_s - q1) / (q2 - q1)

    return lift_m
