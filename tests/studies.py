"""Small studies and models for tests, and a hand calculation to check them against."""

import copy
import math
import os
from pathlib import Path

import epanet
import pytest
import yaml

import conformite

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
YES = {"met": True, "evidence": "Annex 1"}


def model(options="", **sections):
    """EPANET text in l/s. Each keyword is a section, with `|` between its rows."""
    sections["options"] = "UNITS LPS|" + options
    return "".join(f"[{name.upper()}]\n{rows}\n".replace("|", "\n") for name, rows in sections.items())


def one_pipe(elevation=70, demand=2, pipe="1000 80 140", options="", **sections):
    return model(
        options,
        **{"reservoirs": "R 100", "junctions": f"J {elevation} {demand}", "pipes": f"P R J {pipe}"}
        | sections,
    )


def hazen_williams_m(flow_l_s, length_m, diameter_mm, c):
    """The fascicule's form of the law (§10.2), which is 0.12 % above EPANET's."""
    return 10.68 * (flow_l_s / 1000 / c) ** 1.852 * (diameter_mm / 1000) ** -4.871 * length_m


def velocity(flow_l_s, diameter_mm):
    return flow_l_s / 1000 / (math.pi * (diameter_mm / 2000) ** 2)


def epanet_heads(path, time_s):
    """Heads from the toolkit alone, in the file's units."""
    _, project = epanet.EN_createproject()
    assert epanet.EN_open(project, str(path), os.devnull, "") == (0,)
    epanet.EN_openH(project), epanet.EN_initH(project, 0)
    while epanet.EN_runH(project)[1] < time_s:
        epanet.EN_nextH(project)
    heads = {
        epanet.EN_getnodeid(project, i)[1]: head
        for i, head in enumerate(epanet.EN_getnodevalues(project, 10)[1], 1)
    }
    epanet.EN_closeH(project), epanet.EN_deleteproject(project)
    return heads


def example(name):
    """An example's study as a dict, and its model's text."""
    study = yaml.safe_load((EXAMPLES / name / "study.yaml").read_text(encoding="utf-8"))
    network = EXAMPLES / name / "network.inp"
    return copy.deepcopy(study), network.read_text(encoding="utf-8") if network.exists() else None


def values(result, rule_id, status=None):
    """A rule's findings, as each element's value."""
    rule = result.rule(rule_id)
    return {f.element: f.value for f in rule.findings if f.status == (status or rule.status)}


class Desk:
    """A folder in which to write a submission and check it."""

    def __init__(self, folder):
        self.folder = folder

    def file(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def write(self, inp=None, *, zone="rural", **sections):
        study = sections | {"project": {"name": "Test", "zone": zone} | sections.get("project", {})}
        if inp is not None:
            self.file("network.inp", inp)
            study["network"] = {"file": "network.inp"} | study.get("network", {})
        return self.file("study.yaml", yaml.safe_dump(study, allow_unicode=True))

    def check(self, inp=None, **sections):
        return conformite.check(self.write(inp, **sections))

    def refusal(self, path, **options):
        """The English message of the error that checking `path` raises."""
        with pytest.raises(conformite.InputError) as caught:
            conformite.check(path, **options)
        assert caught.value.render("fr") != caught.value.render("en")
        return caught.value.render("en")
