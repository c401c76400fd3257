"""Expected values are worked out here from the fascicule's formulas."""

import datetime
import math

import pytest

from conformite.sizing import months_between
from tests.studies import YES, example, values

RURAL = {
    "population": 2200,
    "growth_percent": 2.3,
    "horizon_years": 20,
    "consumption_l_person_day": 20,
    "losses_percent": 30,
    "peak_hour_factor": 1.4,
}
GROWTH = 1.5758421  # 1.023 to the power 20
PRODUCTION_M3 = 2200 * GROWTH * 0.020 * 1.3


def sized(desk, zone="rural", supply="gravity", **demand):
    demand = {key: value for key, value in (RURAL | demand).items() if value is not None}
    return desk.check(
        zone=zone, project={"supply": supply}, demand=demand, storage=[{"id": "R", "volume_m3": 60}]
    )


def test_a_rural_gravity_system_stores_a_third_of_a_day(desk):
    quantities = sized(desk, non_domestic_m3_day=3.5).quantities
    production = (44 + 3.5) * GROWTH * 1.3
    assert quantities["population_horizon"] == 3467
    assert quantities["daily_production_m3"] == pytest.approx(production)
    assert quantities["peak_flow_l_s"] == pytest.approx(production * 1.4 / 86.4, abs=1e-4)
    assert quantities["storage_required_m3"] == pytest.approx(production / 3, abs=1e-4)


def test_a_pumped_system_stores_half_a_day(desk):
    assert sized(desk, supply="pumped").quantities["storage_required_m3"] == pytest.approx(
        PRODUCTION_M3 / 2, abs=1e-4
    )


@pytest.mark.parametrize(("zone", "population"), [("rural", 3212), ("urban", 3467)])
def test_only_a_rural_study_may_grow_linearly(desk, zone, population):
    assert sized(desk, zone, growth_model="linear").quantities["population_horizon"] == population


@pytest.mark.parametrize(
    ("understated", "rule"),
    [
        ({"growth_percent": 1}, "demand.growth"),
        ({"growth_percent": 1, "growth_local_data": True}, "demand.growth"),
        ({"horizon_years": 10}, "demand.horizon"),
        ({"losses_percent": 10}, "demand.losses"),
        ({"peak_hour_factor": 1.1}, "demand.peak-hour-factor"),
    ],
)
def test_understating_fails_and_shrinks_nothing(desk, understated, rule):
    result = sized(desk, **understated)
    assert result.rule(rule).status == "fail"
    assert result.quantities == sized(desk).quantities


def test_cited_local_data_lower_the_growth_as_a_declaration(desk):
    result = sized(desk, growth_percent=1, growth_local_data=YES)
    assert (result.rule("demand.growth").status, result.rule("demand.growth").declared) == ("pass", True)
    assert result.quantities["population_horizon"] == 2684


def test_a_longer_horizon_asks_for_more_losses(desk):
    (finding,) = sized(desk, horizon_years=25).rule("demand.losses").findings
    assert (finding.value, finding.limit) == (30, 35)


def test_fewer_hours_of_service_raise_the_peak(desk):
    assert sized(desk, service_hours_day=8).quantities["peak_flow_l_s"] == pytest.approx(
        PRODUCTION_M3 * 1.4 / 8 / 3.6, abs=1e-4
    )


def test_a_floor_in_place_of_a_missing_input_can_fail_a_tank_but_not_pass_it(desk):
    assert sized(desk, growth_percent=None).rule("storage.volume").missing == ("demand.growth_percent",)
    assert sized(desk, growth_percent=None, population=9000).rule("storage.volume").status == "fail"


@pytest.mark.parametrize(("zone", "population"), [("rural", 867), ("urban", 788)])
def test_houses_count_for_the_default_household(desk, zone, population):
    assert sized(desk, zone, population=None, houses=100).quantities["population_horizon"] == population


def test_a_town_follows_table_1_and_section_13(desk):
    # Table 1, 2025: needs of 255,285 m³ a day with 30 % of losses take a production of 365,000.
    town = {
        "population": 3_403_800,
        "consumption_l_person_day": 75,
        "growth_percent": 0,
        "growth_local_data": YES,
        "peak_hour_factor": None,
    }
    quantities = sized(desk, "urban", **town).quantities
    assert quantities["daily_production_m3"] == pytest.approx(365_000, abs=500)
    assert quantities["peak_flow_l_s"] == pytest.approx(255_285 / 0.7 * 1.2 * 2 / 86.4)
    assert quantities["storage_required_m3"] == pytest.approx(255_285 / 2 + 120)


