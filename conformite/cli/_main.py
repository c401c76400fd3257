"""The `conformite` command."""

import io
import os
import sys
from collections.abc import Sequence

import click

from conformite._errors import InputError
from conformite._text import Text
from conformite._version import __version__
from conformite.cli._admin import admin
from conformite.cli._bilingual import Group, Option, choose_lang, lang, usage_message
from conformite.cli._calc import calc
from conformite.cli._check import check
from conformite.cli._compare import compare
from conformite.cli._derogation import derogation
from conformite.cli._fire_map import fire_map
from conformite.cli._init import export, init
from conformite.cli._keys import keys
from conformite.cli._output import tell
from conformite.cli._rules import rules
from conformite.cli._service import serve, worker
from conformite.cli._simulate import simulate
from conformite.cli._suggest import suggest
from conformite.cli._verify import verify

UNUSABLE, INTERNAL_ERROR, INTERRUPTED, BROKEN_PIPE = 2, 70, 130, 141


@click.group(
    cls=Group,
    commands=[
        check,
        suggest,
        compare,
        init,
        export,
        simulate,
        fire_map,
        calc,
        rules,
        verify,
        keys,
        derogation,
        serve,
        worker,
        admin,
    ],
    about=Text(
        "Vérifie les études d’eau potable selon le fascicule 4.2.3 de la DINEPA. (English: --lang en)",
        "Checks drinking-water designs against DINEPA fascicule 4.2.3.",
    ),
)
@click.version_option(
    __version__,
    message="%(prog)s %(version)s",
    cls=Option,
    about=Text("Affiche la version.", "Show the version."),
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
                "Erreur interne de conformite : {e}. Aucun verdict n’est rendu. Relancez avec "
                "CONFORMITE_DEBUG=1 "
                "pour le détail.",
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
