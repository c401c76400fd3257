"""The lengths of the pipes, set against the map and the levels."""

import numpy as np

from conformite._units import EARTH_RADIUS_M
from conformite.engine import Pack
from conformite.study import Floats, Network


def least_lengths_m(network: Network, pack: Pack) -> Floats:
    """The distance between each link's ends: on the map where it has a scale, and else in height alone."""
    nodes, links = network.nodes, network.links
    # A pipe may meet a tank or a source at any height, and is drawn from the middle of it.
    between_junctions = nodes.is_junction[links.start] & nodes.is_junction[links.end]
    rise_m = np.abs(nodes.elevation_m[links.start] - nodes.elevation_m[links.end]) * between_junctions
    return np.asarray(np.fmax(rise_m, _on_the_map_m(network, pack)))


def _on_the_map_m(network: Network, pack: Pack) -> Floats:
    """A map has a scale if its coordinates are those of the country, or if enough lengths agree with it."""
    xy, links, rule = network.nodes.xy, network.links, pack.rules["model.lengths"]
    limits, placed = pack.parameters(rule.id), xy[np.isfinite(xy).all(axis=1)]
    step = xy[links.end] - xy[links.start]

    def lies_in(area: str) -> bool:
        low, high = np.array(rule.tables[area], float).T
        return bool(len(placed) and ((placed >= low) & (placed <= high)).all())

    if lies_in("degrees"):
        step = np.radians(step) * EARTH_RADIUS_M * [np.cos(np.radians(placed[:, 1].mean())), 1]
    distance_m = np.hypot(*step.T)
    drawn = links.is_pipe & (distance_m > 0)
    agree = (
        np.abs(links.length_m - distance_m)[drawn] <= distance_m[drawn] * limits["tolerance_percent"] / 100
    )
    enough = max(limits["agreeing_pipes"], drawn.sum() * limits["agreeing_percent"] / 100)
    to_scale = lies_in("degrees") or lies_in("utm") or agree.sum() >= enough
    return np.where(to_scale, distance_m, np.nan)
