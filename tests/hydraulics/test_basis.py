"""Each adjustment of the regulatory basis, against a hand calculation."""

import math

import pytest

from tests.studies import YES, hazen_williams_m, model, one_pipe, values, velocity

# 4,320 persons at 10 l, grown by 1.023^20, with 30 % of losses, at 1.4 times the mean.
DEMAND = {
    "population": 4320,
    "growth_percent": 2.3,
    "horizon_years": 20,
    "consumption_l_person_day": 10,
    "losses_percent": 30,
    "peak_hour_factor": 1.4,
}
PEAK_L_S = 0.5 * 1.023**20 * 1.3 * 1.4


def loss(result, head=100, node="J"):
    state = result.hydraulics.nodes[node]
    return head - state.elevation_m - state.peak_pressure_mce


def near(value):
    return pytest.approx(value, rel=0.002)


def test_linear_losses_gain_a_tenth_where_a_pipe_has_no_minor_loss(desk):
    assert loss(desk.check(one_pipe())) == near(1.1 * hazen_williams_m(2, 1000, 80, 140))


@pytest.mark.parametrize("k", [16, 20, 60])
def test_singular_losses_are_the_greater_of_the_models_and_the_tenth(desk, k):
    result = desk.check(one_pipe(pipe=f"1000 80 140 {k}"))
    linear, singular = hazen_williams_m(2, 1000, 80, 140), k * velocity(2, 80) ** 2 / 19.62
    assert loss(result) == near(linear + max(singular, 0.1 * linear))
    assert result.rule("headloss.singular").closest.value == near(100 * singular / linear)


@pytest.mark.parametrize(("declaration", "factor"), [(YES, 1), (True, 1.1), (False, 1.1)])
def test_an_all_in_roughness_spares_the_tenth_only_with_its_evidence(desk, declaration, factor):
    result = desk.check(one_pipe(), network={"all_in_roughness": declaration})
    assert loss(result) == near(factor * hazen_williams_m(2, 1000, 80, 140))


def test_the_c_of_a_new_pipe_is_not_all_in_whatever_is_declared(desk):
    result = desk.check(one_pipe(pipe="1000 80 150"), network={"all_in_roughness": YES})
    assert loss(result) == near(1.1 * hazen_williams_m(2, 1000, 80, 150))


def test_an_all_in_c_is_judged_as_k2_by_table_5(desk):
    result = desk.check(one_pipe(pipe="1000 80 141"), network={"all_in_roughness": YES})
    assert values(result, "headloss.roughness", "warning") == {"P": pytest.approx(0.05)}


def test_c_is_capped(desk):
    assert loss(desk.check(one_pipe(pipe="1000 80 190"))) == near(1.1 * hazen_williams_m(2, 1000, 80, 150))


@pytest.mark.parametrize(
    ("flow", "k", "table_6"), [(0.7854, 0.5, 0.20), (5.4978, 0.0015, 5.95), (19.635, 0.5, 98.34)]
)
def test_darcy_models_follow_table_6_with_a_roughness_of_at_least_a_tenth(desk, flow, k, table_6):
    inp = one_pipe(demand=flow, pipe=f"1000 100 {k}", options="HEADLOSS D-W")
    assert loss(desk.check(inp, network={"all_in_roughness": YES})) == pytest.approx(
        table_6, rel=0.003, abs=0.006
    )


def test_darcy_models_follow_colebrook_where_swamee_jain_is_furthest_from_it(desk):
    speed = velocity(0.2, 40)
    reynolds, low, high = speed * 0.04 / 1.31e-6, 0.01, 0.1
    for _ in range(50):
        factor = (low + high) / 2
        too_small = factor**-0.5 > -2 * math.log10(0.5 / 40 / 3.7 + 2.51 / reynolds / factor**0.5)
        low, high = (factor, high) if too_small else (low, factor)
    result = desk.check(one_pipe(demand=0.2, pipe="5000 40 0.5", options="HEADLOSS D-W"))
    assert loss(result) == near(1.1 * factor * 5000 / 0.04 * speed**2 / 19.62)


def test_manning_models_are_solved_and_checked(desk):
    result = desk.check(one_pipe(demand=6, pipe="1000 80 0.011", options="HEADLOSS C-M"))
    assert result.rule("model.integrity").status == "pass"
    assert loss(result) == pytest.approx(1100 * (0.011 * velocity(6, 80)) ** 2 / 0.02 ** (4 / 3), rel=0.01)


