"""What each zone needs in a day, at its peak, and hour by hour."""

from dataclasses import dataclass

import numpy as np

from conformite._units import HOURS_PER_DAY
from conformite.scheme._hours import NOON_H
from conformite.scheme._loads import Loads
from conformite.scheme._ways import Place
from conformite.sizing import flow_l_s, volume_m3
from conformite.study import Floats

_FLAT = 1.01


@dataclass(frozen=True)
class Sizing:
    """Our own figures for the study as a whole. `stored_m3` is what a town keeps for supply."""

    day_m3: float  # of the peak day
    mean_day_m3: float
    peak_l_s: float
    service_hours: float
    pattern: tuple[float, ...] | None
    stored_m3: float | None


@dataclass(frozen=True)
class ZoneNeeds:
    """`factors` multiply the mean hour, from midnight. They are `guessed` where nothing tells the hours."""

    share: float
    day_m3: float
    peak_l_s: float
    factors: Floats
    guessed: bool

    @property
    def peak_hours(self) -> float:
        """How long the peak flow would take to draw the whole day."""
        return self.day_m3 / volume_m3(self.peak_l_s, 1)


def model_sizing(loads: Loads) -> Sizing:
    """Where the study gives no demand, the model's stands in, so that the lines still have a design flow."""
    day_m3 = volume_m3(float(loads.mean_l_s.clip(min=0).sum()), HOURS_PER_DAY)
    return Sizing(day_m3, day_m3, float(loads.model_l_s.clip(min=0).sum()), HOURS_PER_DAY, None, None)


def zone_needs(loads: Loads, sizing: Sizing) -> dict[Place, ZoneNeeds]:
    """The zones that draw something, and that something feeds."""
    needs, peak_factor = {}, sizing.peak_l_s / flow_l_s(sizing.day_m3, HOURS_PER_DAY)
    for rank, zone in enumerate(loads.scheme.ways.zones):
        if zone.suppliers and (share := float(loads.shares[zone.nodes].sum())) > 0:
            drawn_l_s = max(
                float(moment.demand_l_s[zone.nodes].clip(min=0).sum()) for moment in loads.moments
            )
            drawn = np.array(sizing.pattern) if sizing.pattern else loads.hourly_factors(zone.nodes)
            needs[Place("zone", rank)] = ZoneNeeds(
                share,
                share * sizing.day_m3,
                max(drawn_l_s, share * sizing.peak_l_s),
                _factors(drawn, peak_factor, sizing.service_hours),
                guessed=_is_flat(drawn) and sizing.service_hours == HOURS_PER_DAY,
            )
    return needs


def _is_flat(drawn: Floats) -> bool:
    return bool(drawn.max() <= _FLAT * drawn.mean())


def _factors(drawn: Floats, peak_factor: float, service_hours: float) -> Floats:
    """The pattern as it is drawn, steepened until it peaks at the factor.

    With none, or one that outlasts the service, the whole day is drawn at the peak, around noon.
    """
    if _is_flat(drawn) or (drawn > 0).sum() > np.ceil(service_hours):
        half_h, hours = HOURS_PER_DAY / peak_factor / 2, np.arange(HOURS_PER_DAY)
        drawn = (np.minimum(hours + 1, NOON_H + half_h) - np.maximum(hours, NOON_H - half_h)).clip(min=0)
    else:
        drawn = drawn / drawn.mean()
        drawn = (1 + (drawn - 1) * max(1, (peak_factor - 1) / (drawn.max() - 1))).clip(min=0)
    return np.asarray(drawn / drawn.mean())
