"""The kinds of element and the facts that rules may name."""

from typing import Literal

from conformite.documents import Frozen
from conformite.engine._rule import Name, Phrase
from conformite.text import Text


class Fact(Phrase):
    """A fact's label, with its type and how it is obtained."""

    type: Literal["number", "flag", "choice", "text"] = "number"
    unit: str | None = None
    choices: dict[str, Phrase] = {}
    method: Phrase | None = None
    declared: bool = False

    def word(self, value: object) -> object:
        """A choice by its label; any other value as it is."""
        return self.choices[value].text() if isinstance(value, str) and value in self.choices else value


class Kind(Phrase):
    """A kind of element, with its label and its facts.

    With `divides_whole`, its elements are parts of the whole, and a lone one has no name.
    `given_by_packs` lists the facts that only an opt-in pack works out, and only where it has a use for them.
    """

    divides_whole: bool = False
    given_by_packs: dict[str, tuple[Name, ...]] = {}
    facts: dict[Name, Fact]


class Vocabulary(Frozen):
    """`whole` names the kind with a single element, whose facts every other kind can use."""

    scopes: dict[Name, Text]
    whole: Name
    kinds: dict[Name, Kind]

    def facts(self, kind: str) -> dict[str, Fact]:
        return self.kinds[self.whole].facts | self.kinds[kind].facts

    def scope_label(self, scopes: tuple[str, ...]) -> Text:
        return Text.of(tuple(self.scopes[scope] for scope in scopes))
