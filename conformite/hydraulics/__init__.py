"""Head-loss laws, topology, the EPANET adapter and the design cases."""

from conformite.hydraulics._basis import Basis, commanded, drawn_l_s, low_levels_m, steady, with_demand
from conformite.hydraulics._epanet import Solution, Solver, SolverError, solver, solver_version
from conformite.hydraulics._export import exported
from conformite.hydraulics._gates import Held, at_first, corrected, split_ends, with_stubs
from conformite.hydraulics._graph import Graph, one_way, supplied
from conformite.hydraulics._headloss import (
    FLOW_EXPONENTS,
    NO_FLOW_L_S,
    colebrook,
    darcy_gradient,
    gradient,
    hazen_williams_gradient,
    singular_loss_m,
    velocity_m_s,
)
from conformite.hydraulics._integrity import Flaw, implausible, odd_pipes, odd_sizes
from conformite.hydraulics._link_check import LinkFault
from conformite.hydraulics._link_wording import word_faults
from conformite.hydraulics._paths import along_flow, feeding_paths, open_head_m
from conformite.hydraulics._profile import Exits, Extreme, high_points, low_points
from conformite.hydraulics._pump_curve import full_curve, pump_lift
from conformite.hydraulics._residuals import Residuals, pipe_losses_m
from conformite.hydraulics._roles import adduction_links, pumping_links, single_services, terminals, trunks
from conformite.hydraulics._schedule import Action, Schedule
from conformite.hydraulics._simulation import (
    NotConverged,
    Overdrawn,
    Simulation,
    feeding_emitters_l_s,
    json_figures,
    simulate_model,
)
from conformite.hydraulics._static import static_case
from conformite.hydraulics._steady import Case, Steady, opened
from conformite.hydraulics._submitted import Run, peak_time_s, run_submitted, standing_in, until_peak
from conformite.hydraulics._watchdog import arm_watchdog, watched

__all__ = [
    "FLOW_EXPONENTS",
    "NO_FLOW_L_S",
    "Action",
    "Basis",
    "Case",
    "Exits",
    "Extreme",
    "Flaw",
    "Graph",
    "Held",
    "LinkFault",
    "NotConverged",
    "Overdrawn",
    "Residuals",
    "Run",
    "Schedule",
    "Simulation",
    "Solution",
    "Solver",
    "SolverError",
    "Steady",
    "adduction_links",
    "along_flow",
    "arm_watchdog",
    "at_first",
    "colebrook",
    "commanded",
    "corrected",
    "darcy_gradient",
    "drawn_l_s",
    "exported",
    "feeding_emitters_l_s",
    "feeding_paths",
    "full_curve",
    "gradient",
    "hazen_williams_gradient",
    "high_points",
    "implausible",
    "json_figures",
    "low_levels_m",
    "low_points",
    "odd_pipes",
    "odd_sizes",
    "one_way",
    "open_head_m",
    "opened",
    "peak_time_s",
    "pipe_losses_m",
    "pump_lift",
    "pumping_links",
    "run_submitted",
    "simulate_model",
    "single_services",
    "singular_loss_m",
    "solver",
    "solver_version",
    "split_ends",
    "standing_in",
    "static_case",
    "steady",
    "supplied",
    "terminals",
    "trunks",
    "until_peak",
    "velocity_m_s",
    "watched",
    "with_demand",
    "with_stubs",
    "word_faults",
]
