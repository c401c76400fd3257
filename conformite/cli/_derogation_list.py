"""`conformite derogation list`."""

import json
from pathlib import Path
from typing import Any

import click

from conformite._errors import refuse
from conformite.cli import _options as options
from conformite.cli._click import Command, lang, option
from conformite.cli._output import emit, show, write_file
from conformite.cli._service import open_service, place_options
from conformite.text import Text, some


@click.command("list", cls=Command, about=Text("Read the service’s register."))
@option("--project", metavar="REFERENCE", about=Text("Only this project."))
@option("--rule", metavar="ID", about=Text("Only this rule."))
@option(
    "--state",
    type=click.Choice(["requested", "granted", "expired", "refused", "revoked"]),
    about=Text("Only this state."),
)
@option("--expires-before", metavar="YYYY-MM-DD", about=Text("Last day no later than this."))
@options.output_format("text", "json", "xlsx")
@options.output
@place_options
def list_register(
    form: str, output: Path | None, data: Path | None, database_url: str | None, **wanted: Any
) -> None:
    if form == "xlsx" and output is None:
        raise refuse(Text("--format xlsx needs --output."))
    open_service(data, database_url=database_url)
    from conformite.service import register
    from conformite.service.models import Entry
    from conformite.service.refusals import read
    from conformite.service.startup import require_migrated

    require_migrated()
    rows = list(map(register.row, register.filtered(Entry.objects.all(), read(register.Filter, wanted))))
    if form == "xlsx" and output:
        write_file(output, register.workbook(rows, lang()))
    elif form == "json":
        listed = [row.model_dump(mode="json") for row in rows]
        emit(json.dumps({"format": 1, "derogations": listed}, indent=1, ensure_ascii=False), output)
    else:
        header = (
            Text("Number"),
            Text("Project"),
            Text("Rule"),
            Text("Elements"),
            Text("State"),
            Text("Last day"),
        )
        cells = [
            (
                r.number,
                r.project,
                r.rule,
                some(r.terms.elements, 3),
                register.STATES[r.state],
                r.terms.last_day,
            )
            for r in rows
        ]
        none = Text("No derogation.")
        show(lambda screen: screen.table(cells, header, indent=0) if cells else screen.line(none), output)
