"""A fire at each junction in turn, in one process or several.

Junctions are taken in fixed batches. Each batch starts cold and goes on from its own last flows, so its
figures are the same whichever process takes it, and when.
"""

import signal
from collections.abc import Callable, Generator, Iterable, Sequence
from contextlib import ExitStack, closing, suppress
from dataclasses import dataclass
from typing import Any, NamedTuple

from conformite.fire._cases import FireSolver, fires_on
from conformite.hydraulics import Case, Graph, arm_watchdog, watched
from conformite.study import Floats, Ints

_BATCH = 50
_DOUBT_MCE = 0.01  # this near its limit, a fire is solved from cold, as a check solves it
_WORK_A_PROCESS = 2_000_000  # junctions × links: for less, starting a process costs more than it saves


@dataclass(frozen=True)
class Task:
    """`served` are the delivery points to watch; at those `sought`, the available flow is wanted."""

    peaks: Sequence[Case]
    elevation_m: Floats
    floor_m: Floats
    served: Ints
    junctions: Sequence[int]
    sought: frozenset[int]
    flow_l_s: float
    required_mce: float


class Outcome(NamedTuple):
    residual_mce: float
    lowest_node: int | None
    lowest_mce: float | None
    available_l_s: float | None
    crest: int | None


Batch = tuple[int, list[Outcome | None]]  # the rank of its first junction, and what each gave


def sweep(
    task: Task, processes: int = 1, progress: Callable[[float], None] = lambda _: None
) -> list[Outcome | None]:
    """None for a junction with no supply, or no sound solution.

    This process works from the first batch and helpers from the last: one that dies costs only time.
    """
    starts, done = range(0, len(task.junctions), _BATCH), dict[int, list[Outcome | None]]()
    work = (
        (len(task.junctions) + 20 * len(task.sought)) * len(task.peaks) * len(task.peaks[0].network.links.ids)
    )
    helpers = min(processes - 1, work // _WORK_A_PROCESS)
    with ExitStack() as stack:
        pipes = [_helper(task, starts[::-1][rank::helpers], stack) for rank in range(helpers)]
        for start, outcomes in _batches(task, (start for start in starts if start not in done)):
            done[start] = outcomes
            for pipe in pipes:
                with suppress(EOFError, OSError):
                    while pipe.poll():
                        done.update([pipe.recv()])
            progress(len(done) / len(starts))
    return [outcome for start in starts for outcome in done[start]]


def _helper(task: Task, starts: range, stack: ExitStack) -> Any:
    """The end of a pipe from which its batches come. Closing it stops the helper."""
    import multiprocessing

    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe(duplex=False)
    process = context.Process(target=_help, args=(task, starts, theirs))
    with theirs, suppress(OSError):
        process.start()
        stack.callback(process.join)
    return stack.enter_context(ours)


def _help(task: Task, starts: range, pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    arm_watchdog()
    with suppress(OSError), closing(_batches(task, starts)) as batches:
        for batch in batches:
            pipe.send(batch)


def _batches(task: Task, starts: Iterable[int]) -> Generator[Batch, None, None]:
    with fires_on(task.peaks, task.elevation_m, task.floor_m, Graph(task.peaks[0].network)) as solver:
        for start in starts:
            with watched():
                solver.settle()
                outcomes = [_outcome(task, solver, node) for node in task.junctions[start : start + _BATCH]]
            yield start, outcomes


def _outcome(task: Task, solver: FireSolver, node: int) -> Outcome | None:
    draw = solver.draw([node], task.flow_l_s, warm=True)
    if draw and abs(draw.margin_m(task.required_mce)) < _DOUBT_MCE:
        draw = solver.draw([node], task.flow_l_s)
    if draw is None:
        return None
    available_l_s = (
        solver.available_l_s([node], task.required_mce, task.flow_l_s) if node in task.sought else None
    )
    if not len(task.served):
        return Outcome(draw.residual_mce, None, None, available_l_s, draw.crest)
    lowest = int(task.served[draw.pressure_mce[task.served].argmin()])
    return Outcome(draw.residual_mce, lowest, float(draw.pressure_mce[lowest]), available_l_s, draw.crest)
