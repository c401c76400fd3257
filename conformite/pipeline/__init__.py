"""The way of the data: from a submission, through its facts and the rules, to a result."""

from conformite.pipeline._fire_map import map_fires
from conformite.pipeline._gather import Facts
from conformite.pipeline._judge import examine, input_files, judge
from conformite.pipeline._notes import study_notes

__all__ = ["Facts", "examine", "input_files", "judge", "map_fires", "study_notes"]
