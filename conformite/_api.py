"""`conformite.check`."""

import datetime
import os
from collections.abc import Iterable
from pathlib import Path

from conformite._rulings import rulings_of_files
from conformite.pipeline import judge
from conformite.result import Result
from conformite.rulebook import load_rulebook
from conformite.study import load


def check(
    path: str | os.PathLike[str],
    *,
    zone: str | None = None,
    packs: Iterable[str] = (),
    overlay: str | os.PathLike[str] | None = None,
    derogations: Iterable[str | os.PathLike[str]] = (),
    trust: Iterable[str | os.PathLike[str]] = (),
    date: datetime.date | None = None,
) -> Result:
    """Check a study, a folder or zip that holds one, or a bare EPANET model with its `zone`.

    The keywords are the options of `conformite check`. Raises `InputError` if the input cannot be used.
    """
    book = load_rulebook(tuple(_each(packs)), Path(overlay) if overlay else None)
    rulings = rulings_of_files(list(map(Path, _each(derogations))), list(map(Path, _each(trust))))
    return judge(load(Path(path), zone), book, date, rulings)


def _each(names: Iterable[str | os.PathLike[str]]) -> list[str]:
    """A single name is not a list of its letters."""
    return [os.fspath(name) for name in ([names] if isinstance(names, str | os.PathLike) else names)]
