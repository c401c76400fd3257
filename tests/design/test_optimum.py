"""The cost reached, against every choice tried in turn with the hand formula, and against the literature."""

import itertools
import json
import random

import pytest

from benchmarks.least_cost import TWO_LOOP, solve
from tests.studies import hazen_williams_m, model, velocity

# PE 100 at PN 10: nominal size, bore, and a price.
PIPES = [
    (40, 35.2, 2.1),
    (50, 44.0, 3.0),
    (63, 55.4, 4.9),
    (90, 79.2, 9.4),
    (125, 110.2, 17.0),
    (200, 176.2, 45),
]


def exhaustive(parents, lengths, elevations, demands, hydrant):
    def below(node, drawn):
        return drawn[node] + sum(
            below(child, drawn) for child, parent in enumerate(parents) if parent == node
        )

    nodes = range(len(parents))
    peak = [below(node, demands) for node in nodes]
    fire = [below(node, [q + 17 * (n == hydrant) for n, q in enumerate(demands)]) for node in nodes]

    def pressures(choice, flows):
        heads = []
        for node, (_, bore, _) in enumerate(choice):
            above = 100 if parents[node] is None else heads[parents[node]]
            heads.append(above - 1.1 * hazen_williams_m(flows[node], lengths[node], bore, 140))
        return [head - elevation for head, elevation in zip(heads, elevations, strict=True)]

    def holds(choice):
        in_fire = pressures(choice, fire)
        return min(pressures(choice, peak)) >= 10 and (
            hydrant is None or (in_fire[hydrant] >= 10 and min(in_fire) >= 0)
        )

    slow = [[pipe for pipe in PIPES if velocity(peak[node], pipe[1]) <= 1] for node in nodes]
    return min(
        sum(length * pipe[2] for length, pipe in zip(lengths, choice, strict=True))
        for choice in itertools.product(*slow)
        if holds(choice)
    )


@pytest.mark.parametrize("seed", range(12))
def test_on_a_small_tree_the_cost_is_that_of_exhaustive_search(desk, cli, seed):
    draw, nodes = random.Random(seed), range(5)
    parents = [draw.randrange(node) if node else None for node in nodes]
    lengths, elevations, demands = (
        [round(draw.uniform(*span), 2) for _ in nodes] for span in ((200, 1200), (60, 80), (0.2, 1.2))
    )
    hydrant = draw.randrange(5) if seed % 2 else None
    inp = model(
        reservoirs="R 100",
        junctions="|".join(f"J{n} {elevations[n]} {demands[n]}" for n in nodes),
        pipes="|".join(f"P{n} J{n} {'R' if n == 0 else f'J{parents[n]}'} {lengths[n]} 70 140" for n in nodes),
    )
    path = desk.write(
        inp,
        network={"pipes": [{"material": "pehd"}]},
        prices=[{"size_mm": size, "pn_bar": 10, "price": price} for size, _, price in PIPES],
        **({} if hydrant is None else {"fire": {"hydrants": [f"J{hydrant}"]}}),
    )
    proposal = json.loads(cli("suggest", path, "--output", desk.folder / "out", "--format", "json").out)
    assert proposal["optimal"]
    assert proposal["cost_after"] == pytest.approx(
        exhaustive(parents, lengths, elevations, demands, hydrant), abs=0.01
    )


def test_the_search_reaches_the_known_optimum_of_the_two_loop_problem():
    cost, margin_m = solve(TWO_LOOP, 60)
    assert (cost, margin_m > 0) == (419_000, True)
