"""The example's study on small models of its own, and the hand figures that go with it."""

import copy
import math

from tests.studies import YES, example, model

DAY_M3 = (420 * 5.5 * 0.020 + 3) * 1.023**20 * 1.3
STATION = ("pump_set", "power_supply", "control_panel", "regulation", "riser", "air_valve", "check_valves")
SUN = "sun " + " ".join("1" if 9 <= hour < 15 else "0" for hour in range(24))

# A spring fills a tank of 38 m³, which feeds three kiosks of 1 l/s each.
GRAVITY = {
    "reservoirs": "S 532",
    "tanks": "R 512 1.6 0.2 2.6 4.5",
    "junctions": "K1 488 0.4|K2 484 0.4|K3 480 0.4",
    "pipes": "A S R 1500 55.4 0.1|D1 R K1 300 79.2 0.1|D2 K1 K2 300 66 0.1|D3 K2 K3 300 44 0.1",
}
# A borehole's pump lifts 5 l/s for 6 h into a tank of 60 m³.
PUMPED = GRAVITY | {
    "reservoirs": "S 460",
    "tanks": "R 512 1.6 0.2 2.6 5.65",
    "junctions": GRAVITY["junctions"] + "|H 490 0",
    "pipes": GRAVITY["pipes"].replace("A S R 1500 55.4", "A H R 300 79.2"),
    "pumps": "P S H HEAD c",
    "curves": "c 5 59",
}


def spring(name="S", flow_l_s=1.7, **fields):
    source = example("rural-gravity")[0]["sources"][0]
    for reading in source["measurements"]:
        reading["flow_l_s"] *= flow_l_s / 1.7
    return source | {"id": name, "low_flow_l_s": flow_l_s} | fields


def borehole(name="S", flow_l_s=5.5, **fields):
    steps = [{"flow_m3_h": flow, "duration_h": 1, "rest_h": 1} for flow in (8, 14, 20, 26)]
    test = {"test_steps": steps, "constant_test_h": 24, "test_annexed": YES}
    return {"id": name, "kind": "borehole", "low_flow_l_s": flow_l_s, "pumping_hours_day": 6} | test | fields


def village(desk, base=GRAVITY, *, more=None, swap=(), network=None, **sections):
    """`more` adds rows to the model's sections, and `swap` replaces pairs of words in it."""
    rows = base | {key: f"{base.get(key, '')}|{own}" for key, own in (more or {}).items()}
    text = model("HEADLOSS D-W", **rows)
    for old, new in zip(swap[::2], swap[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    study = copy.deepcopy(example("rural-gravity")[0])
    del study["declared"]
    nodes = [row.split()[0] for row in text.split("[JUNCTIONS]\n")[1].split("[")[0].splitlines() if row]
    study["network"] |= {
        "pipes": [{"material": "pehd", "pn_bar": 10, "cover_m": 0.8}],
        "kiosks": [{"node": node, "taps": 4} for node in nodes if node.startswith("K")],
        "air_valves": [],
        "washouts": [],
    } | (network or {})
    study["declarations"] |= {
        "economic_study": YES,
        "pumping_equipment": dict.fromkeys((*STATION, "isolating_valve"), YES),
    }
    study |= {"sources": [borehole() if base is PUMPED else spring()], "storage": []}
    return desk.check(text, **study | sections)


def unmet(result):
    """The mandatory rules that stand in the way, with their statuses."""
    blocking = ("fail", "missing_data", "manual")
    return {r.id: r.status for r in result.rules if r.level == "mandatory" and r.status in blocking}


def advice(result, rule_id):
    return " ".join(f.advice.render("en") for f in result.rule(rule_id).findings if f.advice)


def pressure(result, node="K1"):
    return result.hydraulics.nodes[node].peak_pressure_mce


def notes(result):
    return " ".join(result.to_dict("en")["notes"])


def carried_m3(fall_m, length_m, bore_mm):
    """A day's flow by Colebrook's formula, which is explicit for a known fall. k is 0.1 mm."""
    bore_m = bore_mm / 1000
    root = math.sqrt(2 * 9.81 * bore_m * fall_m / length_m)
    speed = -2 * root * math.log10(0.1 / bore_mm / 3.7 + 2.51 * 1.31e-6 / (bore_m * root))
    return speed * math.pi * bore_m**2 / 4 * 86400


def cylinder_m3(diameter_m, depth_m):
    return math.pi * diameter_m**2 / 4 * depth_m
