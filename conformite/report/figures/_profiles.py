"""Long profiles: the ground, the piezometric lines, and the air valves and washouts along one route."""

from collections.abc import Callable, Iterator
from itertools import groupby

from conformite.hydraulics import NO_FLOW_L_S
from conformite.report.figures._drawing import (
    ACCENT,
    FAIL,
    FAINT,
    INK,
    PAPER,
    QUIET,
    WIDTH,
    Figure,
    Pen,
    Point,
    short,
    ticks,
)
from conformite.result import Hydraulics, LinkResult, NodeResult, Result
from conformite.text import Lang, Text, formula, measure

_HEIGHT, _LEFT, _RIGHT, _TOP, _BOTTOM = 190.0, 34.0, WIDTH - 12, 14.0, 166.0
_MOST_NAMED, _MOST_PROFILES = 24, 3

Route = list[tuple[str, float]]  # each node, with its distance from the start
Feeders = dict[str, tuple[str, LinkResult]]


def profiles(result: Result, hydraulics: Hydraulics, lang: Lang) -> Iterator[Figure]:
    """The longest adduction, then routes to the worst-served, unequipped and farthest points."""
    nodes = hydraulics.nodes
    lacking = {
        key: [f.element for f in result.rule(rule).findings if f.element and f.fact]
        for key, rule in (("air_valve", "layout.air-valves"), ("washout", "layout.washouts"))
    }
    to_tanks = _feeders(
        hydraulics, lambda link: link.highest_flow_l_s if link.role in ("adduction", None) else None
    )
    feeders = _feeders(hydraulics, lambda link: link.peak_flow_l_s)
    tanks = [name for name, node in nodes.items() if node.kind != "junction" and name in to_tanks]
    served = {
        n: p for n, node in nodes.items() if node.delivery and (p := node.peak_pressure_mce) is not None
    }
    routes = sorted((_route(tank, to_tanks, hydraulics) for tank in tanks), key=lambda route: -route[-1][1])[
        :1
    ]
    ends = [min(served, key=served.__getitem__)] if served else []
    ends += [name for names in lacking.values() for name in names[:1]]
    distances = _distances(feeders, hydraulics)
    ends += [max(served, key=lambda name: distances.get(name, 0))] if served else []
    for end in ends:
        if all(end not in dict(route) for route in routes):
            route = _route(end, feeders, hydraulics)
            routes = [other for other in routes if not dict(other).keys() <= dict(route).keys()] + [route]
    for route in [route for route in routes if route[-1][1] > 0][:_MOST_PROFILES]:
        yield _profile(route, hydraulics, lacking, min(served, key=served.__getitem__, default=None), lang)


def _feeders(hydraulics: Hydraulics, flow: Callable[[LinkResult], float | None]) -> Feeders:
    """For each node, the node and the link that bring it most of its water."""
    feeders: Feeders = {}
    for link in sorted(hydraulics.links.values(), key=lambda link: abs(flow(link) or 0)):
        if abs(flow_l_s := flow(link) or 0) > NO_FLOW_L_S:
            upstream, downstream = (link.start, link.end) if flow_l_s > 0 else (link.end, link.start)
            feeders[downstream] = upstream, link
    return feeders


def _distances(feeders: Feeders, hydraulics: Hydraulics) -> dict[str, float]:
    below: dict[str, list[tuple[str, float]]] = {}
    for name, (upstream, link) in feeders.items():
        below.setdefault(upstream, []).append((name, link.length_m or 0))
    order = [name for name, node in hydraulics.nodes.items() if node.kind != "junction"]
    distances = dict.fromkeys(order, 0.0)
    for name in order:
        for other, length_m in below.get(name, ()):
            if other not in distances:
                distances[other] = distances[name] + length_m
                order.append(other)
    return distances


def _route(end: str, feeders: Feeders, hydraulics: Hydraulics) -> Route:
    """Upstream from `end` as far as a tank or a source."""
    back, name = {end: 0.0}, end
    while name in feeders and feeders[name][0] not in back:
        upstream, link = feeders[name]
        back[upstream], name = back[name] + (link.length_m or 0), upstream
        if hydraulics.nodes[name].kind != "junction":
            break
    return [(node, back[name] - distance) for node, distance in reversed(back.items())]


