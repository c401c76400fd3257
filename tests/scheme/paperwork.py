"""The declarations, gaugings and tests that leave a study's verdict to turn on supply alone."""

_DECLARED = (
    *("influence_zone", "local_study", "site_survey", "air_valve_functions", "water_treatment"),
    *("chlorination", "chlorine_shelter", "no_suction", "route", "alternatives"),
    *("community_validation", "economic_study"),
)
_EQUIPMENT = (
    *("pump_set", "power_supply", "control_panel", "regulation"),
    *("riser", "air_valve", "check_valves", "isolating_valve"),
)
# Each gauging, as a multiple of the low flow.
_GAUGINGS = {
    "2025-02-10": 1.05,
    "2025-04-08": 1.2,
    "2025-06-05": 2,
    "2025-08-04": 1.7,
    "2025-09-30": 2.2,
    "2025-11-27": 1.5,
    "2026-01-20": 1.1,
    "2026-02-24": 1,
}


def _met(*names):
    return {name: {"met": True, "evidence": "Annex 1"} for name in names}


DECLARATIONS = _met(*_DECLARED) | {"pumping_equipment": _met(*_EQUIPMENT)}


def source_entry(source):
    entry = {"id": source.id, "kind": source.kind, "low_flow_l_s": source.flow_l_s}
    if source.kind == "spring":
        gaugings = [
            {"date": date, "flow_l_s": source.flow_l_s * times, "turbidity_ntu": 1}
            for date, times in _GAUGINGS.items()
        ]
        return entry | _met("gauging_method", "spring_works", "flood_flow") | {"measurements": gaugings}
    steps = [
        {"flow_m3_h": source.tested_l_s * 3.6 * quarters / 4, "duration_h": 1, "rest_h": 1}
        for quarters in (1, 2, 3, 4)
    ]
    test = {"borehole_diameter_in": 6, "test_steps": steps, "constant_test_h": 24}
    return entry | test | _met("test_annexed")
