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
