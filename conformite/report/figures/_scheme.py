"""The scheme from sources to zones: across the page if it is short, and else down it."""

import math
from collections.abc import Sequence
from itertools import accumulate

from conformite.report import _balance as balance
from conformite.report._cards import KINDS, Card, absent_card, cards
from conformite.report._outline import Outline, outline, without_shortcuts
from conformite.report.figures._drawing import (
    ACCENT,
    FAIL,
    INK,
    PAPER,
    QUIET,
    WARN,
    WIDTH,
    Box,
    Figure,
    Pen,
    Point,
    clipped,
)
from conformite.report.figures._lanes import GAP, LANE, Step, Stop, centres, stops, widest_box
from conformite.result import Result, SchemeResult, Work
from conformite.text import Lang, Text, word

_MARGIN, _LINE, _PADDING, _ARROW = 8.0, 9.0, 5.0, 4.5
_ROOM, _NARROWEST, _WIDEST, _DROP = WIDTH - 2 * _MARGIN, 86.0, 118.0, 22.0
_TALLEST = 560.0  # with its caption and the absent works, a page of Letter
_MOST_ACROSS, _MOST_STACKED, _MOST_LAYERS, _MOST_LINKS, _MOST_ABSENT = 4, 6, 10, 30, 4
_MARKS = {
    "source": Pen("diamond", INK, INK, size=2.6),
    "pump": Pen("disc", INK, PAPER, 1.2, 2.8),
    "tank": Pen("square", INK, PAPER, 1.2, 2.6),
    "break_tank": Pen("square", INK, INK, size=1.9),
    "zone": Pen("up", ACCENT, ACCENT, size=2.8),
}
_WORK, _ZONE = Pen(stroke=QUIET, fill=PAPER, width=0.7), Pen(stroke=ACCENT, fill="#eef3f7", width=0.7)
_ABSENT = Pen(stroke=QUIET, fill=PAPER, width=0.7, dash="3 2")
_SHORT = {
    "fail": Pen(stroke=FAIL, fill="#fbeaea", width=1.6),
    "waived": Pen(stroke=ACCENT, fill="#e8eff5", width=1.6),
    "warning": Pen(stroke=WARN, fill="#fdf4e1", width=1.1),
}


def scheme_diagram(result: Result, scheme: SchemeResult, lang: Lang) -> Figure | None:
    if not scheme.works and not scheme.zones:
        return None
    rows = balance.rows(result)
    drawn, is_thinned = _fitting(scheme, rows)
    said, (layers, steps) = cards(scheme, drawn, rows), stops(drawn)
    figure = Figure("scheme", _caption(drawn, is_thinned), 0, lang)
    is_chain = len(steps) < len(layers) and all(len(layer) == 1 for layer in layers)
    is_across = len(layers) <= (_MOST_ACROSS + 1 if is_chain else _MOST_ACROSS)
    heights = [max(_height(said[group]) for group in layer) for layer in drawn.layers]
    # "Along" is the way that the water goes. `depths` are the boxes' sizes that way, and `breadth` the other.
    if is_across:
        width = min(_WIDEST, max(_NARROWEST, (_ROOM - _DROP * (len(layers) - 1)) / len(layers)))
        depths, breadth = [width] * len(layers), max(heights)
        drop = min(3 * _DROP, (_ROOM - sum(depths)) / max(1, len(layers) - 1))
        room = max(sum(GAP + (LANE if s.is_lane else breadth) for s in layer) for layer in layers) - GAP
        first = (WIDTH - sum(depths) - drop * (len(layers) - 1)) / 2
    else:
        depths, breadth = heights, min(_WIDEST, widest_box(layers, _ROOM))
        drop, room, first = _DROP, _ROOM, _MARGIN
    starts = list(accumulate((depth + drop for depth in depths), initial=first))
    places = centres(layers, steps, breadth, room)
    shift = (room - min(places.values()) - max(places.values())) / 2 if not is_across else 0.0
    if not all(breadth / 2 <= place + shift <= room - breadth / 2 for place in places.values()):
        shift = 0.0

    def at(along: float, across: float) -> Point:
        return (along, _MARGIN + across) if is_across else (_MARGIN + shift + across, along)

    lines, arrows = [], []
    for step in steps:
        start, end = step
        leaves, arrives = (_port(stop, step, steps, places, breadth) for stop in step)
        foot, head = starts[start.layer] + depths[start.layer], starts[end.layer]
        bend = _bend((foot, leaves), (head - _ARROW, arrives))
        bend.append((head + depths[end.layer] if end.is_lane else head - 1, arrives))
        lines.append([at(*point) for point in bend])
        if not end.is_lane:
            tip, back = at(head - 0.5, arrives), head - _ARROW - 0.5
            arrows.append([tip, at(back, arrives - 2.2), at(back, arrives + 2.2)])
    figure.lines(Pen(stroke=ACCENT, width=0.9), lines)
    figure.lines(Pen(stroke="none", fill=ACCENT), arrows)
    for stop in (stop for layer in layers for stop in layer if not stop.is_lane):
        along, across = starts[stop.layer], places[stop] - breadth / 2
        _box(
            figure, said[stop.group], (*at(along, across), *at(along + depths[stop.layer], across + breadth))
        )
    figure.height = (_MARGIN + room if is_across else starts[-1] - drop) + _MARGIN
    _absent(figure, scheme.absent)
    figure.height = math.ceil(figure.height)
    marked = {pen: (pen, sample, meaning) for pen, sample, meaning in figure.key}
    figure.key = [marked[pen] for pen in _MARKS.values() if pen in marked]
    return figure


