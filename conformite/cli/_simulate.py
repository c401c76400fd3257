"""`conformite simulate`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from conformite._errors import Problem, refuse
from conformite.cli import _options as options
from conformite.cli._click import Command, lang, option
from conformite.cli._output import emit, keep_inputs, show, tell
from conformite.documents import read_bytes
from conformite.hydraulics import NotConverged, Overdrawn, Simulation, SolverError, simulate_model
from conformite.study.epanet import read_network
from conformite.text import Text, clock, measure

if TYPE_CHECKING:
    from conformite.report.terminal import Screen


@click.command(
    cls=Command,
    about=Text(
        "Solve an EPANET model as it is submitted.\n\nExit code: 0 solved, 2 unusable input, 3 no "
        "convergence, or a valve that does not let the demand through."
    ),
)
@click.argument("network", type=options.PATH)
@option(
    "--at",
    "time_s",
    default="0:00",
    metavar="HH:MM",
    callback=options.elapsed_s,
    about=Text("Time since the start of the simulation (0:00 by default)."),
)
@options.output_format("text", "json")
@options.output
def simulate(network: Path, time_s: int, form: str, output: Path | None) -> int:
    data = read_bytes(network)
    keep_inputs([output], [data])
    try:
        state = simulate_model(read_network(data, str(network)), time_s)
    except NotConverged as error:
        tell(Problem(error.message, str(network)).render(lang()))
        return 3
    except Overdrawn as error:
        for message in error.messages:
            tell(Problem(message, str(network)).render(lang()))
        return 3
    except SolverError as error:
        raise refuse(error.message, str(network)) from None
    if form == "json":
        emit(state.model_dump_json(indent=1, context={"lang": lang()}), output)
    else:
        show(lambda screen: _draw(screen, state), output)
    for note in state.notes:
        tell(note)
    return 0


def _draw(screen: "Screen", state: Simulation) -> None:
    def numbers(*values: float | None) -> list[Text]:
        return [measure(value, None, 2) for value in values]

    screen.line(Text("As submitted, at {t} ({s})", t=clock(state.time_s), s=state.solver), style="bold")
    screen.line()
    screen.table(
        (
            (name, *numbers(node.head_m, node.pressure_mce, node.demand_l_s))
            for name, node in state.nodes.items()
        ),
        (Text("Node"), Text("Head (m)"), Text("Pressure (mCE)"), Text("Demand (l/s)")),
        right=(1, 2, 3),
    )
    screen.line()
    screen.table(
        (
            (name, *numbers(link.flow_l_s, link.velocity_m_s), "" if link.open else Text("closed"))
            for name, link in state.links.items()
        ),
        (Text("Link"), Text("Flow (l/s)"), Text("Velocity (m/s)"), ""),
        right=(1, 2),
    )
