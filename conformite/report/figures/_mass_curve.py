"""The mass curve: inflow less outflow since midnight, whose range is the volume to store."""

from conformite._units import HOURS_PER_DAY
from conformite.report.figures._drawing import ACCENT, FAINT, INK, QUIET, WIDTH, Figure, Pen, Point, ticks
from conformite.sizing import MassCurve
from conformite.text import Lang, Text, measure

_HEIGHT, _LEFT, _RIGHT, _TOP, _BOTTOM = 200.0, 40.0, WIDTH - 14, 16.0, 180.0


def mass_curve_figure(curve: MassCurve, lang: Lang) -> Figure:
    caption = Text(
        "Mass curve of the peak day, in m³. From its highest to its lowest, {v:0} m³ must be stored.",
        v=curve.surplus_m3 + curve.deficit_m3,
    )
    figure, balance = Figure("mass", caption, _HEIGHT, lang), (0.0, *curve.balance_m3)
    levels = ticks(min(balance), max(*balance, *curve.inflow_m3, *curve.outflow_m3), 6)

    def at(hour: float, volume_m3: float) -> Point:
        share = (volume_m3 - levels[0]) / (levels[-1] - levels[0])
        return _LEFT + (_RIGHT - _LEFT) * hour / HOURS_PER_DAY, _BOTTOM - (_BOTTOM - _TOP) * share

    def stairs(volumes: tuple[float, ...]) -> list[Point]:
        return [at(hour + end, volume) for hour, volume in enumerate(volumes) for end in (0, 1)]

    figure.lines(Pen(stroke=FAINT, width=0.3), ([at(0, level), at(HOURS_PER_DAY, level)] for level in levels))
    used = [at(0, 0), *stairs(curve.outflow_m3), at(HOURS_PER_DAY, 0)]
    figure.lines(Pen(stroke=QUIET, fill="#e3e6e9"), [used], Text("hourly use"))
    figure.lines(Pen(width=1, dash="4 2.5"), [stairs(curve.inflow_m3)], Text("hourly inflow"))
    line = [at(hour, volume) for hour, volume in enumerate(balance)]
    figure.lines(Pen(stroke=ACCENT, width=2), [line], Text("cumulative balance"))
    figure.keep_off([line])
    for level in levels:
        figure.write((_LEFT - 4, at(0, level)[1] + 2.5), level, "end", QUIET)
    for hour in range(0, HOURS_PER_DAY + 1, 3):
        figure.write((at(hour, 0)[0], _BOTTOM + 12), measure(hour, "h"), "middle", QUIET)
    for extreme in {max(balance), min(balance)} - {0.0}:
        point = line[balance.index(extreme)]
        figure.marks(Pen("disc", INK, INK, size=2.2), [point])
        figure.tag(point, measure(extreme, "m3", 0), bold=True)
    return figure
