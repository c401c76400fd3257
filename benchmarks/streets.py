"""A town of any size: a grid of streets with a pipe in some, and a tank for each district."""

import math
import random

_DISTRICT = 30  # junctions on a side
_LOOPED = 0.2


def town(junctions: int) -> str:
    """Every junction hangs on its neighbour to the north or the west, and a fifth of them on both."""
    draw, side = random.Random(0), math.isqrt(junctions - 1) + 1
    nodes, pipes, tanks, places = [], [], [], []
    for n in range(junctions):
        row, column = divmod(n, side)
        ground_m = 30 + 8 * math.sin(row / 9) + 8 * math.cos(column / 7) + draw.random()
        nodes.append(f"J{n} {ground_m:.2f} {draw.uniform(0.01, 0.06):.3f}")
        places.append(f"J{n} {100 * column} {100 * row}")
        before = [other for other, there in ((n - side, row), (n - 1, column)) if there]
        draw.shuffle(before)
        for other in before[: 2 if draw.random() < _LOOPED else 1]:
            pipes.append(f"P{len(pipes)} J{other} J{n} 100 {draw.choice((79.2, 96.8, 141))} 140")
        if row % _DISTRICT == column % _DISTRICT == 0:
            tanks.append(f"T{n} 70 3 0.5 5 20")
            places.append(f"T{n} {100 * column - 40} {100 * row - 40}")
            pipes.append(f"P{len(pipes)} T{n} J{n} 60 300 140")
    sections = {
        "JUNCTIONS": nodes,
        "TANKS": tanks,
        "PIPES": pipes,
        "COORDINATES": places,
        "OPTIONS": ["UNITS LPS"],
    }
    return "".join(f"[{name}]\n" + "\n".join(rows) + "\n" for name, rows in sections.items())
