"""A rural scheme as it stands on the ground, whatever the way in which it is drawn."""

from dataclasses import dataclass
from typing import Literal

# Outer diameter and bore of PE 100 pipes of PN 16 (SDR 11).
BORE_MM = {32: 26.0, 40: 32.6, 50: 40.8, 63: 51.4, 75: 61.4, 90: 73.6, 110: 90.0, 125: 102.2, 160: 130.8}
ROUGHNESS_MM = 0.1
HOURLY_FACTORS = (
    *(0.4, 0.4, 0.4, 0.5, 0.8, 1.3, 1.4, 1.4, 1.3, 1.2, 1.1, 1.1),
    *(1.2, 1.1, 1.1, 1.2, 1.3, 1.4, 1.4, 1.2, 1.0, 0.8, 0.6, 0.4),
)
# The rural criteria of §7.6.1.3.
GROWTH_PERCENT = 2.3
HORIZON_YEARS = 20
PEAK_FACTOR = 1.4
TAP_L_S = 0.25
LEAST_PRESSURE_M = 10
CONSUMPTION_L = 20
M3_DAY_PER_L_S = 86.4


@dataclass(frozen=True)
class Source:
    """A spring with its low flow, or a borehole with its operating flow and its level when pumped."""

    id: str
    kind: Literal["spring", "borehole"]
    level_m: float
    flow_l_s: float
    tested_l_s: float | None = None


@dataclass(frozen=True)
class Store:
    """An open surface behind a float valve. A box is a break-pressure tank."""

    id: str
    kind: Literal["tank", "sump", "box"]
    low_m: float
    depth_m: float
    volume_m3: float

    @property
    def top_m(self):
        return self.low_m + self.depth_m


@dataclass(frozen=True)
class Tee:
    id: str
    elevation_m: float


@dataclass(frozen=True)
class Pump:
    """`flow_l_s` and `head_m` are the one point of its curve."""

    id: str
    flow_l_s: float
    head_m: float
    start_h: int
    hours: int

    def runs(self, hour):
        return (hour - self.start_h) % 24 < self.hours


@dataclass(frozen=True)
class Line:
    """A pipe from a source, a store, a tee or a zone's point, to a store or a tee. A crest is half way."""

    start: str
    end: str
    length_m: float
    size_mm: int
    crest_m: float | None = None
    pump: Pump | None = None

    @property
    def id(self):
        return f"{self.start}-{self.end}"


@dataclass(frozen=True)
class Point:
    """A node of the distribution, with the pipe that feeds it. With no taps, it is a crest."""

    id: str
    parent: str
    length_m: float
    size_mm: int
    elevation_m: float
    share: float = 0
    taps: int = 0


@dataclass(frozen=True)
class Zone:
    """The points that one store feeds, each after its parent."""

    store: str
    points: tuple[Point, ...]


@dataclass(frozen=True)
class Scheme:
    """`short` names the sizes that were made less than what is needed; another work may make up for them."""

    people: int
    losses_percent: float
    sources: tuple[Source, ...]
    stores: tuple[Store, ...]
    lines: tuple[Line, ...]
    zones: tuple[Zone, ...]
    tees: tuple[Tee, ...] = ()
    short: tuple[str, ...] = ()

    @property
    def points(self):
        return tuple(point for zone in self.zones for point in zone.points)

    @property
    def mean_l_s(self):
        return production_l_s(self.people, self.losses_percent)


def production_l_s(people, losses_percent):
    """The mean flow at the horizon, with losses added to the needs (§7.6.1.3, note 6)."""
    at_horizon = people * (1 + GROWTH_PERCENT / 100) ** HORIZON_YEARS
    return at_horizon * CONSUMPTION_L * (1 + losses_percent / 100) / 86_400


def peak_l_s(mean_l_s, taps):
    return max(PEAK_FACTOR * mean_l_s, TAP_L_S * taps)
