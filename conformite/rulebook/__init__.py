"""The rules in force for a check: the shipped packs, the vocabulary that they speak, and an overlay."""

from conformite.rulebook._packs import DINEPA, find_pack, packs_with, shipped_packs
from conformite.rulebook._rulebook import Rulebook, load_rulebook, with_overlay, with_study_packs
from conformite.rulebook._vocabulary import (
    WHOLE,
    ZONE,
    declarable,
    declarable_rows,
    fact_sheet,
    load_vocabulary,
)

__all__ = [
    "DINEPA",
    "WHOLE",
    "ZONE",
    "Rulebook",
    "declarable",
    "declarable_rows",
    "fact_sheet",
    "find_pack",
    "load_rulebook",
    "load_vocabulary",
    "packs_with",
    "shipped_packs",
    "with_overlay",
    "with_study_packs",
]
