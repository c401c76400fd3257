"""What an installation's method makes of its fixtures and fittings (§11.3.2)."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np

from conformite.documents import Frozen
from conformite.indoor._tables import IndoorTables
from conformite.study import Fittings, Installation


class MethodTables(Frozen):
    """The numbers stand in the rule `indoor.standard-installation`."""

    base_flows_l_s: dict[str, dict[str, float]]
    outside_simultaneity: tuple[str, ...]
    flamant: dict[str, float]
    fitting_bores_mm: tuple[float, ...]
    fitting_lengths_m: dict[str, tuple[float, ...]]

    def equivalent_length_m(self, fittings: Fittings | None, bore_mm: float) -> float:
        """Interpolated by bore; beyond a row's last column, in proportion to the bore."""
        total = 0.0
        for name, count in fittings or ():
            lengths = self.fitting_lengths_m[name]
            bores = self.fitting_bores_mm[: len(lengths)]
            total += count * float(np.interp(bore_mm, bores, lengths)) * max(1.0, bore_mm / bores[-1])
        return total


@dataclass(frozen=True)
class Simultaneity:
    """y = `coefficient` / √(x − 1) for x fixtures; up to `few` fixtures, `few_coefficient` instead."""

    coefficient: float
    few: float
    few_coefficient: float

    def of(self, count: int) -> float:
        coefficient = self.few_coefficient if count <= self.few else self.coefficient
        return min(1.0, coefficient / math.sqrt(count - 1)) if count > 1 else 1.0


ALL_AT_ONCE = Simultaneity(math.inf, 0, math.inf)


@dataclass(frozen=True)
class Method:
    """Fixtures in `in_full` get no simultaneity.

    With `never_less`, no section carries less than one that it feeds.
    """

    flows_l_s: Mapping[str, float]
    load_units: Mapping[str, int]
    in_full: Collection[str]
    simultaneity: Simultaneity
    never_less: bool
    hot_and_cold: Collection[str] = ()
    continuous_min: float = math.inf


def method_of(
    installation: Installation,
    tables: IndoorTables,
    methods: MethodTables,
    dtu: Simultaneity,
    continuous_min: float,
) -> Method:
    """A fixture that the method does not list takes table 7's flow, or else the largest known for it."""
    tabled = {name: fixture.flow_l_s for name, fixture in tables.fixtures.items()}
    units = {name: fixture.load_units for name, fixture in tables.fixtures.items()}
    lists = methods.base_flows_l_s.values()
    flows = {name: max(other.get(name, 0) for other in lists) for own in lists for name in own} | tabled
    if installation.method == "load_units":
        simultaneity = ALL_AT_ONCE if installation.collective else dtu
        return Method(flows, units, flows.keys() - tabled.keys(), simultaneity, never_less=True)
    is_dtu = installation.method == "dtu_60_11"
    nf = Simultaneity(dtu.few_coefficient, 0, dtu.few_coefficient)
    return Method(
        flows | methods.base_flows_l_s["dtu" if is_dtu else installation.base_flows or "nf"],
        units,
        methods.outside_simultaneity,
        ALL_AT_ONCE if installation.collective else dtu if is_dtu else nf,
        never_less=False,
        hot_and_cold=installation.hot_and_cold or (),
        continuous_min=continuous_min,
    )


def flamant_gradient(velocity_m_s: float, bore_mm: float, k: float) -> float:
    """j = K V^1.75 / D^1.25, in m/m."""
    return k * math.pow(velocity_m_s, 1.75) / math.pow(bore_mm / 1000, 1.25)
