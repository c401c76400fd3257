"""Proposes a design that complies, and compares two revisions."""

from conformite.design._comparison import Changed, Comparison, Revision, compare_revisions
from conformite.design._draft import draft_study
from conformite.design._precedents import Carried, DecidedRevision, carried_over, lapsed_rejections
from conformite.design._proposal import Article, Proposal
from conformite.design._suggest import SuggestOptions, suggest_design

__all__ = [
    "Article",
    "Carried",
    "Changed",
    "Comparison",
    "DecidedRevision",
    "Proposal",
    "Revision",
    "SuggestOptions",
    "carried_over",
    "compare_revisions",
    "draft_study",
    "lapsed_rejections",
    "suggest_design",
]
