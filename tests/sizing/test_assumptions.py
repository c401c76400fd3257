"""The ways to shrink a demand. Expected values are worked out here from the fascicule's figures."""

import pytest

import conformite
from conformite.derogations import Recorded, Review, Rulings
from conformite.pipeline import judge
from conformite.rulebook import load_rulebook
from conformite.study import load_files
from tests.studies import YES, example

GROWTH = 1.023**20
RURAL = {
    "houses": 400,
    "growth_percent": 2.3,
    "horizon_years": 20,
    "consumption_l_person_day": 20,
    "losses_percent": 30,
    "peak_hour_factor": 1.4,
}
TOWN = RURAL | {
    "consumption_l_person_day": 70,
    "losses_percent": 20,
    "peak_day_factor": 1.2,
    "peak_hour_factor": 1.8,
}
TOWN_PEAK_L_S = 400 * 5 * GROWTH * 0.070 / 0.8 * 1.2 * 1.8 / 86.4
BY_CONNECTION = {"houses": None, "consumption_l_person_day": None, "connections": 400}
# A field, a low value, its reference, where its evidence goes, the rule that warns, and the peak's share.
LOW = [
    ("persons_per_household", 4, 5, "household_survey", "demand.household-size", 4 / 5),
    ("growth_percent", 1.5, 2.3, "growth_local_data", "demand.urban-growth", 1.015**20 / GROWTH),
    ("consumption_l_person_day", 49, 70, "consumption_survey", "demand.urban-consumption", 0.7),
    ("peak_day_factor", 1.08, 1.2, "peak_measurements", "demand.urban-peak-factors", 0.9),
    ("peak_hour_factor", 1.44, 1.8, "peak_measurements", "demand.urban-peak-factors", 0.8),
]


def town(desk, **demand):
    return desk.check(zone="urban", demand=TOWN | demand)


def village(desk, **demand):
    return desk.check(demand=RURAL | demand)


@pytest.mark.parametrize(("field", "low", "reference", "support", "rule", "share"), LOW)
def test_a_low_figure_counts_only_with_its_evidence(desk, field, low, reference, support, rule, share):
    for word in (None, True, {"met": False, "evidence": "Annex 1"}):
        result = town(desk, **{field: low, support: word})
        assert result.quantities["peak_flow_l_s"] == pytest.approx(TOWN_PEAK_L_S, abs=1e-4)
        assert (result.rule(rule).status, result.low_assumptions) == ("warning", ())
    result = town(desk, **{field: low, support: YES})
    assert result.quantities["peak_flow_l_s"] == pytest.approx(TOWN_PEAK_L_S * share, abs=1e-4)
    assert [(a.field, a.value, a.reference, a.evidence) for a in result.low_assumptions] == [
        (f"demand.{field}", low, reference, "Annex 1")
    ]


def test_a_rural_household_of_two_counts_for_five_and_a_half(desk):
    result = village(desk, persons_per_household=2)
    assert result.quantities["population_horizon"] == round(400 * 5.5 * GROWTH)


def test_port_au_prince_is_held_to_table_1(desk):
    def needs_m3(standing, litres):
        result = town(desk, port_au_prince_standing=standing, consumption_l_person_day=litres)
        return result.quantities["daily_needs_m3"]

    assert needs_m3("high", 120) == pytest.approx(2000 * GROWTH * 0.220)
    assert needs_m3("very_low", 45) == pytest.approx(2000 * GROWTH * 0.045)


@pytest.mark.parametrize(
    ("demand", "each_m3"),
    [
        ({"per_connection_m3_day": 0.3}, 0.5 / 1.2),
        ({"per_connection_m3_day": 0.3, "consumption_survey": YES}, 0.3 / 1.2),
        ({"per_connection_m3_day": 0.6, "peak_day_factor": 6}, 0.6 / 1.5),
    ],
)
def test_an_estimate_by_connection_cannot_be_shrunk_either(desk, demand, each_m3):
    needs_m3 = town(desk, **BY_CONNECTION | demand).quantities["daily_needs_m3"]
    assert needs_m3 == pytest.approx(400 * each_m3 * GROWTH)


