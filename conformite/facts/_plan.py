"""The model together with what the study says of it: delivery points, roles and pipe properties."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from conformite.hydraulics._analysis import delivery_points
from conformite.hydraulics._graph import Graph
from conformite.hydraulics._roles import adduction_links, pumping_links, terminals
from conformite.study._layout import ROLES, Layout, PipeGroup
from conformite.study._model import Study
from conformite.study._network import Floats, Links, Mask, Network, Strings


@dataclass(frozen=True)
class Plan:
    """Arrays have a value for each node or link. What the study leaves out is None or NaN."""

    network: Network
    graph: Graph
    layout: Layout
    delivery: Mask
    storage: Mask
    sources: Mask
    role: Strings
    inferred_role: Strings
    refused_connections: Mask
    adduction: Mask  # the links, pumps and valves included, that are adduction by topology or by declaration
    pumping: Mask
    material: NDArray[np.object_]
    pn_bar: Floats
    cover_m: Floats
    nominal_diameter_mm: Floats

    @property
    def pumps_from_source(self) -> bool:
        links = self.network.links
        return bool((links.is_pump & (self.adduction | self.sources[links.start])).any())

    @property
    def on_adduction(self) -> Mask:
        """The junctions that only the adduction passes through."""
        pipes = self.network.links.is_pipe
        return (
            ~self.graph.ends(pipes & (self.role != "adduction"))
            & self.graph.ends(self.adduction)
            & ~self.delivery
        )


def draw_plan(study: Study, layout: Layout, network: Network) -> Plan:
    nodes, links, graph = network.nodes, network.links, Graph(network)
    kiosks = graph.marked(nodes.index[kiosk.node] for kiosk in layout.kiosks or ())
    buildings = graph.marked(nodes.index[i.supply_node] for i in study.installations or () if i.supply_node)
    delivery = delivery_points(network, graph) | kiosks | buildings
    # A tank is often modelled as a reservoir; the study's list of tanks tells the two apart.
    listed = graph.marked(nodes.index[tank.id] for tank in study.storage or () if tank.id in nodes.index)
    storage = (nodes.kind == "tank") | (listed & ~nodes.is_junction)
    inferred = adduction_links(network, graph, delivery, storage)
    inferred_role = np.where(inferred, "adduction", "main")
    declared = _property(layout.pipes, links, "role", {i: ROLES.key(tag) for i, tag in links.tags.items()})
    dead_end = (graph.degree == 1) & nodes.is_junction
    refused = links.is_pipe & (declared == "connection") & ~graph.touching(dead_end)
    role = np.where(declared.astype(bool) & ~refused & links.is_pipe, declared, inferred_role).astype("U10")
    adduction = inferred | (role == "adduction")

    def numbers(key: str) -> Floats:
        return _property(layout.pipes, links, key).astype(float)

    return Plan(
        network=network,
        graph=graph,
        layout=layout,
        delivery=delivery,
        storage=storage,
        sources=terminals(network, graph, delivery) & ~storage,
        role=role,
        inferred_role=inferred_role,
        refused_connections=refused,
        adduction=adduction,
        pumping=pumping_links(network, graph, adduction),
        material=_property(layout.pipes, links, "material"),
        pn_bar=numbers("pn_bar"),
        cover_m=numbers("cover_m"),
        nominal_diameter_mm=numbers("nominal_diameter_mm"),
    )


def _property(
    groups: Sequence[PipeGroup], links: Links, key: str, tagged: dict[int, Any] | None = None
) -> NDArray[np.object_]:
    """An entry that names a pipe outranks the model's tag, which outranks the entry for all pipes."""
    values = np.full(len(links.ids), None, object)
    stating = [group for group in groups if getattr(group, key) is not None]
    for group in stating:
        if group.ids is None:
            values[:] = getattr(group, key)
    for link, value in (tagged or {}).items():
        values[link] = value or values[link]
    for group in stating:
        values[[links.index[name] for name in group.ids or ()]] = getattr(group, key)
    return values
