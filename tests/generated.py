"""Seeded random networks, which can be written in any of EPANET's units and in any order."""

import random
from dataclasses import dataclass

from tests.studies import model

# Litres a second in one unit of flow, from the definitions of the gallon, the foot and the acre.
FLOW_UNITS = {
    "LPS": 1,
    "LPM": 1 / 60,
    "MLD": 11.574074074,
    "CMH": 0.277777777778,
    "CMD": 0.011574074074,
    "CMS": 1000,
    "GPM": 0.0630901964,
    "CFS": 28.316846592,
    "MGD": 43.812636389,
    "IMGD": 52.616782407,
    "AFD": 14.276410157,
}


@dataclass
class Generated:
    law: str
    junctions: list  # id, elevation in m, demand in l/s
    pipes: list  # id, start, end, length in m, diameter in mm, roughness, minor loss

    def text(self, units="LPS", shuffle=None):
        us = list(FLOW_UNITS).index(units) >= list(FLOW_UNITS).index("GPM")
        q, m, mm = FLOW_UNITS[units], 0.3048 if us else 1, 25.4 if us else 1
        k = m if self.law == "D-W" else 1
        sections = {
            "reservoirs": [f"S {160 / m}"],
            "tanks": [f"T {140 / m} {2 / m} {0.5 / m} {4 / m} {8 / m}"],
            "junctions": [f"{name} {z / m} {demand / q} day" for name, z, demand in self.junctions],
            "pipes": [
                f"{n} {a} {b} {length / m} {d / mm} {r / k} {loss}"
                for n, a, b, length, d, r, loss in self.pipes
            ],
            "patterns": ["day 0.6 1.5 0.9"],
            "times": ["Duration 3:00"],
        }
        order = list(sections)
        for rows in (order, *sections.values()) if shuffle else ():
            shuffle.shuffle(rows)
        text = model(f"HEADLOSS {self.law}", **{name: "|".join(sections[name]) for name in order})
        return text.replace("UNITS LPS", f"UNITS {units}")


def generate(seed, loops=3):
    """A spring, a tank, and a tree of 5 to 25 junctions with some loops closed."""
    draw = random.Random(seed)
    law = draw.choice(["H-W", "D-W"])

    def pipe(name, start, end):
        roughness = draw.uniform(100, 160) if law == "H-W" else draw.uniform(0.01, 1)
        diameter = draw.choice([32, 44, 55.4, 79.2, 110.2, 141])
        return name, start, end, draw.uniform(50, 600), diameter, roughness, draw.choice([0, 0, 2])

    names = [f"J{i}" for i in range(draw.randint(5, 25))]
    junctions = [
        (name, draw.uniform(80, 130), draw.choice([0, 1, 1]) * draw.uniform(0.05, 0.6)) for name in names
    ]
    junctions[-1] = (names[-1], junctions[-1][1], 0.3)
    pipes = [pipe("A1", "S", "A"), pipe("A2", "A", "T"), pipe("P0", "T", "J0")]
    pipes += [pipe(f"P{i}", draw.choice(names[:i]), name) for i, name in enumerate(names) if i]
    pipes += [pipe(f"L{i}", *draw.sample(names, 2)) for i in range(loops)]
    return Generated(law, [("A", 135, 0), *junctions], pipes)