@pytest.mark.parametrize("law", ["geometric", "linear"])
def test_a_falling_population_is_still_served_today(desk, law):
    result = village(desk, growth_percent=-3, growth_local_data=YES, growth_model=law)
    assert result.quantities["population_horizon"] == 2200
    assert result.rule("demand.plausibility").status == "manual"


@pytest.mark.parametrize(
    ("field", "least", "under"),
    [
        ("persons_per_household", 2.5, 2.4),
        ("growth_percent", 1.15, 1.1),
        ("consumption_l_person_day", 35, 34),
        ("per_connection_m3_day", 0.25, 0.24),
        ("horizon_years", 10, 9),
        ("losses_percent", 10, 9),
        ("peak_day_factor", 1.2, 1.1),
        ("peak_hour_factor", 1.8, 1.7),
    ],
)
def test_a_very_low_figure_goes_to_the_reviewer_whatever_its_evidence(desk, field, least, under):
    supported = {support: YES for *_, support, _, _ in LOW}
    assert town(desk, **supported, **{field: least}).rule("demand.plausibility").status == "pass"
    findings = town(desk, **supported, **{field: under}).rule("demand.plausibility").findings
    assert [(f.fact, f.status) for f in findings] == [(field, "manual")]


def test_a_town_with_no_horizon_is_not_compliant_and_one_with_default_factors_is(desk):
    study, network = example("town")
    del study["demand"]["peak_day_factor"], study["demand"]["peak_hour_factor"]
    assert desk.check(network, **study).verdict == "compliant"
    study["demand"]["horizon_years"] = 0
    assert desk.check(network, **study).verdict == "incomplete"


def test_evidence_that_the_reviewer_rejects_lowers_nothing(desk):
    path = desk.write(zone="urban", demand=TOWN | {"consumption_l_person_day": 49, "consumption_survey": YES})
    no = Recorded(
        on="declaration", subject="demand.consumption_survey", accepted=False, reason="Another town"
    )
    submission = load_files({path.name: path.read_bytes()}, None)
    result = judge(submission, load_rulebook(), rulings=Rulings(review=Review(reviewer="R", decisions=(no,))))
    assert result.quantities["peak_flow_l_s"] == pytest.approx(TOWN_PEAK_L_S, abs=1e-4)
    assert result.low_assumptions == ()


def test_the_report_s_first_page_lists_a_low_figure_with_its_evidence(desk, cli):
    survey = {"met": True, "evidence": "Census <2024>"}
    path = desk.write(demand=RURAL | {"persons_per_household": 4.2, "household_survey": survey})
    header = cli("check", path, "--format", "html", "--lang", "en").out.partition("</header>")[0]
    assert "4.2\u00a0persons in place of 5.5" in header
    assert "Census &lt;2024&gt;" in header


def test_listed_users_are_counted_or_said_not_to_be(desk):
    users = [{"kind": "hospital_bed", "count": 150}, {"kind": "pupil", "count": 1500}]
    listed_m3 = 150 * 0.2 + 1500 * 0.005
    counted = village(desk, categories=users)
    assert counted.quantities["daily_needs_m3"] == pytest.approx((44 + listed_m3) * GROWTH)
    assert counted.rule("demand.listed-users").status == "pass"
    (finding,) = village(desk, categories=users, non_domestic_m3_day=3).rule("demand.listed-users").findings
    assert (finding.status, finding.value, finding.limit) == ("warning", 3, listed_m3)


@pytest.mark.parametrize(
    ("demand", "status"),
    [
        ({"hourly_pattern": [6] * 4 + [0] * 20}, "warning"),
        ({"hourly_pattern": [0.25] * 4 + [0] * 20}, "warning"),
        ({"hourly_pattern": [6] * 4 + [0] * 20, "peak_hour_factor": 6}, "pass"),
        ({"hourly_pattern": [2] * 12 + [0] * 12, "service_hours_day": 12}, "pass"),
    ],
)
def test_a_pattern_may_not_peak_above_the_design_hour(desk, demand, status):
    assert village(desk, **demand).rule("demand.hourly-pattern").status == status


def test_a_pattern_of_zeros_is_refused(desk):
    with pytest.raises(conformite.InputError, match=r"demand\.hourly_pattern"):
        village(desk, hourly_pattern=[0] * 24)
