"""Matching what a user wrote at the head of a row, a column or a sheet."""

import difflib
from collections.abc import Iterable
from typing import Generic, TypeVar

from conformite.study._accepted_words import accepted_words
from conformite.study._spelling import fold
from conformite.text import Text, formula

T = TypeVar("T")

_MISSPELT = 0.85


def heading(label: Text, unit: Text | None) -> Text:
    return formula("{label} ({unit})", label=label, unit=unit) if unit else label


def address(row: int, column: int) -> str:
    letters = ""
    while column >= 0:
        column, letter = divmod(column, 26)
        letters, column = chr(ord("A") + letter) + letters, column - 1
    return f"{letters}{row + 1}"


class Labels(Generic[T]):
    """Things by any of their names, in any language, whatever the case, accents and punctuation."""

    def __init__(self, named: Iterable[tuple[T, Iterable[Text | str]]]) -> None:
        self._things: dict[str, T] = {}
        self._spellings: dict[str, str] = {}
        for thing, spelling in accepted_words(named):
            self._things.setdefault(_key(spelling), thing)
            self._spellings.setdefault(_key(spelling), spelling)

    def find(self, written: object) -> T | None:
        return self._things.get(_key(written)) if isinstance(written, str) else None

    def misspelt(self, written: object) -> str | None:
        """The name that `written` nearly is, or is but for its unit. Passing over it would lose data."""
        text = str(written)[:200]
        bare = _key(text.rpartition("(")[0])
        close = difflib.get_close_matches(_key(text), self._spellings, 1, _MISSPELT)
        key = bare if bare in self._spellings else next(iter(close), None)
        if key is None:
            return None
        return max(
            (
                self._spellings[other]
                for other in self._spellings
                if other.startswith(key) and self._things[other] == self._things[key]
            ),
            key=len,
        )

    @property
    def spellings(self) -> list[str]:
        return list(self._spellings.values())


def _key(name: str) -> str:
    return fold(name.casefold().replace("œ", "oe")).replace("_", "")
