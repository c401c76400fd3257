"""Options that several commands take."""

import datetime
import re
from collections.abc import Callable
from pathlib import Path

import click

from conformite.cli._click import BadValue, F, option
from conformite.text import Text

PATH = click.Path(path_type=Path, readable=False)


def iso_date(_context: click.Context, _parameter: click.Parameter, value: str | None) -> datetime.date | None:
    try:
        return None if value is None else datetime.date.fromisoformat(value)
    except ValueError:
        raise BadValue(value, Text("a date, YYYY-MM-DD")) from None


def elapsed_s(_context: click.Context, _parameter: click.Parameter, value: str) -> int:
    if not (match := re.fullmatch(r"(\d{1,4})(?:[:h]([0-5]\d)?)?", value, re.ASCII)):
        raise BadValue(value, Text("a time, HH:MM"))
    return int(match[1]) * 3600 + int(match[2] or 0) * 60


def output_format(*choices: str) -> Callable[[F], F]:
    return option(
        "--format",
        "form",
        type=click.Choice(choices),
        default="text",
        about=Text("Form of the result (text by default)."),
    )


zone = option("--zone", type=click.Choice(["rural", "urban"]), about=Text("Zone of a model with no study."))
output = option("--output", type=PATH, metavar="FILE", about=Text("Write the result to this file."))
pack = option(
    "--pack",
    "packs",
    multiple=True,
    metavar="NAME",
    about=Text("Add a rule pack, by its name or its folder. It does not change the verdict."),
)
overlay = option("--overlay", type=PATH, metavar="FILE", about=Text("The project owner’s stricter limits."))
trust = option(
    "--trust",
    type=PATH,
    multiple=True,
    metavar="CERT",
    envvar="CONFORMITE_TRUST",
    about=Text("The certificate of an authority or a signer that you trust."),
)
everything = option(
    "--all", "everything", is_flag=True, about=Text("Show everything, with nothing cut short.")
)
