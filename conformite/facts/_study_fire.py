"""Facts of the study as a whole: its fire defence."""

from conformite.recompute import FireDefence
from conformite.study import declared, missing, stated
from conformite.worksheet import Row


def fire_facts(defence: FireDefence) -> Row:
    fire, kind = defence.stated, defence.kind
    spare_m3, worst = defence.reserves.worst_off(fire.hydrants or ())
    # Hydrants that are listed are judged, whatever the main kind of defence.
    by_hydrants = kind == "network" or (kind != "none" and bool(fire.hydrants))
    return {
        "defence": stated(kind, "fire.defence"),
        "hydrant_defence": by_hydrants if kind else missing("fire.defence"),
        "detailed_method": bool(fire.detailed_method),
        "fire_consultation": declared(fire.consultation, "fire.consultation"),
        "spare_storage_m3": spare_m3,
        "all_spare_storage_m3": defence.reserves.spare_m3,
        "worst_hydrant": worst,
    }
