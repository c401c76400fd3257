"""The kinds of element and the facts that rules may name, from `vocabulary/`."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from conformite.documents import parse
from conformite.engine import Fact, Vocabulary
from conformite.study import SCOPES, SUBJECTS
from conformite.text import Text, unit_name
from conformite.worksheet import Entry, Worksheet

WHOLE = "study"
ZONE = "supply_zone"


@cache
def load_vocabulary() -> Vocabulary:
    files = sorted((Path(__file__).parent / "vocabulary").glob("*.yaml"))
    kinds = {path.stem: parse(path.read_bytes(), str(path), typed=True).data for path in files}
    return Vocabulary.model_validate({"scopes": SCOPES.labels, "whole": WHOLE, "kinds": kinds})


def declarable(kind: str) -> dict[str, Fact]:
    return {name: fact for name, fact in load_vocabulary().kinds[kind].facts.items() if fact.type == "number"}


def declarable_rows() -> Iterator[tuple[Text, str, Text, Text]]:
    """Every figure that a study may declare: what it is of, its key, its label and its unit."""
    for kind in SUBJECTS.labels:
        for name, fact in declarable(kind).items():
            yield SUBJECTS.labels[kind], name, fact.text(), unit_name(fact.unit or "")


def fact_sheet(kind: str, element: str | None = None, cells: Mapping[str, Entry] | None = None) -> Worksheet:
    """A worksheet for the facts of one element."""
    sheet = Worksheet(kind, element, load_vocabulary().kinds[kind].facts)
    sheet.update(cells or {})
    return sheet
