"""All that an authority has decided on one design."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from conformite.derogations._model import Presented
from conformite.derogations._review import Review


@dataclass(frozen=True)
class Rulings:
    """What an authority has decided on a design. `files` holds the signed documents by role, then by name."""

    derogations: tuple[Presented, ...] = ()
    review: Review | None = None
    files: Mapping[str, Mapping[str, bytes]] = field(default_factory=dict)
