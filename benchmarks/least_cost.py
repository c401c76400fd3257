"""The two classic problems of least-cost design, under their own constraints and prices.

Two-loop (Alperovits and Shamir, 1977): the data of `examples/data` in lanl-ansi/WaterModels.jl, whose
elevations include the 30 m of pressure. Hanoi (Fujiwara and Khang, 1990): the network and prices of
`ppno/examples` in andresgciamtez/ppno, with the problem's own diameters of 12 to 40 inches.
"""

import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from conformite.design._problem import Load, Problem, Sizes
from conformite.design._sizing import size_pipes
from conformite.hydraulics import with_demand
from conformite.study.epanet import read_network
from tests.studies import epanet_heads

LIMIT_S = 60


@dataclass(frozen=True)
class Classic:
    name: str
    best_known: float
    head_m: float
    least_head_m: list[float]  # of nodes 2 onwards
    demands_m3_h: list[float]
    pipes: str  # each as start-end:length
    prices: dict[float, float]  # by inches

    def model(self, diameters_mm: list[float]) -> str:
        rows = [row.replace("-", " ").replace(":", " ") for row in self.pipes.split()]
        return "\n".join(
            [
                f"[OPTIONS]\nUNITS CMH\nACCURACY 1e-6\n[RESERVOIRS]\n1 {self.head_m}\n[JUNCTIONS]",
                *(f"{node} 0 {demand}" for node, demand in enumerate(self.demands_m3_h, 2)),
                "[PIPES]",
                *(f"{n} {row} {d} 130" for n, (row, d) in enumerate(zip(rows, diameters_mm, strict=True), 1)),
            ]
        )


def numbers(text: str) -> list[float]:
    return [float(word) for word in text.split()]


TWO_LOOP = Classic(
    "two-loop",
    419_000,
    210,
    numbers("180 190 185 180 195 190"),
    numbers("100 100 120 270 330 200"),
    "1-2:1000 2-3:1000 2-4:1000 4-5:1000 4-6:1000 6-7:1000 3-5:1000 5-7:1000",
    dict(
        zip(
            numbers("1 2 3 4 6 8 10 12 14 16 18 20 22 24"),
            numbers("2 5 8 11 16 23 32 50 60 90 130 170 300 550"),
            strict=True,
        )
    ),
)
HANOI = Classic(
    "Hanoi",
    6_081_000,
    100,
    [30] * 31,
    numbers(
        "890 850 130 725 1005 1350 550 525 525 500 560 940 615 280 310 865 1345 60 1275 930 485 1045 820 170 "
        "900 370 290 360 360 105 805"
    ),
    "1-2:100 2-3:1350 3-4:900 4-5:1150 5-6:1450 6-7:450 7-8:850 8-9:850 9-10:800 10-11:950 11-12:1200 "
    "12-13:3500 10-14:800 14-15:500 15-16:550 17-16:2730 18-17:1750 19-18:800 3-19:400 3-20:2200 20-21:1500 "
    "21-22:500 20-23:2650 23-24:1230 24-25:1300 26-25:850 27-26:300 16-27:750 23-28:1500 28-29:2000 "
    "29-30:1600 30-31:150 32-31:860 25-32:950",
    {12: 45.73, 16: 70.40, 20: 98.39, 24: 129.33, 30: 180.75, 40: 278.28},
)


def solve(classic: Classic, limit_s: float) -> tuple[float, float]:
    """The cost reached, and its least margin of head by a separate run of EPANET."""
    bores_mm, prices = 25.4 * np.array(list(classic.prices)), np.array(list(classic.prices.values()))
    count = len(classic.pipes.split())
    network = read_network(classic.model([bores_mm[-1]] * count).encode(), classic.name)
    problem = Problem(
        with_demand(network, network.demand_l_s(0)),
        {link: Sizes(bores_mm, prices * network.links.length_m[link]) for link in range(count)},
        (Load({}, np.array([-np.inf, *classic.least_head_m])),),
        np.zeros(count),
        np.full(count, np.inf),
    )
    choices = size_pipes(problem, limit_s).choices
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "design.inp")
        path.write_text(classic.model([bores_mm[choices[link]] for link in range(count)]))
        heads = epanet_heads(path, 0)
    margin_m = min(heads[str(node)] - least for node, least in enumerate(classic.least_head_m, 2))
    return sum(problem.sizes[link].cost[rank] for link, rank in choices.items()), margin_m


def main() -> bool:
    held = True
    for classic in (TWO_LOOP, HANOI):
        start = time.perf_counter()
        cost, margin_m = solve(classic, LIMIT_S)
        print(
            f"{classic.name}: {cost:,.0f}, {100 * (cost / classic.best_known - 1):+.2f} % on the best known, "
            f"in {time.perf_counter() - start:.0f} s; least margin {margin_m:.3f} m"
        )
        held &= bool(margin_m >= 0 and cost <= 1.02 * classic.best_known)
    return held