@pytest.mark.parametrize(("carried", "judged"), [(0.5, PEAK_L_S), (5, 5)])
def test_demands_are_scaled_up_to_the_peak_and_never_down(desk, carried, judged):
    result = desk.check(one_pipe(demand=carried), demand=DEMAND)
    assert result.hydraulics.links["P"].peak_flow_l_s == near(judged)
    assert result.rule("model.demand").status == "warning"


def test_kiosks_are_raised_after_the_scaling(desk):
    inp = one_pipe(
        junctions="J 70 0.1|K 70 0.1|L 70 0", pipes="P R J 100 80 140|Q J K 100 80 140|S J L 100 80 140"
    )
    kiosks = [{"node": "K", "taps": 6}, {"node": "J", "taps": 1}, {"node": "L", "taps": 2}]
    result = desk.check(inp, demand=DEMAND, network={"kiosks": kiosks})
    demands = {name: result.hydraulics.nodes[name].peak_demand_l_s for name in "JKL"}
    assert demands == near({"J": PEAK_L_S / 2, "K": 1.5, "L": 0.5})
    assert result.rule("kiosk.flow").checked == result.rule("pressure.minimum").checked == 3


def test_a_kiosk_fails_on_a_pipe_that_carries_its_mean_flow_but_not_its_taps(desk):
    inp = one_pipe(elevation=80, demand=0.1, pipe="1000 40 140")
    result = desk.check(inp, network={"kiosks": [{"node": "J", "taps": 4}]})
    assert values(result, "kiosk.flow", "fail") == {
        "J": pytest.approx(20 - 1.1 * hazen_williams_m(1, 1000, 40, 140), abs=0.04)
    }


def test_tanks_are_low_at_the_peak_and_full_when_static(desk):
    result = desk.check(model(tanks="R 100 3 0.5 4 10", junctions="J 70 2", pipes="P R J 1000 80 140"))
    assert loss(result, 100.5) == near(1.1 * hazen_williams_m(2, 1000, 80, 140))
    assert result.hydraulics.nodes["J"].static_pressure_mce == pytest.approx(34, abs=1e-3)


@pytest.mark.parametrize("duration", ["0", "24"])
def test_the_peak_is_the_busiest_hour_even_if_the_run_stops_before_it(desk, duration):
    inp = one_pipe(patterns="1 0.5 1 2.5 1", times=f"Duration {duration}", options="DEMAND MULTIPLIER 1.2")
    hydraulics = desk.check(inp).hydraulics
    assert (hydraulics.peak_time_s, hydraulics.links["P"].peak_flow_l_s) == (7200, near(2 * 2.5 * 1.2))


def test_pressure_driven_demand_cannot_hide_a_shortfall(desk):
    options = "DEMAND MODEL PDA|MINIMUM PRESSURE 10|REQUIRED PRESSURE 25"
    result = desk.check(one_pipe(demand=10, options=options))
    assert result.hydraulics.nodes["J"].submitted_pressure_mce > 10
    assert values(result, "pressure.minimum", "fail") == {
        "J": pytest.approx(30 - 1.1 * hazen_williams_m(10, 1000, 80, 140), abs=0.1)
    }


def test_an_emitter_draws_at_least_what_it_would_at_the_minimum_pressure(desk):
    result = desk.check(one_pipe(elevation=96, demand=0, emitters="J 1"))
    assert result.hydraulics.links["P"].peak_flow_l_s == near(10**0.5)


def test_a_pipe_that_a_control_closes_before_the_peak_is_closed_at_the_peak(desk):
    pipes = "P R J 1000 80 140|Q R J 1000 80 140"
    inp = one_pipe(pipes=pipes, patterns="1 1 1 2", times="Duration 3", controls="LINK Q CLOSED AT TIME 1")
    assert desk.check(inp).hydraulics.links["P"].peak_flow_l_s == near(4)


def test_exactly_the_minimum_pressure_passes(desk):
    statuses = [
        desk.check(one_pipe(z, 0.001, "10 500 150")).rule("pressure.minimum").status for z in (90, 90.001)
    ]
    assert statuses == ["pass", "fail"]


def test_a_crest_above_the_piezometric_line_fails_though_nobody_draws_there(desk):
    inp = one_pipe(junctions="H 103 0|J 60 2", pipes="P R H 100 80 140|Q H J 100 80 140")
    result = desk.check(inp)
    assert (result.rule("pressure.minimum").status, list(values(result, "pressure.negative", "fail"))) == (
        "pass",
        ["H"],
    )
