"""`conformite export`."""

from pathlib import Path

import click

from conformite._errors import refuse
from conformite.cli import _options as options
from conformite.cli._click import Command, option
from conformite.cli._output import keep_existing, tell, write_file
from conformite.hydraulics import exported
from conformite.study import load
from conformite.text import Text, some


@click.command(cls=Command, about=Text("Write a network that is given as tables as an EPANET file."))
@click.argument("path", type=options.PATH)
@option("--output", type=options.PATH, metavar="FILE", required=True, about=Text("The .inp file to write."))
def export(path: Path, output: Path) -> None:
    submission = load(path)
    if submission.network is None or submission.model_file:
        raise refuse(Text("This study has no tables of nodes and links."), str(path))
    keep_existing(output)
    content, renamed = exported(submission.network)
    write_file(output, content)
    tell(Text("Written: {p}", p=str(output)))
    if renamed:
        changes = some([f"{old} → {new}" for old, new in renamed.items()], 50)
        tell(Text("Ids adapted for EPANET: {c}", c=changes))
