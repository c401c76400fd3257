"""Where a command's results and messages go."""

import io
import os
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click

from conformite._errors import refuse
from conformite.cli._click import lang
from conformite.text import Text, printable

if TYPE_CHECKING:
    from conformite.report.terminal import Screen

_PROGRESS_S = 10


def home() -> Path:
    """The folder of this user's keys."""
    return Path(os.environ.get("CONFORMITE_HOME") or click.get_app_dir("conformite"))


def tell(message: Text | str) -> None:
    """A message for the user, kept off standard output, which may hold JSON."""
    print(printable(message if isinstance(message, str) else message.render(lang())), file=sys.stderr)


def emit(text: str, output: Path | None = None) -> None:
    if output:
        write_file(output, (text + "\n").encode())
    else:
        print(text)


def show(draw: Callable[["Screen"], None], output: Path | None = None) -> None:
    from conformite.report.terminal import Screen

    if output:
        buffer = io.StringIO()
        draw(Screen(buffer, lang()))
        write_file(output, buffer.getvalue().encode())
    else:
        draw(Screen(sys.stdout, lang()))


@contextmanager
def progress_bar(title: Text) -> Iterator[Callable[[float], None]]:
    """A function to tell the share done. Away from a terminal it prints a line every ten seconds."""
    if not sys.stderr.isatty():
        due = [time.monotonic() + _PROGRESS_S]

        def line(share: float) -> None:
            if time.monotonic() > due[0]:
                due[0] += _PROGRESS_S
                tell(Text("{t}: {p:0} %", t=title, p=100 * share))

        yield line
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(title.render(lang()), total=1)
        yield lambda share: bar.update(task, completed=share)


def keep_inputs(outputs: Iterable[Path | None], inputs: Iterable[bytes], *paths: Path) -> None:
    """Refuse to write over a file that was just read, or to write two results to one file."""
    contents, targets = set(inputs), [path for path in outputs if path]
    for target in targets:
        same_path = [path.resolve() for path in (*paths, *targets)].count(target.resolve()) > 1
        alike = target.is_file() and any(len(data) == target.stat().st_size for data in contents)
        if same_path or (alike and target.read_bytes() in contents):
            message = Text("This file is already an input or an output of the command; choose another name.")
            raise refuse(message, str(target))


def keep_existing(*paths: Path) -> None:
    """Refuse to write over a file that nothing could make again."""
    for path in paths:
        if path.exists():
            message = Text("This file already exists; choose another name.")
            raise refuse(message, str(path))


def write_file(path: Path, data: bytes) -> None:
    """Whole or not at all, so that a full disk does not destroy the file that was there."""
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # a device or a pipe; a folder raises
            return
        path.parent.mkdir(parents=True, exist_ok=True)
        partial = path.resolve().with_name(f".{path.name}.{os.getpid()}.part")
        try:
            partial.write_bytes(data)
            partial.replace(path.resolve())
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        why = Text("Cannot be written ({why}).", why=error.strerror)
        raise refuse(why, str(path)) from None
