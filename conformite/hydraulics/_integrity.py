"""Models that solve, but are nonsense."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from conformite._text import Text, some
from conformite.study._network import Mask, Network

_LAW_NAMES = {"H-W": "Hazen-Williams", "D-W": "Darcy-Weisbach", "C-M": "Chezy-Manning"}
_LAW_KEYS = {"H-W": "c", "D-W": "k_mm", "C-M": "n"}


@dataclass(frozen=True)
class Flaw:
    """Why a model cannot carry a verdict, and what to do."""

    message: Text
    element: str | None = None


def implausible(network: Network, bounds: Mapping[str, float]) -> Iterator[Flaw]:
    """Values that no real network has. `bounds` are the parameters of the rule `model.integrity`."""
    nodes, links = network.nodes, network.links
    pipes = links.is_pipe

    def named(mask: Mask) -> Text:
        return some([links.ids[i] for i in np.flatnonzero(mask)])

    if links.length_m[pipes].max(initial=0) < bounds["longest_pipe_m"]:
        yield Flaw(
            Text(
                "Le réseau ne mesure que {m} m : les longueurs sont sans doute en degrés. Reprojetez le SIG "
                "en mètres (UTM 18N) et exportez de nouveau.",
                "The whole network is {m} m long: the lengths are probably in degrees. Project the GIS to "
                "metres (UTM 18N) and export again.",
                m=float(links.length_m.sum()),
            )
        )
    odd = pipes & (
        (links.diameter_mm < bounds["least_diameter_mm"]) | (links.diameter_mm > bounds["most_diameter_mm"])
    )
    if odd.any():
        yield Flaw(
            Text(
                "Diamètre invraisemblable ({d} mm) sur {ids}. Saisissez les diamètres intérieurs réels.",
                "Implausible diameter ({d} mm) on {ids}. Enter the real inner diameters.",
                d=float(links.diameter_mm[odd][0]),
                ids=named(odd),
            )
        )
    key = _LAW_KEYS[network.law]
    odd = pipes & (
        (links.roughness < bounds.get(f"least_{key}", 0)) | (links.roughness > bounds[f"most_{key}"])
    )
    if odd.any():
        yield Flaw(
            Text(
                "Une rugosité de {r} n’a pas de sens avec la formule de {law} ({ids}). Corrigez la rugosité "
                "ou l’option HEADLOSS.",
                "A roughness of {r} makes no sense under {law} ({ids}). Correct the roughness or the "
                "HEADLOSS option.",
                r=float(links.roughness[odd][0]),
                law=_LAW_NAMES[network.law],
                ids=named(odd),
            )
        )
    if not nodes.elevation_m[nodes.is_junction].any():
        yield Flaw(
            Text(
                "Tous les nœuds sont à l’altitude 0. Saisissez les altitudes du levé topographique.",
                "Every junction is at elevation 0. Enter the elevations of the survey.",
            )
        )
