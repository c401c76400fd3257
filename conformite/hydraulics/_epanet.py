"""The one adapter to EPANET."""

import locale
import re
import struct
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import epanet
import numpy as np

from conformite.hydraulics._epanet_text import Selection, aliased, epanet_text
from conformite.hydraulics._watchdog import watched
from conformite.study import Floats, Ints, Mask, Network
from conformite.text import Text

MAX_RUN_STEPS = 100_000
MAX_RUN_S = 300

# EPANET's internal states of a link. The first two are closed by the hydraulics, the third by command.
NO_LIFT, SHUT_BY_TANK, CLOSED, OPEN, ACTIVE = range(5)

_ELEVATION, _BASE_DEMAND, _DEMAND, _HEAD = 0, 1, 9, 10
_DIAMETER, _LENGTH, _FIRST_STATUS, _FLOW, _STATUS, _SETTING, _STATE = 0, 1, 4, 8, 11, 12, 16
_TRIALS, _ACCURACY = 0, 1
_USUAL_ACCURACY = 1e-3
_RESET_FLOWS = 10
_UNBALANCED, _UNSTABLE, _FIRST_ERROR = 1, 2, 100

# The locale belongs to the process, and EPANET's parser keeps static state.
_OPENING = threading.Lock()


class SolverError(Exception):
    """EPANET refused the model, or ran past our limits."""

    def __init__(self, message: Text) -> None:
        super().__init__(message)
        self.message = message


@dataclass(frozen=True)
class Solution:
    """One time step, indexed as the network is. Nodes left out of the run have a NaN head."""

    time_s: int
    converged: bool
    head_m: Floats
    outflow_l_s: Floats
    flow_l_s: Floats
    state: Ints

    @property
    def is_open(self) -> Mask:
        return self.state > CLOSED


def solver_version() -> str:
    code = epanet.EN_getversion()[1]
    return f"EPANET {code // 10000}.{code // 100 % 100}.{code % 100}"


class Solver:
    """An open EPANET project. Get one from `solver`."""

    def __init__(self, project: int, network: Network, selection: Selection) -> None:
        self._project, self._network = project, network
        self._nodes, self._links = np.array(selection.nodes), np.array(selection.links)
        self._node_number = {node: number for number, node in enumerate(selection.nodes, 1)}
        self._link_number = {link: number for number, link in enumerate(selection.links, 1)}
        switches = (~network.links.is_pipe | network.links.check_valve).tolist()
        self._switching = {link: number for link, number in self._link_number.items() if switches[link]}

    def steps(self) -> Iterator[Solution]:
        """Every hydraulic step of the model's own duration, until it ends or halts."""
        deadline = time.monotonic() + MAX_RUN_S
        self._call("initH", _RESET_FLOWS)
        for _ in range(MAX_RUN_STEPS):
            with watched():
                code, time_s = epanet.EN_runH(self._project)
            yield self._solution(code, time_s)
            with watched():
                if code >= _FIRST_ERROR or not self._call("nextH")[0]:
                    return
            if time.monotonic() > deadline:
                break
        raise SolverError(
            Text(
                "The simulation exceeds {steps} steps or {s} s of computing. Shorten it, or look for a "
                "control or a small tank that keeps switching.",
                steps=MAX_RUN_STEPS,
                s=MAX_RUN_S,
            )
        )

    @watched()
    def solve(self) -> Solution:
        """A steady state, from a cold start, so that it does not depend on what was solved before."""
        solution = self._cold()
        if not solution.converged:
            # With very small flows, rounding noise alone can exceed a tight accuracy.
            with self._option(_ACCURACY, _USUAL_ACCURACY):
                solution = self._cold()
        if not solution.converged:
            return solution
        # A warning of negative pressure hides the one for links that never settle. One more trial shows them.
        with self._option(_TRIALS, 1):
            epanet.EN_runH(self._project)
        moved = (self._link_values(_STATE, CLOSED) != solution.state) & (np.abs(solution.flow_l_s) > 0.01)
        return replace(solution, converged=not moved.any())

    @watched()
    def solve_near(self, known: Solution) -> Solution:
        """The steady state from the last flows, if it leaves every link as it is in `known`; else from cold.

        With the same links open there is but one solution, so the start makes no difference. Outflows are
        left as in `known`.
        """
        if not self._network.controls and _settled(epanet.EN_runH(self._project)[0]):
            states = [epanet.EN_getlinkvalue(self._project, n, _STATE)[1] for n in self._switching.values()]
            if states == known.state[list(self._switching)].tolist():
                return replace(known, head_m=self.heads_m(), flow_l_s=self.flows_l_s())
        return self.solve()

    def settings(self) -> Floats:
        """Each pump's speed and each valve's setting, now; 0 for a valve that is held open or closed."""
        return self._link_values(_SETTING, 0.0)

    def set_demand(self, node: int, flow_l_s: float) -> None:
        self._call("setnodevalue", self._node_number[node], _BASE_DEMAND, flow_l_s)

    def set_head(self, reservoir: int, head_m: float) -> None:
        self._call("setnodevalue", self._node_number[reservoir], _ELEVATION, head_m)

    def set_open(self, pipe: int, is_open: bool) -> None:
        for status in (_FIRST_STATUS, _STATUS):
            self._call("setlinkvalue", self._link_number[pipe], status, float(is_open))

    def set_diameter(self, link: int, diameter_mm: float) -> None:
        self._call("setlinkvalue", self._link_number[link], _DIAMETER, diameter_mm)

    def rerun(self) -> bool:
        """Solve from the last flows, or else from cold, with none of `solve`'s checks or its watchdog."""
        if _settled(epanet.EN_runH(self._project)[0]):
            return True
        self._call("initH", _RESET_FLOWS)
        return _settled(epanet.EN_runH(self._project)[0])

    def heads_m(self) -> Floats:
        return self._node_values(_HEAD, np.nan)

    def flows_l_s(self) -> Floats:
        return self._link_values(_FLOW, 0.0)

    def set_lengths(self, length_m: Floats) -> None:
        """A length for every link; EPANET ignores those of pumps and valves."""
        self._call("setlinkvalues", _LENGTH, length_m[self._links].tolist())

    def _cold(self) -> Solution:
        self._call("initH", _RESET_FLOWS)
        return self._solution(*epanet.EN_runH(self._project))

    @contextmanager
    def _option(self, option: int, value: float) -> Iterator[None]:
        before = self._call("getoption", option)[0]
        self._call("setoption", option, value)
        yield
        self._call("setoption", option, before)

    def _solution(self, code: int, time_s: int) -> Solution:
        head_m, flow_l_s = self.heads_m(), self.flows_l_s()
        finite = np.isfinite(head_m[self._nodes]).all() and np.isfinite(flow_l_s).all()
        converged = bool(finite and _settled(code))
        state = self._link_values(_STATE, CLOSED).astype(np.intp)
        return Solution(time_s, converged, head_m, self._node_values(_DEMAND, 0.0), flow_l_s, state)

    # The binding's `_NPY` getters never free their arrays, so these take its lists.
    def _node_values(self, quantity: int, absent: float) -> Floats:
        values = np.full(len(self._network.nodes.ids), absent, float)
        values[self._nodes] = _floats(self._call("getnodevalues", quantity)[0])
        return values

    def _link_values(self, quantity: int, absent: float) -> Floats:
        values = np.full(len(self._network.links.ids), absent, float)
        values[self._links] = _floats(self._call("getlinkvalues", quantity)[0])
        return values

    def _call(self, function: str, *arguments: object) -> list[Any]:
        code, *results = getattr(epanet, f"EN_{function}")(self._project, *arguments)
        if code >= _FIRST_ERROR:
            raise SolverError(_refusal(epanet.EN_geterror(code)[1]))
        return list(results)


