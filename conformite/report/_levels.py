"""What each tank holds over the design day, in words."""

from itertools import groupby

from conformite.report._balance import amount
from conformite.result import SchemeResult, Work
from conformite.text import Text, some

_ROUNDING_M3 = 0.01


def charted(scheme: SchemeResult) -> list[Work]:
    """The tanks that have a day to show, the emptiest first."""
    tanks = [work for work in scheme.works if work.held_m3 and work.volume_m3]
    return sorted(tanks, key=lambda tank: (round(min(shares(tank)), 2), tank.kind == "break_tank"))


def shares(tank: Work) -> list[float]:
    """Of its useful volume, at each hour from 0:00 to 24:00."""
    volume_m3 = tank.volume_m3 or 0
    return [
        0.0 if held <= 0 else 1.0 if held > volume_m3 - _ROUNDING_M3 else held / volume_m3
        for held in tank.held_m3
    ]


def empty_spells(tank: Work) -> list[tuple[int, int]]:
    """The first and the last hour of each."""
    runs = groupby(enumerate(shares(tank)), lambda pair: pair[1] == 0)
    spells = ([hour for hour, _ in run] for is_empty, run in runs if is_empty)
    return [(hours[0], hours[-1]) for hours in spells]


def day_in_words(tank: Work) -> Text:
    own, spells = shares(tank), empty_spells(tank)
    if max(own) == 0:
        return Text("empty all day")
    if min(own) == 1:
        return Text("full all day")
    if not spells:
        return Text("lowest {v} at {h}:00", v=amount(min(tank.held_m3), "m3"), h=own.index(min(own)))
    if own[0] == own[-1] == 0:  # one spell, through midnight
        spells = [*spells[1:-1], (spells[-1][0], spells[0][1])]
    return Text("empty {when}", when=some([_spell(*spell) for spell in spells], 2))


def why_no_day(scheme: SchemeResult) -> Text | None:
    """For a scheme that has a balance and tanks, but nothing to chart."""
    has_balance = any(zone.peak_flow_l_s is not None for zone in scheme.zones)
    has_tanks = any(work.kind == "tank" for work in scheme.works)
    if not has_balance or not has_tanks or any(work.held_m3 for work in scheme.works):
        return None
    return Text(
        "The tanks’ levels through the day are unknown: they need each source’s flow and each tank’s volume."
    )


def _spell(first: int, last: int) -> Text:
    if first % 24 == last % 24:
        return Text("at {a}:00", a=first)
    return Text("from {a}:00 to {b}:00", a=first, b=last)