def _profile(
    route: Route, hydraulics: Hydraulics, lacking: dict[str, list[str]], worst: str | None, lang: Lang
) -> Figure:
    caption = Text(
        "Long profile from {a} to {b}. Elevations in m; the ground is known only at the nodes.",
        a=short(route[0][0]),
        b=short(route[-1][0]),
    )
    figure, nodes = Figure("profile", caption, _HEIGHT, lang), [hydraulics.nodes[name] for name, _ in route]
    ground = [node.elevation_m or 0 for node in nodes]
    peak, static = (
        [_head(node, getattr(node, key)) for node in nodes]
        for key in ("peak_pressure_mce", "static_pressure_mce")
    )
    # An inlet holds the line's head up to the tank, whose own level says nothing of the pipe before it.
    water_m = peak[-1] if nodes[-1].kind != "junction" else None
    levels = [level for level in (*ground, *peak, *static) if level is not None]
    # A starved network's heads plunge without bound, and would flatten everything else.
    lowest = max(min(levels), min(ground) - (max(levels) - min(ground)))
    heights, length_m = ticks(lowest - 0.08 * (max(levels) - lowest), max(levels) + 0.5, 6), route[-1][1]

    def at(distance_m: float, level_m: float) -> Point:
        share = (max(level_m, heights[0]) - heights[0]) / (heights[-1] - heights[0])
        return _LEFT + (_RIGHT - _LEFT) * distance_m / length_m, _BOTTOM - (_BOTTOM - _TOP) * share

    def runs(heads: list[float | None]) -> Iterator[list[Point]]:
        points = (None if head is None else at(d, head) for (_, d), head in zip(route, heads, strict=True))
        return (list(filter(None, run)) for known, run in groupby(points, bool) if known)

    still, flowing, inlet = list(runs(static)), list(runs(peak)), []
    if water_m is not None:
        flowing = list(runs([*peak[:-1], None]))
        if peak[-2] is not None:
            inlet = [[at(route[-2][1], peak[-2]), at(length_m, water_m)]]
        if static[-2] is not None and static[-1] is not None:
            still[-1].insert(-1, at(length_m, static[-2]))
    places = {name: at(distance, level) for (name, distance), level in zip(route, ground, strict=True)}
    figure.lines(
        Pen(stroke="none", fill="#eceae4"), [[(_LEFT, _BOTTOM), *places.values(), (_RIGHT, _BOTTOM)]]
    )
    _axes(figure, heights, [d for d in ticks(0, length_m, 8) if d <= length_m], at)
    figure.lines(Pen(width=1), [list(places.values())], Text("ground"))
    figure.lines(Pen(stroke=QUIET, width=0.9, dash="4 2.5"), still, Text("static line"))
    figure.lines(
        Pen(stroke=ACCENT, width=2),
        [run for run in flowing if len(run) > 1],
        Text("piezometric line at the design flow")
        if water_m is not None and not any(node.delivery for node in nodes)
        else Text("piezometric line, each node at its worst hour"),
    )
    figure.lines(
        Pen(stroke=ACCENT, width=1.2, dash="1.2 2"),
        inlet,
        Text("fall to the low level, with the inlet’s loss"),
    )
    figure.keep_off([list(places.values()), *flowing, *still, *inlet])
    _equipment(figure, places, hydraulics, lacking)
    if worst in places:
        pressure = measure(hydraulics.nodes[worst].peak_pressure_mce, "mCE")
        figure.tag(places[worst], formula("{n} · {p}", n=short(worst), p=pressure), bold=True)
    named = list(places) if len(places) <= _MOST_NAMED else [route[0][0], route[-1][0]]
    figure.marks(Pen("disc", INK, INK, size=1.2), (places[name] for name in named))
    for name in (name for name in named if name != worst):
        figure.tag(places[name], short(name), QUIET)
    return figure


def _head(node: NodeResult, pressure_mce: float | None) -> float | None:
    return None if pressure_mce is None else (node.elevation_m or 0) + pressure_mce


def _axes(
    figure: Figure, heights: list[float], distances: list[float], at: Callable[[float, float], Point]
) -> None:
    rows, columns = [at(0, height)[1] for height in heights], [at(distance, 0)[0] for distance in distances]
    figure.lines(Pen(stroke=FAINT, width=0.3), ([(_LEFT, y), (_RIGHT, y)] for y in rows))
    frame = [(_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM)]
    figure.lines(Pen(), [frame, *([(x, _BOTTOM), (x, _BOTTOM + 3)] for x in columns)])
    for height, y in zip(heights, rows, strict=True):
        figure.write((_LEFT - 4, y + 2.5), height, "end", QUIET)
        figure.keep_clear([(_LEFT - 14, y)], 12)
    for distance, x in zip(distances, columns, strict=True):
        figure.write((x, _BOTTOM + 11), distance, "middle", QUIET)
        figure.keep_clear([(x, _BOTTOM + 12)], 10)
    figure.write((_RIGHT, _BOTTOM + 21), Text("Distance (m)"), "end", QUIET)


def _equipment(
    figure: Figure, places: dict[str, Point], hydraulics: Hydraulics, lacking: dict[str, list[str]]
) -> None:
    for key, offset, fitted, missing in (
        ("air_valve", -6, Text("air valve"), Text("air valve missing")),
        ("washout", 6, Text("washout"), Text("washout missing")),
    ):
        for names, stroke, fill, meaning in (
            ([name for name in places if getattr(hydraulics.nodes[name], key)], INK, INK, fitted),
            ([name for name in lacking[key] if name in places], FAIL, PAPER, missing),
        ):
            points = [(places[name][0], places[name][1] + offset) for name in names]
            figure.marks(Pen("up" if offset < 0 else "down", stroke, fill, 1, 3.5), points, meaning)
            figure.keep_clear(points, 4)
