"""Each tank over the design day, as small charts side by side."""

import math

from conformite._units import HOURS_PER_DAY
from conformite.report import _levels as levels
from conformite.report._balance import amount
from conformite.report.figures._drawing import (
    ACCENT,
    FAINT,
    QUIET,
    WARN,
    WIDTH,
    Figure,
    Pen,
    Point,
    clipped,
    text_width,
)
from conformite.result import SchemeResult, Work
from conformite.text import Lang, Text, measure, word

_MOST_TANKS, _HEIGHT, _PLOT, _LEFT, _RIGHT, _TOP = 12, 102.0, 56.0, 42.0, 12.0, 29.0
_WATER, _LEVEL = Pen(stroke="none", fill="#dbe7f0"), Pen(stroke=ACCENT, width=1.5)
_EMPTY = Pen(stroke=WARN, width=3.5)


def level_charts(scheme: SchemeResult, lang: Lang) -> Figure | None:
    if not (tanks := levels.charted(scheme)):
        return None
    shown = tanks[:_MOST_TANKS]
    caption = Text(
        "How full each tank is over the design day, from its low level to its top level. The day is "
        "repeated until it settles."
    )
    if len(tanks) > len(shown):
        caption = Text(
            "{a} These are the lowest; the full result (JSON) has {n} more.",
            a=caption,
            n=len(tanks) - len(shown),
        )
    columns = 2 if len(shown) == 4 else min(3, len(shown))
    figure = Figure("levels", caption, _HEIGHT * math.ceil(len(shown) / columns) + 2, lang)
    for rank, tank in enumerate(shown):
        row, column = divmod(rank, columns)
        _chart(figure, tank, (column * WIDTH / columns, row * _HEIGHT), WIDTH / columns)
    figure.key = list({pen: (pen, sample, meaning) for pen, sample, meaning in figure.key}.values())
    return figure


def _chart(figure: Figure, tank: Work, corner: Point, width: float) -> None:
    left, top, span = corner[0] + _LEFT, corner[1] + _TOP, width - _LEFT - _RIGHT

    def at(hour: float, share: float) -> Point:
        return left + span * hour / HOURS_PER_DAY, top + _PLOT * (1 - share)

    line = [at(hour, share) for hour, share in enumerate(levels.shares(tank))]
    hours = range(0, HOURS_PER_DAY + 1, 3 if width == WIDTH else 6)
    figure.lines(_WATER, [[at(0, 0), *line, at(HOURS_PER_DAY, 0)]])
    grid = [[at(hour, 0), at(hour, 1)] for hour in hours]
    grid += [[at(0, share), at(HOURS_PER_DAY, share)] for share in (0, 0.5, 1)]
    figure.lines(Pen(stroke=FAINT, width=0.4), grid)
    figure.lines(_LEVEL, [line], Text("water held"))
    spells = levels.empty_spells(tank)
    empty = ([at(max(0, first - 0.2), 0), at(min(HOURS_PER_DAY, last + 0.2), 0)] for first, last in spells)
    figure.lines(_EMPTY, empty, Text("empty"))
    for hour in hours:
        figure.write((at(hour, 0)[0], top + _PLOT + 10), measure(hour, "h"), "middle", QUIET)
    # A tank that is drawn at one level has a volume, and no known depth.
    low_m, top_m = tank.low_level_m, tank.top_level_m
    has_depth = low_m is not None and top_m is not None and top_m > low_m
    figure.write((left - 3, top + 4), measure(top_m, "m", 1) if has_depth else Text("full"), "end", QUIET)
    figure.write(
        (left - 3, top + _PLOT + 1), measure(low_m, "m", 1) if has_depth else Text("empty"), "end", QUIET
    )
    volume, room = word(amount(tank.volume_m3 or 0, "m3"), figure.lang), width - 14
    name = clipped(tank.id, room - text_width(f" · {volume}"))
    figure.write((corner[0] + 8, top - 16), f"{name} · {volume}", bold=True)
    said = clipped(word(levels.day_in_words(tank), figure.lang), room)
    figure.write((corner[0] + 8, top - 7), said, colour=WARN if spells else QUIET, bold=bool(spells))
