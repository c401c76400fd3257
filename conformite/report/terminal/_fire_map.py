"""A fire map for the terminal."""

from conformite.report._wording import available
from conformite.report.terminal._screen import Screen
from conformite.result import FireMap, FirePoint
from conformite.text import Text, formula, measure


def show_fire_map(screen: Screen, found: FireMap) -> None:
    summary = Text(
        "{n} of {total} junctions gives {q} l/s at {p} mCE, on top of the peak.",
        plural="{n} of {total} junctions give {q} l/s at {p} mCE, on top of the peak.",
        n=sum(bool(point.suitable) for point in found.nodes.values()),
        total=len(found.nodes),
        q=found.fire_flow_l_s,
        p=found.required_pressure_mce,
    )
    screen.line(summary, style="bold")
    screen.line()
    screen.table(
        (_row(screen, name, point) for name, point in found.nodes.items()),
        (
            Text("Node"),
            "",
            Text("Peak (mCE)"),
            Text("Fire (mCE)"),
            Text("Available (l/s)"),
            Text("Suitable"),
            Text("Worst-off consumer"),
        ),
        right=(2, 3, 4),
    )
    screen.line()
    for message in (*(adjustment.message for adjustment in found.adjustments), *found.notes):
        screen.bullet(message)


def _row(screen: Screen, name: str, point: FirePoint) -> tuple[object, ...]:
    unknown = Text("no supply") if point.peak_pressure_mce is None else Text("no solution")
    lowest = formula("{n} ({p:1} mCE)", n=point.lowest_node, p=point.lowest_pressure_mce)
    return (
        name,
        "hydrant" if point.hydrant else "",
        measure(point.peak_pressure_mce, None, 2),
        measure(point.residual_pressure_mce, None, 2),
        available(point.available_flow_l_s),
        screen.styled(
            unknown if point.suitable is None else point.suitable, "green" if point.suitable else "red"
        ),
        screen.styled(
            lowest if point.lowest_node else "", "yellow" if (point.lowest_pressure_mce or 0) < 0 else ""
        ),
    )
