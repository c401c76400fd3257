"""A hydraulic model as arrays, in SI units whatever its file used.

Nodes and links are sorted by id, so that nothing downstream depends on the order of a file's rows.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from conformite.text import Text

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Mask = NDArray[np.bool_]
Strings = NDArray[np.str_]
Curve = tuple[tuple[float, float], ...]
Law = Literal["H-W", "D-W", "C-M"]

CONSTANT = -1  # in place of a pattern's index


@dataclass(frozen=True)
class Tank:
    """Levels are heights above the node's elevation."""

    initial_m: float
    minimum_m: float
    maximum_m: float
    diameter_m: float
    minimum_volume_m3: float = 0.0
    volume_curve: Curve = ()
    overflows: bool = False
    breaks_pressure: bool = False  # known to be a break-pressure tank, whatever its size

    def useful_volume_m3(self) -> float:
        if not self.volume_curve:
            return np.pi * self.diameter_m**2 / 4 * (self.maximum_m - self.minimum_m)
        levels, volumes = zip(*self.volume_curve, strict=True)
        low, high = np.interp([self.minimum_m, self.maximum_m], levels, volumes)
        return float(high - low)


@dataclass(frozen=True)
class Nodes:
    """`kind` is junction, reservoir or tank. A reservoir's elevation is its head."""

    ids: tuple[str, ...]
    kind: Strings
    elevation_m: Floats
    emitter: Floats  # l/s at 1 m of pressure
    xy: Floats  # NaN without coordinates
    tanks: Mapping[int, Tank] = field(default_factory=dict)
    head_patterns: Mapping[int, int] = field(default_factory=dict)
    held_tanks: Mapping[int, Tank] = field(default_factory=dict)  # of no diameter: reservoirs, to EPANET

    @cached_property
    def index(self) -> dict[str, int]:
        return {name: i for i, name in enumerate(self.ids)}

    @cached_property
    def is_junction(self) -> Mask:
        mask: Mask = self.kind == "junction"
        return mask


@dataclass(frozen=True)
class Links:
    """`kind` is pipe, pump, or a valve's type; `status` is OPEN, CLOSED, or ACTIVE for a regulating valve.

    `setting` is a pump's speed, or a valve's pressure (m), flow (l/s), loss coefficient or opening (%).
    """

    ids: tuple[str, ...]
    kind: Strings
    start: Ints
    end: Ints
    length_m: Floats
    diameter_mm: Floats
    roughness: Floats  # C, k in mm, or Manning's n
    minor_loss: Floats
    check_valve: Mask
    status: Strings
    setting: Floats
    curves: Mapping[int, Curve] = field(default_factory=dict)
    power_kw: Mapping[int, float] = field(default_factory=dict)
    speed_patterns: Mapping[int, int] = field(default_factory=dict)
    leaks: Mapping[int, tuple[float, float]] = field(default_factory=dict)
    tags: Mapping[int, str] = field(default_factory=dict)
    vertices: Mapping[int, Curve] = field(default_factory=dict)

    @cached_property
    def index(self) -> dict[str, int]:
        return {name: i for i, name in enumerate(self.ids)}

    @cached_property
    def is_pipe(self) -> Mask:
        mask: Mask = self.kind == "pipe"
        return mask

    @cached_property
    def is_pump(self) -> Mask:
        mask: Mask = self.kind == "pump"
        return mask


@dataclass(frozen=True)
class Demands:
    """One row a demand category, with the file's default pattern and multiplier already applied."""

    node: Ints
    base_l_s: Floats
    pattern: Ints


@dataclass(frozen=True)
class Control:
    """`value` is seconds for TIME and CLOCKTIME; a level or a pressure in metres for ABOVE and BELOW."""

    link: int
    action: str | float
    trigger: str
    value: float
    node: int | None = None


@dataclass(frozen=True)
class Clause:
    """One line of a rule-based control: its first word, its node or link if any, and the rest."""

    word: str
    rest: str
    node: int | None = None
    link: int | None = None
    acts: bool = False


@dataclass(frozen=True)
class Gate:
    """Where `links` meet the open surface at `node`, in a design case.

    Water leaves at the head `give_m` and enters at `take_m`, each up to a flow. For a short while, as in a
    fire, it can give `reserve_l_s` more.
    """

    node: int
    links: tuple[int, ...]
    give_m: float
    take_m: float
    most_given_l_s: float = math.inf
    most_taken_l_s: float = math.inf
    reserve_l_s: float = 0.0


@dataclass(frozen=True)
class Times:
    duration_s: int = 0
    hydraulic_step_s: int = 3600
    pattern_step_s: int = 3600
    pattern_start_s: int = 0
    report_step_s: int = 3600
    rule_step_s: int = 0
    clock_start_s: int = 0


@dataclass(frozen=True)
class Network:
    nodes: Nodes
    links: Links
    demands: Demands
    patterns: tuple[Floats, ...] = ()
    pattern_ids: tuple[str, ...] = ()
    law: Law = "H-W"
    viscosity_m2_s: float = 1.1e-5 * 0.3048**2  # EPANET's water at 20 °C
    emitter_exponent: float = 0.5
    times: Times = Times()
    controls: tuple[Control, ...] = ()
    rules: tuple[tuple[Clause, ...], ...] = ()
    solver_options: Mapping[str, str | float] = field(default_factory=dict)
    has_units: bool = True
    us_units: bool = False  # those of the file, for messages
    notes: tuple[Text, ...] = ()
    gates: tuple[Gate, ...] = ()

    def factors(self, time_s: int) -> Floats:
        """Each pattern's multiplier at a time. The last one is 1, so that `CONSTANT` indexes it."""
        period = (time_s + self.times.pattern_start_s) // self.times.pattern_step_s
        return np.array([*(pattern[period % len(pattern)] for pattern in self.patterns), 1.0])

    def demand_l_s(self, time_s: int) -> Floats:
        """Each node's demand at a time. An inflow is negative."""
        flows = self.demands.base_l_s * self.factors(time_s)[self.demands.pattern]
        return np.bincount(self.demands.node, flows, len(self.nodes.ids)).astype(float)
