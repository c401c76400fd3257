"""EPANET text to a `Network`. The solver never sees a user's file, only what we write from it."""

from conformite.study.epanet._editor import edited_model
from conformite.study.epanet._reader import read_network
from conformite.study.epanet._series import natural

__all__ = ["edited_model", "natural", "read_network"]
