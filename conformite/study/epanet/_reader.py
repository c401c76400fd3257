"""An EPANET file as a `Network`."""

from conformite._errors import refuse
from conformite.study._network import Network
from conformite.study.epanet._controls import ControlReader
from conformite.study.epanet._lines import Lines
from conformite.study.epanet._links import read_links
from conformite.study.epanet._nodes import read_demands, read_nodes
from conformite.study.epanet._options import read_options, read_times
from conformite.study.epanet._series import read_series
from conformite.text import Text


def read_network(data: bytes, name: str) -> Network:
    """Read what has a hydraulic meaning, or raise every fault of the file."""
    lines = Lines(data, name)
    options, times, series = read_options(lines), read_times(lines), read_series(lines)
    nodes = read_nodes(lines, options, series)
    demands = read_demands(lines, options, series, nodes)
    links = read_links(lines, options, series, nodes)
    reader = ControlReader(lines, options, nodes, links)
    controls, rules = reader.controls(), reader.rules()
    lines.close()
    if not links.ids or not nodes.is_junction.any():
        raise refuse(_NO_NETWORK, name)
    if nodes.is_junction.all():
        raise refuse(_NO_HEAD, name)
    return Network(
        nodes=nodes,
        links=links,
        demands=demands,
        patterns=series.patterns,
        pattern_ids=tuple(series.pattern_index),
        law=options.law,
        viscosity_m2_s=options.viscosity_m2_s,
        emitter_exponent=options.emitter_exponent,
        times=times,
        controls=controls,
        rules=rules,
        solver_options=options.solver,
        has_units=options.has_units,
        us_units=options.length_m != 1,
        notes=tuple(lines.notes),
    )


_NO_NETWORK = Text(
    "This file describes no EPANET network: it needs nodes under [JUNCTIONS] and pipes under [PIPES]."
)
_NO_HEAD = Text("The model has no reservoir ([RESERVOIRS]) and no tank ([TANKS]): nothing supplies it.")
