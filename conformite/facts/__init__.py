"""The tables of facts that rules read, with a module for each kind of element."""

from conformite.facts._completion import completed
from conformite.facts._installations import InstallationFacts, indoor_tables, installation_facts
from conformite.facts._sections import SPEED, speed_m_s, write_flow, write_loss, write_pressure
from conformite.facts._study import study_sheet
from conformite.facts._tables import element_tables

__all__ = [
    "SPEED",
    "InstallationFacts",
    "completed",
    "element_tables",
    "indoor_tables",
    "installation_facts",
    "speed_m_s",
    "study_sheet",
    "write_flow",
    "write_loss",
    "write_pressure",
]
