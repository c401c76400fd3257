"""The public EPANET files that `CONFORMITE_TEST_NETWORKS` names, against EPANET 2.3.5's own heads."""

import csv
import json

import pytest

NAMES = """BWSN2 Balerma CTown Net1 Net2 Net3 Net6 RuralNetwork accent_ids_net1 all_valves bentley_pamapur_lpm
bentley_tankmodel_pda biws_intermittent emitter_lpm epanetjs_uk es_girona_pda es_red1_si es_redM
fr_ebolowa_cameroun giswater_2e ky4 no_units_option v23_hanoi_leakage"""


@pytest.mark.parametrize("name", NAMES.split())
def test_simulate_agrees_with_epanet_at_every_supplied_node(public_networks, cli, name):
    ran = cli("simulate", public_networks / f"{name}.inp", "--format", "json")
    nodes = json.loads(ran.out)["nodes"]
    rows = csv.DictReader((public_networks / "heads" / f"{name}.csv").read_text("utf-8").splitlines())
    expected = {row["node"]: float(row["head_m"]) for row in rows}
    supplied = {node: head_m for node in expected if (head_m := nodes[node]["head_m"]) is not None}
    assert len(supplied) > len(expected) / 2
    assert supplied == pytest.approx({node: expected[node] for node in supplied}, abs=0.05)


@pytest.mark.parametrize("name", NAMES.split())
def test_check_gives_a_verdict_or_names_what_prevents_one(public_networks, cli, name):
    ran = cli("check", public_networks / f"{name}.inp", "--zone", "urban", "--format", "json")
    if name == "no_units_option":
        assert ran.code == 2 and "UNITS" in ran.err
        return
    rules = {rule["id"]: rule for rule in json.loads(ran.out)["rules"]}
    assert ran.code in (1, 3)
    flaws = [finding["advice"] for finding in rules["model.integrity"]["findings"]]
    assert all(flaws) and (flaws or rules["pressure.minimum"]["checked"])
