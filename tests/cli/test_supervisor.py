import subprocess
import sys

import pytest

from conformite.cli import _supervisor
from tests.studies import EXAMPLES

CHILD = """
import sys, epanet
from conformite.cli import _supervisor
from conformite.hydraulics import _watchdog
_watchdog.arm_watchdog.__defaults__ = (0.5,)
epanet.EN_runH = lambda project: {fault}
"""
FAULTS = ["__import__('os').abort()", "sum(__import__('itertools').repeat(0))"]
ARGUMENTS = ["check", str(EXAMPLES / "ngangi"), "--lang", "en"]


@pytest.mark.skipif(sys.platform != "linux", reason="only a forked child inherits the fault")
@pytest.mark.parametrize("fault", FAULTS)
def test_a_solver_that_crashes_or_hangs_gives_a_message_and_no_verdict(fault):
    script = CHILD.format(fault=fault) + "_supervisor.main()"
    ran = subprocess.run([sys.executable, "-c", script, *ARGUMENTS], capture_output=True, text=True)
    assert (ran.returncode, ran.stdout) == (70, "") and "No verdict is given" in ran.stderr


@pytest.mark.parametrize("fault", [None, *FAULTS])
def test_where_nothing_forks_the_child_is_a_new_interpreter(capfd, monkeypatch, fault):
    if fault:
        script = CHILD.format(fault=fault) + "sys.argv.pop(1); _supervisor.child()"
        monkeypatch.setattr(_supervisor, "_CHILD", script)
    code = _supervisor._exit_code(_supervisor._spawned(ARGUMENTS), ARGUMENTS)
    out, err = capfd.readouterr()
    assert (code, bool(out), "No verdict is given" in err) == (
        (70, False, True) if fault else (1, True, False)
    )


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


def test_signing_and_verifying_print_no_warning_of_a_library(tmp_path, pango):
    report = tmp_path / "report.pdf"
    for arguments in (["check", EXAMPLES / "building", "--pdf", report], ["verify", report]):
        command = [sys.executable, "-m", "conformite", *map(str, arguments), "--lang", "en"]
        said = subprocess.run(command, capture_output=True, text=True).stderr
        assert said in ("", f"Self-check, signed: {report}\n")
