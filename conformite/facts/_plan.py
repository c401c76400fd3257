"""The model together with what the study says of it: delivery points, roles and pipe properties."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from conformite.hydraulics._analysis import delivery_points
from conformite.hydraulics._graph import Graph
from conformite.hydraulics._roles import adduction_links, pumping_links, terminals
from conformite.study._catalogue import TradePipe
from conformite.study._layout import ROLES, Layout
from conformite.study._model import Study
from conformite.study._network import Floats, Mask, Network, Strings
from conformite.study._pipe_properties import pipe_property, trade_pipes_of

_SAME_BORE = 1.01  # a model's bore is often the catalogue's, rounded up


@dataclass(frozen=True)
class Plan:
    """Arrays have a value for each node or link. What the study leaves out is None or NaN."""

    network: Network  # with the catalogue's bores where the model's are wider
    submitted: Network
    catalogue_bore_mm: Floats
    classed: Mask  # whose class or rating is given, and so whose catalogue pipe is known
    bore_is_bound: Mask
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
    def distribution(self) -> Mask:
        return np.asarray(self.network.links.is_pipe & (self.role != "adduction"))

    @property
    def on_adduction(self) -> Mask:
        """The junctions that only the adduction passes through."""
        return ~self.graph.ends(self.distribution) & self.graph.ends(self.adduction) & ~self.delivery


def draw_plan(study: Study, layout: Layout, network: Network) -> Plan:
    nodes, links, graph = network.nodes, network.links, Graph(network)
    groups = layout.groups()
    kiosks = graph.marked(nodes.index[kiosk.node] for kiosk in layout.kiosks or ())
    buildings = graph.marked(nodes.index[i.supply_node] for i in study.installations or () if i.supply_node)
    delivery = delivery_points(network, graph) | kiosks | buildings
    # A tank is often modelled as a reservoir; the study's list of tanks tells the two apart.
    listed = graph.marked(nodes.index[tank.id] for tank in study.storage or () if tank.id in nodes.index)
    storage = (nodes.kind == "tank") | (listed & ~nodes.is_junction)
    inferred = adduction_links(network, graph, delivery, storage)
    inferred_role = np.where(inferred, "adduction", "main")
    declared = pipe_property(
        groups, links.index, "role", {i: ROLES.key(tag) for i, tag in links.tags.items()}
    )
    dead_end = (graph.degree == 1) & nodes.is_junction
    refused = links.is_pipe & (declared == "connection") & ~graph.touching(dead_end)
    role = np.where(declared.astype(bool) & ~refused & links.is_pipe, declared, inferred_role).astype("U10")
    adduction = inferred | (role == "adduction")

    def numbers(key: str) -> Floats:
        return pipe_property(groups, links.index, key).astype(float)

    pipes = trade_pipes_of(groups, links.index)
    bore_mm = np.where(links.is_pipe, _catalogued(pipes, "inner_mm"), np.nan)
    too_wide = links.diameter_mm > bore_mm * _SAME_BORE
    classed = pipe_property(groups, links.index, "pipe_class").astype(bool)
    # Without a class or a rating, the catalogue only says how wide the pipe can be.
    described = classed | np.isfinite(numbers("pn_bar"))
    true = replace(network, links=replace(links, diameter_mm=np.where(too_wide, bore_mm, links.diameter_mm)))
    return Plan(
        network=true if too_wide.any() else network,
        submitted=network,
        catalogue_bore_mm=bore_mm,
        classed=described,
        bore_is_bound=too_wide & ~described,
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
        material=pipe_property(groups, links.index, "material"),
        pn_bar=np.fmin(numbers("pn_bar"), np.where(described, _catalogued(pipes, "pn_bar"), np.nan)),
        cover_m=numbers("cover_m"),
        nominal_diameter_mm=numbers("nominal_diameter_mm"),
    )


def _catalogued(pipes: list[TradePipe | None], key: str) -> Floats:
    return np.array([getattr(pipe, key) if pipe else np.nan for pipe in pipes])
