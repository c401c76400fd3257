"""Runs the commands that call EPANET in a child process, so that a crash or a hang in C gets a message.

This module imports nothing heavy: the parent only waits.
"""

import gc
import os
import signal
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from conformite._process import tune_for_one_job

SUPERVISED = ("check", "simulate", "fire-map", "verify", "derogation", "suggest", "compare")
# The child adds this to its exit code, so that no accident can be taken for a verdict.
_OFFSET = 100
_CRASHED = 70
_CHILD = "import sys; sys.path.append(sys.argv.pop(1)); from conformite.cli._supervisor import child; child()"


def main() -> None:
    arguments = sys.argv[1:]
    if set(arguments[:3]) & set(SUPERVISED) and "--help" not in arguments:
        sys.exit(
            supervise(
                [sys.executable, "-P", "-c", _CHILD, str(Path(__file__).parents[2]), *arguments], arguments
            )
        )
    from conformite.cli._main import run_process

    sys.exit(run_process(arguments))


def child() -> None:
    tune_for_one_job()
    from conformite.cli._main import run_process
    from conformite.hydraulics._watchdog import arm_watchdog

    arm_watchdog()
    code = run_process(sys.argv[1:])
    gc.freeze()  # or the interpreter would go through every object once more as it exits
    sys.exit(_OFFSET + code)


def supervise(command: Sequence[str], arguments: Sequence[str]) -> int:
    with subprocess.Popen(command, close_fds=False) as process:
        before = signal.signal(signal.SIGTERM, lambda *_: process.terminate())
        while process.returncode is None:
            try:
                process.wait()
            except KeyboardInterrupt:  # the terminal sent it to the child too
                process.terminate()
        signal.signal(signal.SIGTERM, before)
    code = process.returncode
    if _OFFSET <= code < 256:
        return code - _OFFSET
    if code in (-signal.SIGTERM, -signal.SIGINT):
        return 128 - code
    from conformite._text import Text
    from conformite.cli._bilingual import choose_lang, lang

    choose_lang(arguments)
    message = Text(
        "Le calcul s’est interrompu (code {c}) : le solveur a planté, s’est bloqué ou a manqué de mémoire. "
        "Aucun verdict n’est rendu. Vérifiez que le modèle se calcule dans EPANET.",
        "The calculation broke off (code {c}): the solver crashed, hung or ran out of memory. No verdict is "
        "given. Check that the model runs in EPANET.",
        c=str(code),
    )
    os.write(2, (message.render(lang()) + "\n").encode())
    return _CRASHED
