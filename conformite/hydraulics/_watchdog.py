"""Ends the process if one call into EPANET never returns. It is armed only where a parent will say why."""

import faulthandler
import os
from collections.abc import Iterator
from contextlib import contextmanager

MAX_CALL_S = 120.0

_armed: list[tuple[int, float]] = []


def arm_watchdog(limit_s: float = MAX_CALL_S) -> None:
    _armed[:] = [(os.open(os.devnull, os.O_WRONLY), limit_s)]


@contextmanager
def watched() -> Iterator[None]:
    """EPANET holds the interpreter's lock, so only faulthandler's own thread can interrupt it."""
    for sink, limit_s in _armed:
        faulthandler.dump_traceback_later(limit_s, file=sink, exit=True)
    try:
        yield
    finally:
        if _armed:
            faulthandler.cancel_dump_traceback_later()
