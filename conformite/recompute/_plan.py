"""The model together with what the study says of it: its scheme, its roles and its pipes' properties."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from conformite.engine import Pack
from conformite.hydraulics import Graph, adduction_links, pumping_links, single_services, terminals, trunks
from conformite.recompute._bores import Bores, bores
from conformite.recompute._norms import scheme_norms
from conformite.scheme import Scheme, delivery_points, draw_scheme, fittings
from conformite.study import ROLES, Floats, Layout, Mask, Network, Strings, Study, pipe_property

# What can be read in two ways, neither of which is the worse for every rule.
Doubt = Literal["outer_diameters", "stronger_pumps"]


@dataclass(frozen=True)
class Plan:
    """Arrays have a value for each node or link. What the study leaves out is None or NaN."""

    scheme: Scheme
    submitted: Network
    bores: Bores
    graph: Graph
    layout: Layout
    delivery: Mask
    storage: Mask
    sources: Mask
    role: Strings
    inferred_role: Strings
    refused_role: Strings  # the declared role, where the network does not bear it out
    adduction: Mask  # the links, pumps and valves included, that are adduction by topology or by declaration
    pumping: Mask
    dummies: Mask  # the pipes that only draw a work's pipework
    at_inlet: Mask  # the junctions that are part of a tank's own pipework
    material: NDArray[np.object_]
    cover_m: Floats

    @property
    def network(self) -> Network:
        """With each work in one form, and the catalogue's bores where the model's are wider."""
        return self.scheme.network

    @cached_property
    def pn_bar(self) -> Floats:
        """The lower of a pipe's own rating and that which the study gives a pump's main."""
        pumps, pn_bar = self.scheme.pumps, self.bores.pn_bar
        for link, main in pumps.mains.items():
            pn_bar = np.where(main, np.fmin(pn_bar, pumps.stated[link].main_pn_bar or np.nan), pn_bar)
        return pn_bar

    @property
    def nominal_diameter_mm(self) -> Floats:
        return self.bores.nominal_mm

    @property
    def distribution(self) -> Mask:
        return np.asarray(self.network.links.is_pipe & (self.role != "adduction"))

    @cached_property
    def on_adduction(self) -> Mask:
        """The junctions that only the adduction passes through, spurs to washouts and air valves aside."""
        lines = self.scheme.lines
        inner = ~self.graph.ends(self.distribution) | lines.filling | lines.suction
        return inner & self.graph.ends(self.adduction) & ~self.delivery

    @cached_property
    def under_vacuum(self) -> Mask:
        """The junctions of a pump's suction, but for those with an air valve."""
        vented = self.graph.marked(self.network.nodes.index[name] for name in self.layout.air_valves or ())
        return self.scheme.lines.suction & ~vented

    @property
    def doubts(self) -> list[Doubt]:
        found: list[Doubt] = ["outer_diameters"] if self.bores.doubtful.any() else []
        return [*found, "stronger_pumps"] if self.scheme.pumps.stronger else found


def draw_plan(study: Study, layout: Layout, network: Network, pack: Pack, doubt: Doubt | None = None) -> Plan:
    """With a `doubt`, it is read the other way."""
    nodes, links, graph, groups = network.nodes, network.links, Graph(network), layout.groups()
    kiosks = graph.marked(nodes.index[kiosk.node] for kiosk in layout.kiosks or ())
    buildings = graph.marked(nodes.index[i.supply_node] for i in study.installations or () if i.supply_node)
    hydrants = graph.marked(nodes.index[name] for name in (study.fire.hydrants or () if study.fire else ()))
    delivery = delivery_points(network, graph) | kiosks | buildings
    found = bores(layout, network, pack, as_outer=doubt == "outer_diameters")
    true = (
        network
        if found.true_mm is links.diameter_mm
        else replace(network, links=replace(links, diameter_mm=found.true_mm))
    )
    scheme = draw_scheme(
        study,
        true,
        graph,
        delivery | hydrants,
        scheme_norms(study.project.zone, pack),
        strongest=doubt == "stronger_pumps",
    )
    redrawn = scheme.network
    storage = redrawn.nodes.kind == "tank"
    inferred = adduction_links(redrawn, graph, delivery, storage)
    inferred_role = np.where(inferred, "adduction", "main")
    tags = {link: ROLES.key(tag) for link, tag in links.tags.items()}
    declared = pipe_property(groups, links.index, "role", tags)
    declared[~links.is_pipe] = None
    refused = _refused(declared, inferred, scheme, graph, delivery)
    role = np.where(declared.astype(bool) & ~refused, declared, inferred_role).astype("U10")
    adduction = inferred | (role == "adduction")
    bounds = pack.parameters("model.integrity")
    dummies, at_inlet = fittings(redrawn, graph, bounds["dummy_m"], bounds["stub_m"])
    return Plan(
        scheme=scheme,
        submitted=network,
        bores=found,
        graph=graph,
        layout=layout,
        delivery=delivery,
        storage=storage,
        sources=terminals(redrawn, graph, delivery) & ~storage,
        role=role,
        inferred_role=inferred_role,
        refused_role=np.where(refused, declared, "").astype("U10"),
        adduction=adduction,
        pumping=pumping_links(redrawn, graph, adduction),
        dummies=dummies,
        at_inlet=at_inlet & ~delivery,
        material=pipe_property(groups, links.index, "material"),
        cover_m=pipe_property(groups, links.index, "cover_m").astype(float),
    )


def _refused(
    declared: NDArray[np.object_], inferred: Mask, scheme: Scheme, graph: Graph, delivery: Mask
) -> Mask:
    """A declared role sets rules aside only where the network bears it out."""
    network = scheme.network
    refused: Mask = (declared == "adduction") & ~inferred & scheme.lines.serving_links
    if (connections := declared == "connection").any():
        refused |= connections & ~single_services(network, graph, delivery)
    if (secondary := declared == "secondary").any():
        # A pipe of the adduction, or one that leads to a tank, is more than a main.
        main = network.links.is_pipe & ~secondary & (refused | ~connections)
        refused |= secondary & (inferred | trunks(network, graph, delivery, secondary, main))
    return refused
