"""The kinds of element and the facts that rules may name, from `vocabulary/`."""

from functools import cache
from pathlib import Path

from conformite.documents._tree import parse
from conformite.engine._vocabulary import Vocabulary
from conformite.study._project import SCOPES

WHOLE = "study"
ZONE = "supply_zone"


@cache
def vocabulary() -> Vocabulary:
    files = sorted((Path(__file__).parent / "vocabulary").glob("*.yaml"))
    kinds = {path.stem: parse(path.read_bytes(), str(path), typed=True).data for path in files}
    return Vocabulary.model_validate({"scopes": SCOPES.labels, "whole": WHOLE, "kinds": kinds})
