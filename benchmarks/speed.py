"""The product beside its peers, as whole processes that take turns. Memory needs Linux."""

import compileall
import json
import os
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from benchmarks.streets import town

ROOT = Path(__file__).parent.parent
NGANGI, PEERS = ROOT / "examples" / "ngangi", Path(__file__).with_name("peers.py")
PRODUCT, WNTR = Path(sys.executable).with_name("conformite"), ROOT / "build" / "peers" / "bin" / "python"
URBAN_JSON = ("--zone", "urban", "--format", "json")


@dataclass(frozen=True)
class Measured:
    seconds: float
    megabytes: float  # of the largest process
    output: str


# A child's peak memory starts from its parent's, so a bare interpreter starts and times each command.
_TIMER = """
import os, subprocess, sys, time
start = time.perf_counter()
process = subprocess.Popen(sys.argv[1:], stdout=open("out", "w"))
_, status, usage = os.wait4(process.pid, 0)
print(time.perf_counter() - start, usage.ru_maxrss / 1000, os.waitstatus_to_exitcode(status))
"""


def once(command: Sequence[object], folder: Path) -> Measured:
    environment = os.environ | {"CONFORMITE_HOME": str(folder)}
    timer = [sys.executable, "-c", _TIMER, *map(str, command)]
    ran = subprocess.run(timer, capture_output=True, text=True, cwd=folder, env=environment, check=True)
    seconds, megabytes, code = map(float, ran.stdout.split())
    if code not in ((0, 1, 3) if command[1] == "check" else (0,)):  # a check's verdict is its exit code
        raise RuntimeError(ran.stderr)
    with (folder / "out").open() as out:
        return Measured(seconds, megabytes, out.read(1_000_000))


def in_turn(folder: Path, rounds: int, *commands: Sequence[object]) -> list[Measured]:
    """The median run of each."""
    runs = [[once(command, folder) for command in commands] for _ in range(rounds)]
    return [sorted(own, key=lambda run: run.seconds)[rounds // 2] for own in zip(*runs, strict=True)]


def report(work: str, figures: str, value: float, target: str, holds: bool) -> bool:
    print(f"{work}: {figures}; {value:.3g} for {target}: {'holds' if holds else 'MISSED'}", flush=True)
    return holds


def start_up(folder: Path, _networks: Path) -> bool:
    ours, peer = in_turn(
        folder,
        7,
        (PRODUCT, "check", NGANGI, "--format", "json"),
        (WNTR, PEERS, "wntr_once", NGANGI / "network.inp"),
    )
    ratio = ours.seconds / peer.seconds
    return report(
        "check Ngangi",
        f"{ours.seconds:.2f} s, WNTR {peer.seconds:.2f} s",
        ratio,
        "at most 0.333",
        ratio <= 1 / 3,
    )


def fire_against_wntr(folder: Path, networks: Path) -> bool:
    """Each side's loop alone, in one process; and our whole command beside them."""
    model = networks / "ky4.inp"
    ours, peer, whole = in_turn(
        folder,
        3,
        (sys.executable, PEERS, "our_fires", model),
        (WNTR, PEERS, "wntr_fires", model),
        (PRODUCT, "fire-map", model, *URBAN_JSON),
    )
    ours_ms, peer_ms = (1000 * float(run.output) for run in (ours, peer))
    whole_ms = 1000 * whole.seconds / len(json.loads(whole.output)["nodes"])
    figures = f"{ours_ms:.2f} ms a junction ({whole_ms:.2f} with start-up), WNTR {peer_ms:.0f} ms"
    return report("fire-map ky4", figures, peer_ms / ours_ms, "at least 100", peer_ms / ours_ms >= 100)


def fire_against_toolkit(folder: Path, networks: Path) -> bool:
    model = networks / "Net6.inp"
    ours, peer = in_turn(
        folder,
        3,
        (PRODUCT, "fire-map", model, *URBAN_JSON, "--processes", 2),
        (sys.executable, PEERS, "toolkit_fires", model),
    )
    ratio = ours.seconds / peer.seconds
    return report(
        "fire-map Net6", f"{ours.seconds:.1f} s, toolkit {peer.seconds:.1f} s", ratio, "at most 1", ratio <= 1
    )


def reports(folder: Path, networks: Path) -> bool:
    net6, bwsn2 = (
        (PRODUCT, "check", networks / f"{n}.inp", "--zone", "urban", "--pdf", "r.pdf")
        for n in ("Net6", "BWSN2")
    )
    large, small = in_turn(folder, 3, net6, (PRODUCT, "check", NGANGI, "--pdf", "r.pdf"))
    ratio, largest = large.seconds / small.seconds, once(bwsn2, folder)
    figures = f"{large.seconds:.1f} s, Ngangi {small.seconds:.1f} s"
    return report("check --pdf Net6", figures, ratio, "at most 3", ratio <= 3) & report(
        "check --pdf BWSN2",
        f"{largest.seconds:.1f} s",
        largest.megabytes,
        "under 1,000 MB",
        largest.megabytes < 1000,
    )


def growth(folder: Path, _networks: Path) -> bool:
    sizes = (1_000, 10_000, 100_000)
    for size in sizes:
        (folder / f"{size}.inp").write_text(town(size))
    runs = in_turn(folder, 3, *((PRODUCT, "check", f"{size}.inp", *URBAN_JSON) for size in sizes))
    assert all('"peak_pressure_mce"' in run.output for run in runs), "the towns must be solved"
    step = max(max(b.seconds / a.seconds, b.megabytes / a.megabytes) for a, b in pairwise(runs))
    figures = ", ".join(f"{run.seconds:.1f} s and {run.megabytes:.0f} MB" for run in runs)
    return report("check at 1,000, 10,000, 100,000 nodes", figures, step, "at most 15 a step", step <= 15)


def main(folder: Path, networks: Path) -> bool:
    compileall.compile_dir(ROOT / "conformite", quiet=1)  # as pip does for a wheel
    works = (start_up, fire_against_wntr, fire_against_toolkit, reports, growth)
    return all([work(folder, networks) for work in works])  # noqa: C419 (each must run)
