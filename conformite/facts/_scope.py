"""What a study describes and its scope leaves unjudged."""

from conformite.study._model import Study
from conformite.worksheet._cell import Row


def scope_facts(study: Study) -> Row:
    left_out = study.left_out()
    return {
        "system_left_out": "system" in left_out,
        "fire_left_out": "fire" in left_out,
        "indoor_left_out": "indoor" in left_out,
    }
