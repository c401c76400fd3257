"""A reviewer's work on a revision: decisions, then accepting or returning it."""

from conformite.service.reviews._decisions import carry, last_words, precedents, recorded, subjects
from conformite.service.reviews._reviews import (
    Seen,
    Verdict,
    conclude,
    decide,
    may_review,
    official,
    reopen,
    settle,
)

__all__ = [
    "Seen",
    "Verdict",
    "carry",
    "conclude",
    "decide",
    "last_words",
    "may_review",
    "official",
    "precedents",
    "recorded",
    "reopen",
    "settle",
    "subjects",
]
