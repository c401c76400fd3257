"""Figures as a result holds them."""

import math


def rounded(value: float | None, decimals: int = 4) -> float | None:
    return round(value, decimals) + 0.0 if value is not None and math.isfinite(value) else None
