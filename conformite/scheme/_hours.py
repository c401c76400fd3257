"""The design day, cut into the spells during which the same pumps run and the same valves are open."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from conformite._text import Text
from conformite._units import HOURS_PER_DAY, SECONDS_PER_DAY
from conformite.hydraulics._schedule import Action, Schedule
from conformite.scheme._ways import Place, Ways
from conformite.scheme._works import Source, disagreement
from conformite.study._model import Study
from conformite.study._network import Floats, Mask

_MINUTES = 60 * HOURS_PER_DAY
NOON_H = HOURS_PER_DAY / 2


@dataclass(frozen=True)
class Spell:
    """`stopped` are the links that are shut in it, and `idle` the ranks of the sources that give nothing."""

    start_h: float
    hours: float
    actions: dict[int, Action]
    stopped: frozenset[int]
    idle: frozenset[int]

    def effort(self, links: Iterable[int]) -> tuple[int, float]:
        """How many of those links are on, and how far."""
        on = [self.actions.get(link, "OPEN") for link in links if link not in self.stopped]
        return len(on), sum(1.0 if isinstance(action, str) else action for action in on)


@dataclass(frozen=True)
class Hours:
    """`windows` hold the minutes of the clock that the study leaves to a pump that the model runs for longer.

    `unplaced` are those of them whose starting hour nobody gives.
    """

    spells: tuple[Spell, ...]
    windows: dict[int, Mask]
    unplaced: frozenset[int]
    notes: tuple[Text, ...]

    def of(self, link: int) -> float:
        return sum(spell.hours for spell in self.spells if link not in spell.stopped)

    def lengths_h(self) -> Floats:
        return np.array([spell.hours for spell in self.spells])


def steps(hours: Hours) -> Iterator[tuple[int, float, int]]:
    """The day cut at every hour and every spell: the hour of the clock, the length, and the spell's rank."""
    for rank, spell in enumerate(hours.spells):
        end_h = spell.start_h + spell.hours
        for hour in range(int(spell.start_h), HOURS_PER_DAY):
            if (length_h := min(hour + 1, end_h) - max(hour, spell.start_h)) > 1e-9:
                yield hour, length_h, rank


def first_pumps(source: Source, ways: Ways) -> list[int]:
    """Those that a source's hours are about: a borehole's own, or the first below a spring and its sump."""
    if source.node is None or (source.lies_underground and source.in_tank):
        return []
    below = ways.below(
        Place("work", source.node), stop=("pump", "in") if source.lies_underground else ("pump",)
    )
    return sorted(place.rank for place in below if place.kind == "pump")


def day_hours(study: Study, schedule: Schedule, sources: tuple[Source, ...], ways: Ways) -> Hours:
    """The model's day on which the pumps run least, with no pump running beyond the study's hours."""
    ids, by_minute = schedule.network.links.ids, _least_day(schedule)
    stated: dict[int, list[tuple[float, float | None]]] = {}
    idle: dict[int, Mask] = {}
    for rank, source in enumerate(sources):
        if source.hours is not None:
            start_h = source.stated.pumping_start_h if source.stated else None
            pumps = first_pumps(source, ways)
            for pump in pumps:
                stated.setdefault(pump, []).append((source.hours, start_h))
            if not pumps:
                idle[rank] = ~_window(np.ones(_MINUTES, bool), source.hours, start_h)
    for entry in study.pumps or ():
        if entry.hours_day is not None and (link := schedule.network.links.index.get(entry.id)) in ways.pumps:
            assert link is not None
            stated.setdefault(link, []).append((entry.hours_day, entry.start_h))
    windows, unplaced, notes = dict[int, Mask](), set[int](), list[Text]()
    for pump, own in stated.items():
        hours, start_h = min(own, key=lambda entry: entry[0])
        on = np.array([schedule.is_on(pump, actions.get(pump, "OPEN")) for actions in by_minute])
        if not on.all():
            notes += disagreement(
                ids[pump], Text("durée de marche", "running hours"), hours, on.sum() / 60, "h"
            )
        if on.sum() > round(60 * hours):
            windows[pump] = _window(on, hours, start_h)
            if start_h is None:
                unplaced.add(pump)
    return Hours(
        tuple(_spells(schedule, by_minute, windows, idle)), windows, frozenset(unplaced), tuple(notes)
    )


def _least_day(schedule: Schedule) -> list[dict[int, Action]]:
    """The links' actions at each minute of the clock."""
    changes_s, is_pump = schedule.changes_s, schedule.network.links.is_pump
    actions = [schedule.at(time_s) for time_s in changes_s]
    running = np.array(
        [sum(schedule.is_on(*item) for item in own.items() if is_pump[item[0]]) for own in actions]
    )
    since_start_s = (60 * np.arange(_MINUTES) + 30 - schedule.network.times.clock_start_s) % SECONDS_PER_DAY
    days = [
        np.searchsorted(changes_s, day * SECONDS_PER_DAY + since_start_s, "right") - 1
        for day in range(schedule.days)
    ]
    return [actions[rank] for rank in min(days, key=lambda ranks: running[ranks].sum()).tolist()]


def _window(on: Mask, hours: float, start_h: float | None) -> Mask:
    """That many hours of those that are `on`: from the starting hour, or else around noon."""
    minutes = np.arange(_MINUTES) + 0.5
    away = np.abs(minutes - 60 * NOON_H) if start_h is None else (minutes - 60 * start_h) % _MINUTES
    window = np.zeros(_MINUTES, bool)
    window[np.argsort(np.where(on, away, np.inf), kind="stable")[: round(60 * hours)]] = True
    return window


def _spells(
    schedule: Schedule, by_minute: list[dict[int, Action]], windows: dict[int, Mask], idle: dict[int, Mask]
) -> Iterator[Spell]:
    def state(minute: int) -> tuple[dict[int, Action], list[int], list[int]]:
        return (
            by_minute[minute],
            [pump for pump, window in windows.items() if not window[minute]],
            [rank for rank, off in idle.items() if off[minute]],
        )

    for (own, off, dry), run in groupby(range(_MINUTES), state):
        minutes, actions = list(run), own | dict.fromkeys(off, "CLOSED")
        stopped = frozenset(link for link, action in actions.items() if not schedule.is_on(link, action))
        yield Spell(minutes[0] / 60, len(minutes) / 60, actions, stopped, frozenset(dry))
