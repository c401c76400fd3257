"""The peers, and our own fire loop. Each runs as a process: `peers.py NAME MODEL`."""

import os
import sys
import time
from pathlib import Path

FIRE_L_S = 17
WNTR_JUNCTIONS = 60


def wntr_once(path: str) -> None:
    import wntr

    wntr.sim.EpanetSimulator(wntr.network.WaterNetworkModel(path)).run_sim()


def wntr_fires(path: str) -> None:
    """Prints the seconds that a junction takes, leaving out the import and the reading of the model."""
    import wntr

    model = wntr.network.WaterNetworkModel(path)
    model.options.time.duration = 0
    model.add_pattern("fire", [1])
    start = time.perf_counter()
    for name in model.junction_name_list[:WNTR_JUNCTIONS]:
        demands = model.get_node(name).demand_timeseries_list
        demands.append((FIRE_L_S / 1000, "fire"))
        wntr.sim.EpanetSimulator(model).run_sim().node["pressure"][name]
        demands.pop()
    print((time.perf_counter() - start) / WNTR_JUNCTIONS)


def our_fires(path: str) -> None:
    """The same measure of `fire-map`, from the solved peak to the finished map."""
    from conformite.pipeline import map_fires
    from conformite.recompute import recompute
    from conformite.rulebook import load_rulebook
    from conformite.study import load

    submission, pack = load(Path(path), "urban"), load_rulebook().packs[0]
    solved = recompute(submission, pack).solved
    assert solved
    start = time.perf_counter()
    found = map_fires(submission.study, solved, pack, (), all_flows=False)
    print((time.perf_counter() - start) / len(found.nodes))


def toolkit_fires(path: str) -> None:
    """A cold start at each junction, whose pressure alone is read. The model is in gallons a minute."""
    import epanet

    project = epanet.EN_createproject()[1]
    epanet.EN_open(project, path, os.devnull, "")
    epanet.EN_setreport(project, "STATUS NO")
    epanet.EN_openH(project)
    for node in range(1, epanet.EN_getcount(project, 0)[1] - epanet.EN_getcount(project, 1)[1] + 1):
        base = epanet.EN_getnodevalue(project, node, 1)[1]
        epanet.EN_setnodevalue(project, node, 1, base + FIRE_L_S * 15.85)
        epanet.EN_initH(project, 10)
        epanet.EN_runH(project)
        epanet.EN_getnodevalue(project, node, 11)
        epanet.EN_setnodevalue(project, node, 1, base)


if __name__ == "__main__":
    globals()[sys.argv[1]](sys.argv[2])
