"""The facts that the code produces are those of the vocabulary, no more and no fewer."""

import pytest

import conformite
from conformite.facts import _pipes, _sources
from conformite.facts._completion import VocabularyError
from conformite.pipeline import _gather
from conformite.rulebook import load_vocabulary, packs_with, shipped_packs
from conformite.study import load
from tests.engine.test_packs import RULE, write_pack
from tests.studies import EXAMPLES

RURAL = EXAMPLES / "rural-gravity"


def test_each_fact_has_its_producer(monkeypatch):
    """Before the tables are completed, where a fact that only a pack gives could still be absent."""
    monkeypatch.setattr(_gather, "completed", lambda tables, _: tables)
    produced, packs = set(), packs_with(tuple(shipped_packs()))
    for study in sorted(EXAMPLES.glob("*/study.yaml")):
        tables = _gather.gather(load(study), packs).tables
        produced |= {(kind, fact) for kind, table in tables.items() for fact in table.columns}
    assert produced == {(name, fact) for name, kind in load_vocabulary().kinds.items() for fact in kind.facts}


def test_what_packs_give_is_of_the_vocabulary_and_of_a_shipped_pack():
    for kind in load_vocabulary().kinds.values():
        assert set(kind.given_by_packs) <= set(shipped_packs())
        assert {fact for facts in kind.given_by_packs.values() for fact in facts} <= set(kind.facts)


def test_a_misspelt_fact_is_an_internal_error_and_asks_the_user_for_nothing(cli, monkeypatch):
    bores = _pipes._bores

    def misspelt(*given):
        return {name.replace("catalogue_bore", "catalog_bore"): own for name, own in bores(*given).items()}

    monkeypatch.setattr(_pipes, "_bores", misspelt)
    monkeypatch.delenv("CONFORMITE_DEBUG")
    ran = cli("check", RURAL, "--lang", "en")
    assert (ran.code, ran.out) == (70, "")
    assert "the vocabulary has no fact pipe.catalog_bore_mm" in ran.err


@pytest.mark.parametrize(
    ("module", "producer", "kind"), [(_pipes, "_bores", "pipe"), (_sources, "_backflow", "source")]
)
def test_a_fact_that_nothing_produces_is_an_error(monkeypatch, module, producer, kind):
    monkeypatch.setattr(module, producer, lambda *_: {})
    with pytest.raises(VocabularyError, match=f"nothing produces the fact {kind}\\."):
        conformite.check(RURAL)


def test_reading_a_fact_that_the_vocabulary_lacks_is_an_error():
    with pytest.raises(KeyError, match="lenght_m"):
        _gather.gather(load(RURAL), packs_with(())).tables["pipe"].column("lenght_m")


def test_a_rule_on_a_fact_of_a_pack_that_is_not_in_force_asks_for_that_pack_and_not_for_a_model(desk):
    require = [{"fact": "trial_fire_velocity_m_s", "at_most": 100.0}]
    owner = write_pack(desk, RULE | {"require": require, "examples": {}})
    assert conformite.check(RURAL, packs=[owner]).rule(RULE["id"]).missing == ("packs",)
    assert conformite.check(RURAL, packs=[owner, "aep-practice"]).rule(RULE["id"]).status == "pass"
