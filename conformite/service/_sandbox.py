"""Running one function in a child process, with limits on its time and memory."""

import faulthandler
import json
import logging
import os
import pickle
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from conformite._errors import InputError, Problem
from conformite._process import tune_for_one_job
from conformite.service._config import CONFIG
from conformite.text import Text, in_each_language

T = TypeVar("T")
_UNUSABLE, _OUT_OF_MEMORY = 2, 3
_KILLED = (-1, -2, -9, -15)  # by SIGHUP, SIGINT, SIGKILL or SIGTERM; a crash ends by another signal
_BEAT_S = 0.5
_CHILD = "import sys; sys.path.append(sys.argv[1]); from conformite.service._sandbox import child; child()"

_log = logging.getLogger(__name__)


class Broken(InputError):
    """The child ran out of time or memory, or crashed."""


class Killed(Broken):
    """Something outside ended the child, so another run may well succeed."""


class Abandoned(Exception):
    """The caller no longer wants the result."""


def run_limited(
    function: Callable[[T, Callable[[str], None]], dict[str, bytes]],
    order: T,
    beat: Callable[[str], bool] = lambda _: True,
) -> dict[str, bytes]:
    """The files that `function` gives. `beat` hears its stage, and answers whether to go on.

    What comes back is only bytes and JSON: the child has read a stranger's files, and is not unpickled.
    """
    with tempfile.TemporaryDirectory(prefix="conformite-job-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        (folder / "out").mkdir()
        (folder / "stage").touch()
        (folder / "order").write_bytes(pickle.dumps((function, order)))
        code = _wait(folder, beat)
        if code == 0:
            return {path.name: path.read_bytes() for path in (folder / "out").iterdir()}
        if code == _UNUSABLE and (folder / "error").exists():
            raise InputError(Problem(Text.worded(json.loads((folder / "error").read_bytes()))))
        _log.error("a check ended with %s: %s", code, (folder / "log").read_text(errors="replace")[-2000:])
        if code in _KILLED:
            raise Killed(Problem(Text("The calculation was killed.")))
        raise Broken(Problem(_why(code)))


def _wait(folder: Path, beat: Callable[[str], bool]) -> int | None:
    """The exit code, or None if time ran out."""
    kept = {key: value for key, value in os.environ.items() if not key.startswith(("CONFORMITE_", "PG"))}
    environment = kept | {"OPENBLAS_NUM_THREADS": "1", "TMPDIR": str(folder)}
    limits = str(CONFIG.job_seconds), str(CONFIG.job_memory_mb)
    command = [sys.executable, "-P", "-c", _CHILD, str(Path(__file__).parents[2]), str(folder), *limits]
    deadline = time.monotonic() + CONFIG.job_seconds
    with (
        (folder / "log").open("wb") as log,
        # Its own session keeps the terminal's Ctrl-C from passing for a crash.
        subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=log, stderr=log, env=environment, start_new_session=True
        ) as process,
    ):
        try:
            while time.monotonic() < deadline:
                try:
                    return process.wait(_BEAT_S)
                except subprocess.TimeoutExpired:
                    if not beat((folder / "stage").read_text()[:10]):
                        raise Abandoned from None
            return None
        finally:
            process.kill()


def _why(code: int | None) -> Text:
    if code is None:
        return Text("The calculation took more than {s} s.", s=CONFIG.job_seconds)
    return Text(
        "The calculation broke off (code {c}): it crashed, or needed more than {m} MB of memory.",
        c=str(code),
        m=CONFIG.job_memory_mb,
    )


def child() -> None:
    tune_for_one_job()
    folder, seconds, memory_mb = Path(sys.argv[2]), int(sys.argv[3]), int(sys.argv[4])
    # If the worker is killed, nobody is left to stop this process.
    faulthandler.dump_traceback_later(seconds + 5, exit=True)
    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        if sys.platform == "linux":  # macOS refuses the limit
            resource.setrlimit(resource.RLIMIT_AS, (memory_mb * 10**6,) * 2)
    try:
        work: Any = pickle.loads((folder / "order").read_bytes())
        (folder / "order").unlink()  # it may hold the office's key
        for name, data in work[0](work[1], (folder / "stage").write_text).items():
            (folder / "out" / name).write_bytes(data)
    except InputError as error:
        (folder / "error").write_text(json.dumps(in_each_language(error.render)))
        sys.exit(_UNUSABLE)
    except MemoryError:
        sys.exit(_OUT_OF_MEMORY)
