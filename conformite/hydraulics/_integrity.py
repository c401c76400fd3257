"""Models that solve, but are nonsense."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from conformite.study import Mask, Network
from conformite.text import Text, measure, some

_LAW_NAMES = {"H-W": "Hazen-Williams", "D-W": "Darcy-Weisbach", "C-M": "Chezy-Manning"}
_LAW_KEYS = {"H-W": "c", "D-W": "k_mm", "C-M": "n"}
_MM_AN_INCH, _MM_A_MILLIFOOT = 25.4, 0.3048


@dataclass(frozen=True)
class Flaw:
    """Why a model cannot carry a verdict, and what to do."""

    message: Text
    element: str | None = None


def implausible(network: Network, bounds: Mapping[str, float], pipes: Mask) -> Iterator[Flaw]:
    """Values that no real network has. `bounds` are the parameters of the rule `model.integrity`."""
    nodes, links = network.nodes, network.links
    if links.length_m[links.is_pipe].max(initial=0) < bounds["longest_pipe_m"]:
        yield Flaw(
            Text(
                "The whole network is {m} m long: the lengths are probably in degrees. Project the GIS to "
                "metres (UTM 18N) and export again.",
                m=float(links.length_m.sum()),
            )
        )
    yield from odd_pipes(network, bounds, pipes)
    if not nodes.elevation_m[nodes.is_junction].any():
        yield Flaw(Text("Every junction is at elevation 0. Enter the elevations of the survey."))


def odd_sizes(network: Network, bounds: Mapping[str, float]) -> tuple[Mask, Mask, Mask]:
    """The pipes that are too narrow, those that are too wide, and those whose roughness makes no sense."""
    links, key = network.links, _LAW_KEYS[network.law]
    rough = (links.roughness < bounds.get(f"least_{key}", 0)) | (links.roughness > bounds[f"most_{key}"])
    return (
        links.is_pipe & (links.diameter_mm < bounds["least_diameter_mm"]),
        links.is_pipe & (links.diameter_mm > bounds["most_diameter_mm"]),
        links.is_pipe & rough,
    )


def odd_pipes(network: Network, bounds: Mapping[str, float], pipes: Mask) -> Iterator[Flaw]:
    """What is implausible among `pipes`, in the figures of the user's own file."""
    links, (narrow, wide, rough) = network.links, odd_sizes(network, bounds)

    def named(mask: Mask) -> Text:
        return some([links.ids[i] for i in np.flatnonzero(mask)])

    if (odd := pipes & (narrow | wide)).any():
        diameter_mm = float(links.diameter_mm[odd][0])
        yield Flaw(
            Text(
                "Implausible diameter ({d}) on {ids}. Enter the real inner diameters.",
                d=measure(diameter_mm / _MM_AN_INCH, "in")
                if network.us_units
                else measure(diameter_mm, "mm"),
                ids=named(odd),
            )
        )
    if (odd := pipes & rough).any():
        in_feet = network.us_units and network.law == "D-W"
        yield Flaw(
            Text(
                "A roughness of {r} makes no sense under {law} ({ids}). Correct the roughness or the "
                "HEADLOSS option.",
                r=float(links.roughness[odd][0]) / (_MM_A_MILLIFOOT if in_feet else 1),
                law=_LAW_NAMES[network.law],
                ids=named(odd),
            )
        )
