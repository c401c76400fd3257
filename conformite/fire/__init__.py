"""Fire defence (§9): the flow that a building needs, and what the network can give."""

from conformite.fire._building import family_fault, fire_need
from conformite.fire._cases import MOST_FLOW_L_S, Draw, FireSolver, fires_on
from conformite.fire._need import FireNeed
from conformite.fire._spacing import next_hydrants
from conformite.fire._sweep import Outcome, Task, sweep
from conformite.fire._tables import FireTables

__all__ = [
    "MOST_FLOW_L_S",
    "Draw",
    "FireNeed",
    "FireSolver",
    "FireTables",
    "Outcome",
    "Task",
    "family_fault",
    "fire_need",
    "fires_on",
    "next_hydrants",
    "sweep",
]
