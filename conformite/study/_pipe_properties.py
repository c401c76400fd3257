"""What a study says of each pipe, from its entries, the model's tags and the catalogue."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from conformite.study._layout import PipeGroup
from conformite.study._trade_pipes import TradePipe, trade_pipe


def pipe_property(
    groups: Sequence[PipeGroup], index: Mapping[str, int], key: str, tagged: Mapping[int, Any] | None = None
) -> NDArray[np.object_]:
    """An entry that names a pipe outranks the model's tag, which outranks the entry for all pipes."""
    values = np.full(len(index), None, object)
    stating = [group for group in groups if getattr(group, key) is not None]
    for group in stating:
        if group.ids is None:
            values[:] = getattr(group, key)
    for link, value in (tagged or {}).items():
        values[link] = value or values[link]
    for group in stating:
        values[[index[name] for name in group.ids or () if name in index]] = getattr(group, key)
    return values


def trade_pipes_of(groups: Sequence[PipeGroup], index: Mapping[str, int]) -> list[TradePipe | None]:
    keys = ("material", "nominal_diameter_mm", "pipe_class", "pn_bar", "inches")
    columns = zip(*(pipe_property(groups, index, key).tolist() for key in keys), strict=True)
    return [
        trade_pipe(material, size, name, pn, bool(inches)) if size else None
        for material, size, name, pn, inches in columns
    ]
