"""The words that users' files may hold for a label. Rewording a translation takes none of them away."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import product
from pathlib import Path
from typing import TypeVar

from conformite.documents import parse
from conformite.text import SOURCE_LANG, Text, formula, languages

T = TypeVar("T")


def meanings(named: Iterable[tuple[T, Iterable[Text | str]]], fold: Callable[[str], str]) -> dict[str, T]:
    """What each word stands for, once folded."""
    found: dict[str, T] = {}
    for thing, word in accepted_words(named):
        found.setdefault(fold(word), thing)
    return found


def accepted_words(named: Iterable[tuple[T, Iterable[Text | str]]]) -> Iterator[tuple[T, str]]:
    """Each thing with each word for it. Where two things share a word, the first one has it.

    The words of the format come first, then the catalogues', so that what is written today reads back.
    """
    names = [(thing, name) for thing, own in named for name in own]
    for thing, name in names:
        words = [name] if isinstance(name, str) else [*listed_spellings(name), name.render(SOURCE_LANG)]
        yield from ((thing, word) for word in words)
    for thing, name in names:
        if isinstance(name, Text):
            yield from ((thing, name.render(lang)) for lang in languages())


def listed_spellings(label: Text) -> list[str]:
    """Every way in which a release has written it in French, and any other word that is listed for it."""
    parts = {name: listed_spellings(value) for name, value in label.values.items() if isinstance(value, Text)}
    return [
        formula(sentence).fill(**label.values | dict(zip(parts, words, strict=True))).render(SOURCE_LANG)
        for sentence in listed_words().get(listed_as(label), [label.english])
        for words in product(*parts.values())
    ]


def listed_as(label: Text) -> str:
    return f"{label.english} | {label.context}" if label.context else label.english


@cache
def listed_words() -> dict[str, list[str]]:
    path = Path(__file__).with_name("accepted_words.yaml")
    words: dict[str, list[str]] = parse(path.read_bytes(), str(path)).data
    return words
