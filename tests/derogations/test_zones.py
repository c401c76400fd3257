"""Derogations to the rules that are judged zone by zone, however they name what they cover."""

import pytest
import yaml

import conformite
from tests.derogations.test_applying import grounds, judged, presented
from tests.scheme.village import DAY_M3, spring, village

STORAGE = {"rule": "storage.volume", "fact": "storage_m3", "elements": []}


def two_villages(desk, first_m3=14, second_m3=12):
    """Each of the two zones must store a third of half the day: 16.8 m³."""
    more = {
        "reservoirs": "S2 532",
        "tanks": "R2 512 1.6 0.2 2.6 4.5",
        "junctions": "K4 488 1.2",
        "pipes": "E R2 K4 300 55.4 0.1|B S2 R2 1500 55.4 0.1",
    }
    storage = [{"id": "R", "volume_m3": first_m3}, {"id": "R2", "volume_m3": second_m3}]
    village(desk, more=more, sources=[spring(), spring("S2")], storage=storage)
    return desk.folder / "study.yaml"


def statuses(result, rule_id="storage.volume"):
    return {finding.element: finding.status for finding in result.rule(rule_id).findings}


def test_one_for_the_whole_study_covers_zones_that_together_lack_no_more(desk):
    derogation = presented(**STORAGE, worst_value=25.9)
    assert statuses(judged(two_villages(desk), derogation)) == {"R": "waived", "R2": "waived"}
    assert grounds(judged(two_villages(desk, 13), derogation)) == ["worse"]


def test_one_zone_s_surplus_does_not_hide_another_s_shortfall(desk):
    result = judged(two_villages(desk, 30, 5), presented(**STORAGE, worst_value=25.9))
    assert DAY_M3 / 6 + 5 < 25.9 < 30 + 5
    assert (statuses(result), grounds(result)) == ({"R2": "fail"}, ["worse"])


def test_one_that_names_a_zone_covers_no_other(desk):
    result = judged(two_villages(desk), presented(**STORAGE | {"elements": ["R2"]}, worst_value=12))
    assert statuses(result) == {"R": "fail", "R2": "waived"}


@pytest.mark.parametrize("zones", [1, 2])
def test_a_small_tank_needs_one_request_and_one_derogation(desk, cli, office, zones):
    if zones == 1:
        village(desk, storage=[{"id": "R", "volume_m3": 20}])
    else:
        two_villages(desk)
    request, pdf = desk.folder / "request.yaml", desk.folder / "d.pdf"
    assert statuses(conformite.check(desk.folder), "supply.peak")
    assert cli("derogation", "request", desk.folder / "study.yaml", "--output", request).code == 0
    assert [own["rule"] for own in yaml.safe_load(request.read_text())["derogations"]] == ["storage.volume"]
    terms = ("--reason", "No room", "--last-day", "2099-12-31")
    assert cli("derogation", "grant", request, "--signer", office.signer, "--output", pdf, *terms).code == 0
    result = conformite.check(desk.folder / "study.yaml", derogations=[pdf], trust=[office.trust])
    assert result.verdict == "compliant_with_derogations"


def test_it_does_not_cover_a_peak_that_fails_for_another_reason(desk):
    more = {"tanks": "B 490 0.8 0.1 1 1.2", "pipes": "T R B 1500 55.4 0.1"}
    swap = ("D1 R", "D1 B", "K1 488", "K1 468", "K2 484", "K2 464", "K3 480", "K3 460")
    village(desk, more=more, swap=swap, storage=[{"id": "R", "volume_m3": 20}])
    result = judged(desk.folder / "study.yaml", presented(**STORAGE, worst_value=20))
    assert (statuses(result), statuses(result, "supply.peak")) == ({None: "waived"}, {None: "fail"})
