import subprocess
import sys

import pytest

from conformite.cli._supervisor import supervise
from tests.studies import EXAMPLES

CHILD = """
import sys, epanet
from conformite.cli import _supervisor
from conformite.hydraulics import _watchdog
_watchdog.arm_watchdog.__defaults__ = (0.5,)
epanet.EN_runH = lambda project: {fault}
_supervisor.child()
"""


@pytest.mark.parametrize("fault", ["__import__('os').abort()", "sum(__import__('itertools').repeat(0))"])
def test_a_solver_that_crashes_or_hangs_gives_a_message_and_no_verdict(capfd, fault):
    arguments = ["check", str(EXAMPLES / "ngangi"), "--lang", "en"]
    assert supervise([sys.executable, "-c", CHILD.format(fault=fault), *arguments], arguments) == 70
    out, err = capfd.readouterr()
    assert not out and "No verdict is given" in err


@pytest.mark.parametrize(("name", "code"), [("ngangi", 1), ("building", 0), ("absent", 2)])
def test_the_exit_code_of_the_child_is_that_of_the_command(name, code):
    command = [sys.executable, "-m", "conformite", "check", EXAMPLES / name]
    assert subprocess.run(command, capture_output=True).returncode == code


@pytest.mark.parametrize("form", ["text", "json", "html", "xlsx"])
def test_a_check_needs_neither_posix_nor_pango_nor_the_service(tmp_path, form):
    script = """
import os, signal, sys
sys.modules.update(dict.fromkeys("fcntl resource pwd grp termios weasyprint django".split()))
for name in ("fork", "getuid", "sched_getaffinity", "killpg", "setsid"):
    vars(os).pop(name, None)
for name in ("SIGKILL", "SIGALRM", "SIGPIPE", "alarm"):
    vars(signal).pop(name, None)
from conformite.cli._main import run
sys.exit(run(sys.argv[1:]))
"""
    arguments = ["check", EXAMPLES / "town", "--format", form, "--output", tmp_path / "out"]
    ran = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, text=True)
    assert (ran.returncode, ran.stderr, (tmp_path / "out").stat().st_size > 500) == (0, "", True)
