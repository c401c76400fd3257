"""Ends the process if one call into EPANET never returns. It is armed only where a parent will say why."""

import faulthandler
import os
import time
from collections.abc import Iterator
from contextlib import contextmanager

MAX_CALL_S = 120.0


class _Watch:
    sink: int | None = None
    limit_s = MAX_CALL_S
    depth = 0
    restarted_at = 0.0


def arm_watchdog(limit_s: float = MAX_CALL_S) -> None:
    _Watch.sink, _Watch.limit_s = os.open(os.devnull, os.O_WRONLY), limit_s


@contextmanager
def watched() -> Iterator[None]:
    """EPANET holds the interpreter's lock, so only faulthandler's own thread can interrupt it.

    Starting that thread costs as much as a small solution, so calls inside another only restart it at times.
    """
    if _Watch.sink is None:
        yield
        return
    if not _Watch.depth or time.monotonic() - _Watch.restarted_at > _Watch.limit_s / 100:
        _Watch.restarted_at = time.monotonic()
        faulthandler.dump_traceback_later(_Watch.limit_s, file=_Watch.sink, exit=True)
    _Watch.depth += 1
    try:
        yield
    finally:
        _Watch.depth -= 1
        if not _Watch.depth:
            faulthandler.cancel_dump_traceback_later()