def _floats(values: list[float]) -> Floats:
    """Several times as fast as numpy's own reading of a list."""
    return np.frombuffer(struct.pack(f"{len(values)}d", *values))


def _settled(code: int) -> bool:
    return code not in (_UNBALANCED, _UNSTABLE) and code < _FIRST_ERROR


@contextmanager
def solver(network: Network, kept: Mask) -> Iterator[Solver]:
    """Open the part of `network` within `kept`, from our own text in a private folder."""
    selection = aliased(network, kept)
    if not selection.links or not network.nodes.is_junction[kept].any():
        raise SolverError(Text("No node is supplied by a tank or a reservoir."))
    with tempfile.TemporaryDirectory(prefix="conformite-") as folder:
        model, report = Path(folder, "model.inp"), Path(folder, "model.rpt")
        model.write_text(epanet_text(network, selection), encoding="ascii")
        with ExitStack() as cleanup:
            project, code = _open(model, report)
            cleanup.callback(epanet.EN_deleteproject, project)
            cleanup.callback(epanet.EN_close, project)
            if code < _FIRST_ERROR and (code := _order_equations(project)) < _FIRST_ERROR:
                cleanup.callback(epanet.EN_closeH, project)
                epanet.EN_setreport(project, "MESSAGES NO")
                yield Solver(project, network, selection)
                return
        raise SolverError(_refusal(_reported_errors(report, network) or epanet.EN_geterror(code)[1]))


@watched()
def _order_equations(project: int) -> int:
    return int(epanet.EN_openH(project)[0])


@watched()
def _open(model: Path, report: Path) -> tuple[int, int]:
    with _OPENING:
        before = locale.setlocale(locale.LC_NUMERIC)
        # Creating a project switches to the user's locale, under which EPANET may misread "1.5".
        _, project = epanet.EN_createproject()
        try:
            locale.setlocale(locale.LC_NUMERIC, "C")
            return project, epanet.EN_open(project, _for_c(model), _for_c(report), "")[0]
        finally:
            locale.setlocale(locale.LC_NUMERIC, before)


def _for_c(path: Path) -> str:
    """Windows' C library misreads an accented folder, such as a user's, but not its short name."""
    if sys.platform == "win32" and not str(path).isascii():
        import ctypes

        short = ctypes.create_unicode_buffer(1024)
        if ctypes.windll.kernel32.GetShortPathNameW(str(path.parent), short, len(short)):
            return str(Path(short.value, path.name))
    return str(path)


def _reported_errors(report: Path, network: Network) -> str:
    """EPANET's own messages, with the user's ids in place of our aliases."""
    text = report.read_text(encoding="ascii", errors="replace") if report.exists() else ""
    errors = " ".join(text[text.find("Error") :].split())[:400] if "Error" in text else ""
    ids = {"n": network.nodes.ids, "l": network.links.ids}
    return re.sub(r"\b([nl])(\d+)\b", lambda alias: ids[alias[1]][int(alias[2])], errors)


def _refusal(why: str) -> Text:
    return Text("EPANET refuses the model: {why}", why=why)