@pytest.mark.parametrize(
    ("standing", "year", "litres"),
    [("high", 2015, 210), ("low", 2022, 52), ("very_low", 2046, 45), ("mixed", None, 75)],
)
def test_port_au_prince_reads_table_1(desk, standing, year, litres):
    result = sized(desk, "urban", port_au_prince_standing=standing, horizon_year=year)
    assert result.rule("demand.urban-consumption").findings[0].limit == litres


def test_the_larger_of_two_estimates_of_needs_is_used(desk):
    needs = [
        sized(desk, connections=n, per_connection_m3_day=1).quantities["daily_needs_m3"] for n in (10, 100)
    ]
    assert needs == pytest.approx([44 * GROWTH, 100 * GROWTH], abs=1e-3)


def resource(desk, supply, *sources):
    listed = [{"id": f"S{i}", "kind": "spring"} | source for i, source in enumerate(sources)]
    return desk.check(project={"supply": supply}, demand=RURAL, sources=listed)


def test_a_measurement_below_the_declared_low_flow_replaces_it(desk):
    result = resource(
        desk, "gravity", {"low_flow_l_s": 2, "measurements": [{"flow_l_s": 3}, {"flow_l_s": 1}]}
    )
    assert values(result, "source.yield", "fail") == {None: 86.4}


def test_sources_add_up_and_an_unmeasured_flow_is_a_declaration(desk):
    rule = resource(desk, "gravity", {"low_flow_l_s": 0.6}, {"low_flow_l_s": 0.6}).rule("source.yield")
    assert (rule.status, rule.declared, rule.closest.value) == ("pass", True, pytest.approx(103.68))


def test_a_pumped_source_yields_only_while_it_pumps(desk):
    assert values(
        resource(desk, "pumped", {"low_flow_l_s": 4, "pumping_hours_day": 6}), "source.yield", "fail"
    ) == {None: 86.4}
    assert resource(desk, "pumped", {"low_flow_l_s": 4}).rule("source.yield").missing == (
        "sources[S0].pumping_hours_day",
    )


@pytest.mark.parametrize(
    ("flows", "rest", "failing"),
    [
        ([2, 4, 6, 8], 1, []),
        ([2, 4, 4, 8], 1, ["steps_rise"]),
        ([2, 4, 6], 1, ["test_steps"]),
        ([2, 4, 6, 8], 0, ["shortest_rest_h"]),
    ],
)
def test_a_pumping_test_is_read_from_its_steps(desk, flows, rest, failing):
    steps = [{"flow_m3_h": flow, "duration_h": 1, "rest_h": rest} for flow in flows]
    del steps[-1]["rest_h"]
    borehole = {"kind": "borehole", "test_steps": steps, "constant_test_h": 24, "test_annexed": YES}
    assert [
        f.fact for f in resource(desk, "pumped", borehole).rule("source.pumping-test").findings
    ] == failing


def test_monitoring_is_read_from_the_dates(desk):
    readings = [
        {"date": date, "flow_l_s": 2, "turbidity_ntu": 1}
        for date in ("10/07/2025", "10/01/2025", "10/04/2025")
    ]
    findings = resource(desk, "gravity", {"measurements": readings}).rule("source.monitoring").findings
    assert {f.fact: f.value for f in findings} == {
        "monitored_months": 6,
        "longest_gap_months": 3,
        "measured_in_first_rains": False,
        "measured_in_second_rains": False,
    }


def test_from_the_end_of_february_to_the_end_of_april_is_two_months():
    assert months_between(datetime.date(2026, 2, 28), datetime.date(2026, 4, 30)) == 2


def test_an_adduction_too_small_for_the_production_is_seen_though_its_velocity_is_right(desk):
    study, network = example("rural-gravity")
    study["demand"]["houses"] = 700
    result = desk.check(network, **study)
    assert result.rule("velocity.adduction").status == "pass"
    # From the spring to the top level, 17.4 m over 1,545 m of 55.4 mm, by Colebrook's explicit form.
    root = (2 * 9.81 * 0.0554 * 17.4 / 1545) ** 0.5
    speed = -2 * root * math.log10(0.1 / 55.4 / 3.7 + 2.51 * 1.31e-6 / (0.0554 * root))
    day_m3 = speed * math.pi * 0.0277**2 * 86400
    assert values(result, "adduction.capacity", "fail") == {None: pytest.approx(day_m3, rel=0.002)}
