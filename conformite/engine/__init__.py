"""Loads declarative rules and evaluates them over tables of facts. It knows nothing of water."""

from conformite.engine._evaluate import BREACH, evaluate
from conformite.engine._examples import example_problems
from conformite.engine._expression import names
from conformite.engine._limits import limits_on
from conformite.engine._logic import compare
from conformite.engine._outcome import (
    GRAVITY,
    PASSING,
    Finding,
    RuleResult,
    Verdict,
    twin,
    verdict,
    with_findings,
)
from conformite.engine._overlay import Change, apply_overlay
from conformite.engine._pack import MANIFEST, Pack, load_pack
from conformite.engine._rule import Comparison, Level, Rule, Status
from conformite.engine._table import Column, Table
from conformite.engine._vocabulary import Fact, Kind, Vocabulary
from conformite.engine._wording import SIGNS, word_conditions, word_requirement

__all__ = [
    "BREACH",
    "GRAVITY",
    "MANIFEST",
    "PASSING",
    "SIGNS",
    "Change",
    "Column",
    "Comparison",
    "Fact",
    "Finding",
    "Kind",
    "Level",
    "Pack",
    "Rule",
    "RuleResult",
    "Status",
    "Table",
    "Verdict",
    "Vocabulary",
    "apply_overlay",
    "compare",
    "evaluate",
    "example_problems",
    "limits_on",
    "load_pack",
    "names",
    "twin",
    "verdict",
    "with_findings",
    "word_conditions",
    "word_requirement",
]
