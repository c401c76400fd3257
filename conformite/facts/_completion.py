"""The tables against the vocabulary. A fault here is the program's, and must not read as the study's."""

from collections.abc import Collection, Mapping

from conformite.engine import Column, Kind, Table
from conformite.rulebook import load_vocabulary
from conformite.study import needs


class VocabularyError(LookupError):
    """The code and the vocabulary disagree on a fact."""


def completed(tables: Mapping[str, Table], packs: Collection[str]) -> dict[str, Table]:
    """Every kind with a column for each of its facts, and for no other. `packs` names those in force."""
    kinds = load_vocabulary().kinds
    if odd := sorted(tables.keys() ^ kinds.keys()):
        raise VocabularyError(f"only one of the tables and the vocabulary has the kind {odd[0]}")
    return {name: _completed(name, kinds[name], table, packs) for name, table in tables.items()}


def _completed(name: str, kind: Kind, table: Table, packs: Collection[str]) -> Table:
    if unknown := sorted(table.columns.keys() - kind.facts.keys()):
        raise VocabularyError(f"the vocabulary has no fact {name}.{unknown[0]}")
    unanswered = Column.unknown(len(table.ids), table.lacks)
    without_its_pack = Column.unknown(len(table.ids), needs("packs"))
    columns = {}
    for fact in kind.facts.keys() - table.columns.keys():
        givers = {pack for pack, facts in kind.given_by_packs.items() if fact in facts}
        if givers and givers.isdisjoint(packs):
            columns[fact] = without_its_pack
        elif givers or table.lacks or not table.ids:
            columns[fact] = unanswered
        else:
            raise VocabularyError(f"nothing produces the fact {name}.{fact}")
    return table.with_columns(columns)
