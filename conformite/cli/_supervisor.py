"""Runs the commands that call EPANET in a child process, so that a crash or a hang in C gets a message.

This module imports nothing heavy: the parent only waits.
"""

import gc
import os
import signal
import sys
from collections.abc import Callable, Sequence

from conformite._process import tune_for_one_job

SUPERVISED = ("check", "simulate", "fire-map", "verify", "derogation", "suggest", "compare")
# The child adds this to its exit code, so that no accident can be taken for a verdict.
_OFFSET = 100
_CRASHED = 70
_CHILD = "import sys; sys.path.append(sys.argv.pop(1)); from conformite.cli._supervisor import child; child()"


def main() -> None:
    arguments = sys.argv[1:]
    if set(arguments[:3]) & set(SUPERVISED) and "--help" not in arguments:
        sys.exit(_exit_code(_run_child(arguments), arguments))
    from conformite.cli._main import run_process

    sys.exit(run_process(arguments))


def child() -> None:
    tune_for_one_job()
    from conformite.cli._main import run_process
    from conformite.hydraulics import arm_watchdog

    arm_watchdog()
    code = run_process(sys.argv[1:])
    gc.freeze()  # or the interpreter would go through every object once more as it exits
    sys.exit(_OFFSET + code)


def _run_child(arguments: Sequence[str]) -> int:
    """A fork spares a second start of the interpreter, and is safe since the parent has no thread."""
    if sys.platform != "linux":
        return _spawned(arguments)
    if not (pid := os.fork()):
        child()
    return _wait(
        lambda: os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]), lambda: os.kill(pid, signal.SIGTERM)
    )


def _spawned(arguments: Sequence[str]) -> int:
    import subprocess
    from pathlib import Path

    command = [sys.executable, "-P", "-c", _CHILD, str(Path(__file__).parents[2]), *arguments]
    with subprocess.Popen(command, close_fds=False) as process:
        return _wait(process.wait, process.terminate)


def _wait(wait: Callable[[], int], terminate: Callable[[], None]) -> int:
    before = signal.signal(signal.SIGTERM, lambda *_: terminate())
    try:
        while True:
            try:
                return wait()
            except KeyboardInterrupt:  # the terminal sent it to the child too
                terminate()
    finally:
        signal.signal(signal.SIGTERM, before)


def _exit_code(code: int, arguments: Sequence[str]) -> int:
    if _OFFSET <= code < 256:
        return code - _OFFSET
    if code in (-signal.SIGTERM, -signal.SIGINT):
        return 128 - code
    from conformite.cli._click import choose_lang, lang
    from conformite.text import Text

    choose_lang(arguments)
    message = Text(
        "The calculation broke off (code {c}): the solver crashed, hung or ran out of memory. No verdict is "
        "given. Check that the model runs in EPANET.",
        c=str(code),
    )
    os.write(2, (message.render(lang()) + "\n").encode())
    return _CRASHED
