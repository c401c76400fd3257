"""Speed changes no result."""

import json
import multiprocessing
from dataclasses import replace

import pytest
from pytest import approx

from benchmarks.streets import town
from conformite.fire import _sweep
from conformite.pipeline._fire_map import _task
from conformite.recompute import fire_solver, recompute
from conformite.rulebook import load_rulebook
from conformite.study import load
from tests.generated import generate
from tests.studies import model

# A fire at C opens the check valve from the lower source, and one at B brings the reducer fully open.
SWITCHING = model(
    reservoirs="R 100|S 80",
    junctions="A 50 1|B 40 1|C 50 1|D 50 1|E 45 1",
    pipes="P R A 900 110 140|Q A C 900 90 140|U S C 100 110 140 0 CV|W A D 50 150 140|X D E 50 150 140",
    valves="V A B 100 PRV 40",
)


def test_one_process_or_three_give_the_same_map(desk, cli, monkeypatch):
    monkeypatch.setattr(_sweep, "_WORK_A_PROCESS", 1)
    batches, received = _sweep._batches, []

    def slowly(task, starts):
        """This process waits for the helpers, which would otherwise find the work done."""
        for batch in batches(task, starts):
            for child in multiprocessing.active_children():
                child.join()
            received.append(batch[0])
            yield batch

    command = (
        "fire-map",
        desk.file("town.inp", town(230)),
        "--zone",
        "urban",
        "--format",
        "json",
        "--processes",
    )
    alone = cli(*command, 1).out
    monkeypatch.setattr(_sweep, "_batches", slowly)
    assert (cli(*command, 3).out, received) == (alone, [0])
    assert len(json.loads(alone)["nodes"]) == 230


@pytest.mark.parametrize("inp", [SWITCHING, *(generate(seed).text() for seed in range(4))], ids=range(5))
def test_a_warm_start_in_any_order_gives_what_a_cold_one_does(desk, inp):
    pack = load_rulebook().packs[0]
    solved = recompute(load(desk.file("m.inp", inp), "rural"), pack).solved
    junctions = [node for node, kind in enumerate(solved.plan.network.nodes.kind) if kind == "junction"]
    with fire_solver(solved) as solver:
        cold = [solver.draw([node], 17).residual_mce for node in junctions]
    task = _task(solved, pack, junctions, frozenset())
    for order in (1, -1):
        warm = [outcome.residual_mce for outcome in _sweep.sweep(replace(task, junctions=junctions[::order]))]
        assert warm[::order] == approx(cold, abs=0.002, rel=1e-5)
