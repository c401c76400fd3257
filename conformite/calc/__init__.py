"""Single questions with no study, answered by the same code and rule data as a check."""

from conformite.calc._answer import Answer, Unanswerable
from conformite.calc._fascicule import fire_flow, head_loss, indoor_size, storage
from conformite.calc._packs import (
    diameter,
    hot_water,
    needs_and_peak,
    probable_flow,
    pump,
    residual_pressure,
    surge,
    tank,
)

__all__ = [
    "Answer",
    "Unanswerable",
    "diameter",
    "fire_flow",
    "head_loss",
    "hot_water",
    "indoor_size",
    "needs_and_peak",
    "probable_flow",
    "pump",
    "residual_pressure",
    "storage",
    "surge",
    "tank",
]
