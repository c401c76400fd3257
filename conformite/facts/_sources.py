"""Facts of each source of water."""

from itertools import pairwise
from typing import Any

from conformite.engine._pack import Pack
from conformite.engine._table import Provisional, Table
from conformite.facts._cells import declared, needs, stated
from conformite.sizing._formulas import volume_m3
from conformite.sizing._resource import months_between
from conformite.study._fields import item
from conformite.study._model import Study
from conformite.study._resource import Source

_DECLARED = (
    "turbidity_treatment",
    "gauging_method",
    "spring_works",
    "flood_flow",
    "upstream_of_settlements",
    "surface_protection",
    "test_annexed",
)
_STATED = ("kind", "intake_temperature_c", "borehole_diameter_in", "constant_test_h")


def source_table(study: Study, pack: Pack) -> Table:
    if not study.sources:
        return Table.unknown(*needs("sources"))
    sources = sorted(study.sources, key=lambda source: source.id)
    seasons = pack.rules["source.monitoring"].tables["season_months"]
    return Table.rows([source.id for source in sources], [_facts(source, seasons) for source in sources])


def _facts(source: Source, seasons: Any) -> dict[str, object]:
    at = item("sources", source.id)
    hourly_m3 = None if source.low_flow_l_s is None else volume_m3(source.low_flow_l_s, 1)
    return {
        **{name: stated(getattr(source, name), f"{at}.{name}") for name in _STATED},
        **{name: declared(getattr(source, name), f"{at}.{name}") for name in _DECLARED},
        "operating_flow_m3_h": stated(hourly_m3, f"{at}.low_flow_l_s"),
        "highest_turbidity_ntu": _highest_turbidity(source, at),
        **_monitoring(source, at, seasons),
        **_step_test(source, at),
    }


def _highest_turbidity(source: Source, at: str) -> object:
    readings = [measurement.turbidity_ntu for measurement in source.measurements or ()]
    measured = [reading for reading in readings if reading is not None]
    lacking = needs(f"{at}.measurements[].turbidity_ntu")
    if not measured:
        return lacking
    return max(measured) if len(measured) == len(readings) else Provisional(max(measured), lacking)


def _monitoring(source: Source, at: str, seasons: Any) -> dict[str, object]:
    names = ("monitored_months", "longest_gap_months", *(f"measured_in_{season}" for season in seasons))
    measurements = source.measurements or ()
    blank = [
        key
        for key in ("date", "flow_l_s", "turbidity_ntu")
        if any(getattr(m, key) is None for m in measurements)
    ]
    if blank or not measurements:
        return dict.fromkeys(
            names, needs(*(f"{at}.measurements[].{key}" for key in blank)) or needs(f"{at}.measurements")
        )
    days = sorted(measurement.date for measurement in measurements if measurement.date)
    gaps = [months_between(*pair) for pair in pairwise(days)]
    seen = [any(day.month in months for day in days) for months in seasons.values()]
    return dict(zip(names, (months_between(days[0], days[-1]), max(gaps, default=0.0), *seen), strict=True))


def _step_test(source: Source, at: str) -> dict[str, object]:
    names = ("test_steps", "shortest_step_h", "shortest_rest_h", "steps_rise")
    steps = source.test_steps
    if not steps:
        return dict.fromkeys(names, needs(f"{at}.test_steps")) | (
            {} if steps is None else {"test_steps": 0.0}
        )

    def least(values: list[float | None], key: str) -> object:
        known = [value for value in values if value is not None]
        return min(known) if known and len(known) == len(values) else needs(f"{at}.test_steps[].{key}")

    flows = [step.flow_m3_h for step in steps if step.flow_m3_h is not None]
    rising = all(a < b for a, b in pairwise(flows))
    return {
        "test_steps": float(len(steps)),
        "shortest_step_h": least([step.duration_h for step in steps], "duration_h"),
        # The last step needs no rest after it.
        "shortest_rest_h": least([step.rest_h for step in steps[:-1] or steps], "rest_h"),
        "steps_rise": rising if len(flows) == len(steps) else needs(f"{at}.test_steps[].flow_m3_h"),
    }