def _fitting(scheme: SchemeResult, rows: Sequence[balance.Row]) -> tuple[Outline, bool]:
    """The fullest outline that a page has room for, and whether links were left out of it."""
    first, widest, deepest = [row.zone.key for row in rows], _MOST_STACKED, _MOST_LAYERS
    while True:
        drawn = whole = outline(scheme, first, widest, deepest)
        if _is_crowded(drawn):
            drawn = without_shortcuts(whole)
        said = cards(scheme, drawn, rows)
        if _is_crowded(drawn):
            widest -= 1
        elif sum(_DROP + max(_height(said[group]) for group in layer) for layer in drawn.layers) > _TALLEST:
            deepest = len(drawn.layers) - 1
        else:
            return drawn, drawn.links != whole.links


def _is_crowded(drawn: Outline) -> bool:
    if len(drawn.links) > _MOST_LINKS:
        return True
    return len(drawn.layers) > _MOST_ACROSS and widest_box(stops(drawn)[0], _ROOM) < _NARROWEST


def _caption(drawn: Outline, is_thinned: bool) -> Text:
    said = Text(
        "The way of the water, from sources to zones. Each work bears the figures used, the less favourable "
        "of the study’s and the model’s; “inlet” is what a tank can receive by one way in."
    )
    if any(len(group) > 1 for layer in drawn.layers for group in layer):
        said = Text("{a} Some elements are grouped; the full result (JSON) has each one.", a=said)
    if is_thinned:
        said = Text("{a} A link that a longer way doubles is left out.", a=said)
    return said


def _height(card: Card) -> float:
    return _LINE * (1 + len(card.lines)) + 7


def _port(stop: Stop, step: Step, steps: list[Step], places: dict[Stop, float], breadth: float) -> float:
    """Where a step meets a box. Those of one side are in the order of their other ends."""
    if stop.is_lane:
        return places[stop]
    side = step.index(stop)
    own = sorted((other for other in steps if other[side] == stop), key=lambda other: places[other[1 - side]])
    return places[stop] + (own.index(step) - (len(own) - 1) / 2) * min(12.0, breadth / (len(own) + 1))


def _bend(start: Point, end: Point) -> list[Point]:
    """A cubic that leaves and arrives along the way of the water, and stays between the two layers."""
    (a, b), (c, d), shares = start, end, [rank / 16 for rank in range(17)]
    return [(a + (c - a) * t * (1.5 - 1.5 * t + t * t), b + (d - b) * t * t * (3 - 2 * t)) for t in shares]


def _box(figure: Figure, card: Card, box: Box, pen: Pen | None = None) -> None:
    left, top, right, bottom = box
    pen = pen or _SHORT.get(card.status or "") or (_ZONE if card.kind == "zone" else _WORK)
    figure.lines(
        pen, [[(left, top), (right, top), (right, bottom), (left, bottom), (left, top), (left + 1, top)]]
    )
    x, y = left + _PADDING, (top + bottom - _height(card)) / 2 + 10.5
    indent = 10.0 if card.kind else 0.0
    if card.kind:
        figure.marks(_MARKS[card.kind], [(x + 3.4, y - 2.5)], KINDS[card.kind])
    room = right - x - 2
    figure.write((x + indent, y), clipped(word(card.title, figure.lang), room - indent), bold=True)
    for rank, line in enumerate(card.lines, 1):
        is_status = bool(card.status) and rank == len(card.lines)
        words = clipped(word(line, figure.lang), room)
        figure.write((x, y + _LINE * rank), words, colour=pen.stroke if is_status else QUIET, bold=is_status)


def _absent(figure: Figure, works: Sequence[Work]) -> None:
    """In a row of their own under the scheme, joined to nothing."""
    said = [absent_card(work) for work in works[:_MOST_ABSENT]]
    if len(works) > _MOST_ABSENT:
        rest = Text("and {n} more", n=len(works) - _MOST_ABSENT + 1)
        said[-1] = said[-1]._replace(kind=None, title=rest)
    width = (_ROOM + GAP) / _MOST_ABSENT
    for rank, card in enumerate(said):
        left, top = (WIDTH + GAP - width * len(said)) / 2 + width * rank, figure.height + 4
        _box(figure, card, (left, top, left + width - GAP, top + _height(card)), _ABSENT)
    if said:
        figure.height += 4 + _height(said[0]) + _MARGIN
