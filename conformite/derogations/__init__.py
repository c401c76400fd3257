"""What an authority decides on a design, derogations and reviews, and how that applies."""

from conformite.derogations._apply import apply_derogations, worst_accepted
from conformite.derogations._model import (
    Derogation,
    Elements,
    Presented,
    Prose,
    Request,
    Requests,
    Use,
    Value,
    expired,
)
from conformite.derogations._requests import (
    Ungrantable,
    decide,
    draft_requests,
    goes_as_far,
    request_for,
    requests_yaml,
    waivable,
)
from conformite.derogations._review import Decision, Outcome, Recorded, Review, apply_review
from conformite.derogations._rulings import Rulings

__all__ = [
    "Decision",
    "Derogation",
    "Elements",
    "Outcome",
    "Presented",
    "Prose",
    "Recorded",
    "Request",
    "Requests",
    "Review",
    "Rulings",
    "Ungrantable",
    "Use",
    "Value",
    "apply_derogations",
    "apply_review",
    "decide",
    "draft_requests",
    "expired",
    "goes_as_far",
    "request_for",
    "requests_yaml",
    "waivable",
    "worst_accepted",
]
