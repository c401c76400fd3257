"""Each pipe's true bore and rating, from the model, the study and the catalogue."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from conformite.engine import Pack
from conformite.study import (
    Floats,
    Layout,
    Mask,
    Network,
    TradePipe,
    pipe_property,
    trade_pipe,
    trade_pipes,
    trade_pipes_of,
)

_SAME_BORE = 1.01  # a model's bore is often the catalogue's, rounded up
_NAMED_BY_OUTSIDE = ("pehd", "pvc")  # what a pipe of no stated material may be


@dataclass(frozen=True)
class Bores:
    """`true_mm` is the model's own array where nothing in it changes."""

    true_mm: Floats
    catalogue_mm: Floats
    nominal_mm: Floats
    pn_bar: Floats
    classed: Mask  # whose class or rating is given, and so whose catalogue pipe is known
    bound: Mask  # whose catalogue bore is only the widest that it can be
    doubtful: Mask  # whose diameter in the model may be an outer one
    as_outer: Mask  # the doubtful ones, where they are read so


def bores(layout: Layout, network: Network, pack: Pack, *, as_outer: bool) -> Bores:
    links, groups = network.links, layout.groups()
    material, name = (pipe_property(groups, links.index, key) for key in ("material", "pipe_class"))
    nominal_mm, pn_bar = (
        pipe_property(groups, links.index, key).astype(float) for key in ("nominal_diameter_mm", "pn_bar")
    )
    pipes = trade_pipes_of(groups, links.index)
    catalogue_mm = np.where(links.is_pipe, _catalogued(pipes, "inner_mm"), np.nan)
    too_wide = links.diameter_mm > catalogue_mm * _SAME_BORE
    # Without a class or a rating, the catalogue only says how wide the pipe can be.
    classed = name.astype(bool) | np.isfinite(pn_bar)
    rating = pack.parameters("pressure.pipe-rating")
    columns = (
        material,
        links.diameter_mm.round(2),
        name,
        np.nan_to_num(pn_bar, nan=rating["unrated_mce"] / rating["mce_per_bar"]),
    )
    inner_mm = np.array(
        [_inner_mm(*row) for row in zip(*(column.tolist() for column in columns), strict=True)]
    )
    doubtful = (
        links.is_pipe & np.isfinite(inner_mm) & np.isnan(catalogue_mm) & ~(nominal_mm > links.diameter_mm)
    )
    read_as_outer = doubtful & as_outer
    true_mm = np.where(too_wide, catalogue_mm, np.where(read_as_outer, inner_mm, links.diameter_mm))
    return Bores(
        true_mm=true_mm if (too_wide | read_as_outer).any() else links.diameter_mm,
        catalogue_mm=catalogue_mm,
        nominal_mm=np.where(read_as_outer, np.fmin(nominal_mm, links.diameter_mm), nominal_mm),
        pn_bar=np.fmin(pn_bar, np.where(classed, _catalogued(pipes, "pn_bar"), np.nan)),
        classed=classed,
        bound=too_wide & ~classed,
        doubtful=doubtful,
        as_outer=read_as_outer,
    )


@cache
def _inner_mm(material: str | None, outer_mm: float, name: str | None, pn_bar: float) -> float:
    """The narrowest bore of a pipe that is named by that outer diameter; NaN if there is none."""
    found = [
        trade_pipe(own, outer_mm, name, pn_bar, False)
        for own in ((material,) if material else _NAMED_BY_OUTSIDE)
        if any(pipe.outer_mm == pipe.nominal_mm == outer_mm for pipe in trade_pipes(own))
    ]
    return min((pipe.inner_mm for pipe in found if pipe), default=np.nan)


def _catalogued(pipes: list[TradePipe | None], key: str) -> Floats:
    return np.array([getattr(pipe, key) if pipe else np.nan for pipe in pipes])
