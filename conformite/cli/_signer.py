"""The options that say how a PDF is signed, and opening the keys that they name."""

import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Literal

import click

from conformite._errors import InputError, Problem
from conformite.cli._click import F, lang, option
from conformite.cli._options import PATH
from conformite.cli._output import home, tell
from conformite.text import Text

if TYPE_CHECKING:
    from conformite.keys import Identity, Role
    from conformite.signing import PdfSettings

SIGNER_PASSWORD, AUTHORITY_PASSWORD = "CONFORMITE_SIGNER_PASSWORD", "CONFORMITE_AUTHORITY_PASSWORD"


def signing_options(command: F) -> F:
    for decorate in (
        option(
            "--paper",
            type=click.Choice(["letter", "a4"], case_sensitive=False),
            default="letter",
            about=Text("Paper size (letter by default)."),
        ),
        option(
            "--timestamp-url",
            metavar="URL",
            envvar="CONFORMITE_TIMESTAMP_URL",
            about=Text("An optional timestamp authority (RFC 3161)."),
        ),
        option(
            "--signer",
            type=PATH,
            metavar="FILE",
            envvar="CONFORMITE_SIGNER",
            about=Text("The signer’s PKCS#12 key. Without it a report is a self-check."),
        ),
    ):
        command = decorate(command)
    return command


def open_key(path: Path, variable: str = SIGNER_PASSWORD) -> "Identity":
    """The password comes from the environment or the keyboard, never from the command line."""
    from conformite.keys import PasswordNeeded, load_identity

    try:
        identity = load_identity(path, os.environ.get(variable))
    except PasswordNeeded as error:
        if not sys.stdin.isatty():
            raise InputError(Problem(error.problems[0].message, str(path), field=variable)) from None
        prompt = Text("Password of {p}", p=str(path)).render(lang())
        identity = load_identity(path, click.prompt(prompt, hide_input=True, err=True))
    if os.name == "posix" and path.stat().st_mode & 0o077:
        tell(Text("Warning: other accounts can read {p}. Run chmod 600 on it.", p=str(path)))
    return identity


def pdf_settings(
    signer: Path | None, role: "Role", paper: Literal["letter", "a4"], timestamp_url: str | None
) -> "PdfSettings":
    from conformite.keys import checked_key, local_identity
    from conformite.signing import PdfSettings, TimestampClient

    if timestamp_url:
        TimestampClient(timestamp_url)  # a bad address or proxy is refused before any work
    identity = checked_key(open_key(signer), role, str(signer)) if signer else local_identity(home())
    return PdfSettings(identity, lang(), paper, timestamp_url)
