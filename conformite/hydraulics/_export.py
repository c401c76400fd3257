"""A network as a file for EPANET's own editor, under the user's ids."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from conformite.hydraulics._epanet_text import aliased, epanet_text
from conformite.study import Network

_ENCODING = "cp1252"  # what EPANET for Windows reads
_LONGEST_ID = 31


def exported(network: Network) -> tuple[bytes, dict[str, str]]:
    """The file, and the ids that EPANET could not have read, each with the one written in its place."""
    nodes, links = network.nodes, network.links
    node_names, link_names = _readable(nodes.ids), _readable(links.ids)
    selection = replace(
        aliased(network, np.ones(len(nodes.ids), bool)), node_names=node_names, link_names=link_names
    )
    positions = [
        f"{name} {x} {y}"
        for name, (x, y) in zip(node_names, nodes.xy.tolist(), strict=True)
        if not math.isnan(x)
    ]
    text = epanet_text(network, selection).replace("[END]", "\n".join(["[COORDINATES]", *positions, "[END]"]))
    pairs = zip((*nodes.ids, *links.ids), (*node_names, *link_names), strict=True)
    return text.replace("\n", "\r\n").encode(_ENCODING), {old: new for old, new in pairs if old != new}


def _readable(ids: Sequence[str]) -> list[str]:
    taken, names = set(ids), []
    for name in ids:
        plain = re.sub(r'[\s;"\[\]]', "_", name.encode(_ENCODING, "replace").decode(_ENCODING))[:_LONGEST_ID]
        candidate, count = plain, 1
        while candidate != name and candidate in taken:
            count += 1
            candidate = f"{plain[: _LONGEST_ID - 7]}_{count}"
        taken.add(candidate)
        names.append(candidate)
    return names
