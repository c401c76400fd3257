"""The `conformite` command."""

import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

import click

from conformite._errors import InputError
from conformite._version import __version__
from conformite.cli._click import Group, Option, choose_lang, lang, usage_message
from conformite.cli._output import tell
from conformite.text import Text

UNUSABLE, INTERNAL_ERROR, INTERRUPTED, BROKEN_PIPE = 2, 70, 130, 141


# Each command's module, which is imported only if the command is run.
_MODULES = {
    "check": "_check",
    "suggest": "_suggest",
    "compare": "_compare",
    "init": "_init",
    "export": "_export",
    "simulate": "_simulate",
    "fire-map": "_fire_map",
    "calc": "_calc",
    "rules": "_rules",
    "verify": "_verify",
    "keys": "_keys",
    "derogation": "_derogation",
    "serve": "_service",
    "worker": "_service",
    "admin": "_admin",
}


class _Commands(Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        command: click.Command = getattr(
            import_module(f"conformite.cli.{_MODULES[cmd_name]}"), cmd_name.replace("-", "_")
        )
        return command


@click.group(cls=_Commands, about=Text("Checks drinking-water designs against DINEPA fascicule 4.2.3."))
@click.version_option(
    __version__, message="%(prog)s %(version)s", cls=Option, about=Text("Show the version.")
)
def conformite() -> None:
    pass


def run(arguments: Sequence[str]) -> int:
    """Run a command and give its exit code. No failure may exit with 1, which is a verdict."""
    choose_lang(arguments)
    try:
        with conformite.make_context("conformite", list(arguments)) as context:
            code = conformite.invoke(context) or 0
        sys.stdout.flush()
        return int(code)
    except click.exceptions.Exit as done:
        return done.exit_code
    except click.exceptions.NoArgsIsHelpError as error:
        tell(error.format_message())
    except click.UsageError as error:
        tell(usage_message(error))
    except InputError as error:
        tell(error.render(lang()))
    except (KeyboardInterrupt, click.Abort):
        return INTERRUPTED
    except BrokenPipeError:
        # Python flushes standard output again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return BROKEN_PIPE
    except Exception as error:
        if os.environ.get("CONFORMITE_DEBUG"):
            raise
        tell(
            Text(
                "Internal error of conformite: {e}. No verdict is given. Run again with CONFORMITE_DEBUG=1 "
                "for the details.",
                e=repr(error),
            )
        )
        return INTERNAL_ERROR
    return UNUSABLE


def run_process(arguments: Sequence[str]) -> int:
    """`run`, for a process whose standard streams are ours to set."""
    for stream in (sys.stdout, sys.stderr):
        # A redirected stream on Windows would otherwise be in a code page, and JSON must be UTF-8.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    return run(arguments)
