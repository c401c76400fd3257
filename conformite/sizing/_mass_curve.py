"""A tank by its mass curve: what it must hold between a steady inflow and the day's demand."""

import math
from collections.abc import Sequence
from itertools import accumulate

from pydantic import Field

from conformite._units import HOURS_PER_DAY
from conformite.documents import Frozen


class MassCurve(Frozen):
    """Volumes in m³, hour by hour from midnight."""

    inflow_m3: tuple[float, ...]
    outflow_m3: tuple[float, ...]
    balance_m3: tuple[float, ...] = Field(
        description="Inflow less outflow since midnight, at the hour's end."
    )

    @property
    def surplus_m3(self) -> float:
        return max(0.0, *self.balance_m3)

    @property
    def deficit_m3(self) -> float:
        return max(0.0, -min(self.balance_m3))


def mass_curve(day_m3: float, pattern: Sequence[float], start_h: float, hours: float) -> MassCurve:
    """The pattern multiplies the mean hour as it is given, even if it does not average 1."""

    def running(hour: int) -> float:
        return sum(
            max(0.0, min(h + 1, start_h + hours) - max(h, start_h)) for h in (hour, hour + HOURS_PER_DAY)
        )

    inflow = [day_m3 / hours * running(hour) for hour in range(HOURS_PER_DAY)]
    outflow = [day_m3 / HOURS_PER_DAY * factor for factor in pattern]
    balance = accumulate(a - b for a, b in zip(inflow, outflow, strict=True))
    rounded = (tuple(round(value, 4) for value in values) for values in (inflow, outflow, balance))
    return MassCurve(**dict(zip(MassCurve.model_fields, rounded, strict=True)))


def tank_diameter_m(volume_m3: float, depth_m: float) -> float:
    return math.sqrt(4 * volume_m3 / (math.pi * depth_m))
