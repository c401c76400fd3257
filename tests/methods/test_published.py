"""The four documents: what they got right we find too, and what they got wrong the audit shows.

Expected figures are the documents' own, or were worked out by hand from their inputs.
"""

import functools
import math

import pytest
from pytest import approx

import conformite
from tests.studies import EXAMPLES, values

AUDIT = "audit.declared-figures"


@functools.cache
def checked(name):
    return conformite.check(EXAMPLES / name, packs=["aep-practice"] * (name == "ngangi"))


def compared(name, figure):
    return next(entry for entry in checked(name).audit if entry.id == figure)


@pytest.mark.parametrize(
    ("name", "figure", "published", "within"),
    [
        ("ngangi", "daily_needs_m3", 3649.5, 0.06),
        ("ngangi", "daily_production_m3", 4744.3, 0.05),
        ("ngangi", "peak_flow_l_s", 78.5, 0.05),
        ("ngangi", "hour_factor_max", 1.43, 0.005),
        ("ngangi", "pump[P1].bonin_mm", 234, 0.5),
        ("ngangi", "pump[P1].bresse_mm", 351, 0.5),
        ("ngangi", "mass_curve_volume_m3", 1662, 0.5),
        ("ngangi", "tank[R1].diameter_m", 18.8, 0.05),
        ("r5-building", "section[Étages/RDC].flow_l_s", 0.559, 0.001),
        ("r5-building", "section[Étages/R+3].flow_l_s", 1.285, 0.001),
        ("r5-building", "section[Étages/R+4].flow_l_s", 1.071, 0.001),
        ("r5-building", "section[Étages/R+5].flow_l_s", 0.353, 0.001),
        ("r5-building", "section[Colonnes/C1].flow_l_s", 0.887, 0.001),
        ("r5-building", "section[Colonnes/C2].flow_l_s", 0.983, 0.001),
        ("r5-building", "section[Colonnes/C4].flow_l_s", 1.071, 0.001),
        ("r5-building", "section[Colonnes/C5].flow_l_s", 1.023, 0.001),
        ("r5-building", "section[Étages/Branchement].fixture_count", 111, 0),
        ("r5-building", "section[Étages/Branchement].gross_flow_l_s", 27.8, 1e-6),
        ("thies", "section[H2 existant/E].simultaneity_factor", 0.1187, 0.00005),
        ("thies", "section[H2 existant/E].flow_l_s", 1.13, 0.005),
        ("thies", "section[H2 existant/E].flow_pressure_mce", 9.19, 0.005),
        ("thies", "section[H2 froid/A1].flow_l_s", 9.5, 1e-6),
        ("thies", "section[H2 froid/A1].flow_pressure_mce", 18.874, 0.02),
        ("thies", "hot_water.daily_needs_l", 3325, 0),
        ("thies", "hot_water.daily_volume_l", 4323, 0.5),
        ("thies", "hot_water.hourly_heat_kcal_h", 16057, 2.5),  # it rounds 4,322.5 up first
        ("thies", "hot_water.instantaneous_kcal_s", 702, 1e-6),
        ("thies", "hot_water.boiler_kw", 78.6, 0.05),
        ("thies", "return_pipe[U2].flow_l_s", 1.57, 0.005),
    ],
)
def test_a_right_figure_is_found_again_and_not_flagged(name, figure, published, within):
    assert compared(name, figure).recomputed == approx(published, abs=within)
    assert figure not in values(checked(name), AUDIT)


@pytest.mark.parametrize(
    ("name", "figure", "published", "true", "within"),
    [
        pytest.param("ngangi", "pump[P1].velocity_m_s", 0.616, 0.380, 0.0005, id="a square root"),
        pytest.param("ngangi", "pump[P1].catalogue_bore_mm", 429, 400, 0, id="an outer diameter"),
        pytest.param("ngangi", "pipe[T2].modelled_diameter_mm", 400, 350, 0, id="text against model"),
        pytest.param("ngangi", "pump[P1].celerity_m_s", 1240.6, 1311, 0.5, id="Allievi"),
        pytest.param("ngangi", "hourly_pattern_mean", 24.6 / 24, 1, 0, id="a pattern of 24.6"),
        pytest.param("ngangi", "growth_percent", 3.33, 3.3, 0, id="two rates of growth"),
        pytest.param("ngangi", "distribution_length_m", 19395, 8079, 0.5, id="pipes left out"),
        pytest.param("ngangi", "model_peak_flow_l_s", 78.5, 55.6, 0.05, id="demand left out"),
        pytest.param("r5-building", "section[Étages/R+1].flow_l_s", 0.386, 0.381, 0.0005, id="a slip"),
        pytest.param("r5-building", "section[Étages/Branchement].flow_l_s", 4.939, 2.12, 0.005, id="a sum"),
        pytest.param("r5-building", "section[Colonnes/C1].inner_diameter_mm", 32, 23.2, 0, id="PP-R 32"),
        pytest.param("thies", "hot_water.primary_flow_l_h", 6733.9, 6764, 0.5, id="the primary flow"),
    ],
)
def test_a_mistake_is_flagged_with_the_true_figure(name, figure, published, true, within):
    entry = compared(name, figure)
    assert (entry.declared, entry.recomputed) == (approx(published), approx(true, abs=within))
    assert figure in values(checked(name), AUDIT)


def test_the_true_velocity_of_the_main_is_under_the_least():
    assert values(checked("ngangi"), "aep.main-velocity") == {"P1": approx(0.380, abs=0.0005)}


def test_the_low_surge_has_the_wrong_sign_by_the_study_s_own_figures():
    entry = compared("ngangi", "pump[P1].lowest_surge_mce")
    assert (entry.declared, entry.on_its_own_figures) == (-67.6, approx(67.6))
    assert entry.id in values(checked("ngangi"), AUDIT)


def test_the_branch_diameter_follows_from_the_wrong_flow():
    entry = compared("r5-building", "section[Étages/Branchement].design_diameter_mm")
    assert entry.on_its_own_figures == approx(64.7, abs=0.05)
    assert entry.recomputed == approx(1000 * math.sqrt(4 * 0.00212 / (math.pi * 1.5)), abs=0.05)


def test_only_the_worst_riser_counts_towards_the_pressure_at_ground_level():
    entry = compared("r5-building", "installation[Colonnes].ground_pressure_mce")
    assumed_losses = 1.15 * (0.25 * 10 + 0.25 * 40 + 0.225 * 18)
    # Ours is a little more: the last riser's true bore loses more than the paper assumes.
    assert 24 + 7 + assumed_losses <= entry.recomputed < 55 < entry.declared
    assert entry.id in values(checked("r5-building"), AUDIT)
    assert checked("r5-building").installations["Colonnes"].worst_path == ("Branchement", "Canal 2", "C5")


def test_the_tap_whose_height_was_left_out_fails_by_the_report_s_own_losses():
    assert compared("thies", "section[Eau chaude/S2].flow_pressure_mce").on_its_own_figures == approx(-3.865)
    assert values(checked("thies"), "nf.residual-pressure") == {"Eau chaude/S2": approx(-3.9, abs=0.05)}


def test_a_rise_left_out_and_branches_chained_are_flagged():
    flagged = values(checked("thies"), AUDIT)
    risen, chained = (compared("thies", f"section[H2 froid/{s}].flow_pressure_mce") for s in ("A2", "H1"))
    assert risen.declared - risen.recomputed == approx(3, abs=0.05)
    assert chained.recomputed - chained.declared > 1.5
    assert {risen.id, chained.id} <= set(flagged)


def test_a_power_is_in_kilowatts_and_a_declared_rate_of_them_is_refused(desk):
    assert compared("thies", "hot_water.boiler_kw").unit == "kW"
    path = desk.write(hot_water={"power_kw": "78,65 kW/h"})
    assert "hot_water.power_kw" in desk.refusal(path)


def test_the_course_s_six_probable_flows(desk):
    sections = [
        {"id": "6", "fixtures": {"wc_cistern": 1}},
        {"id": "5", "upstream": "6"},
        {"id": "4", "upstream": "5", "fixtures": {"washbasin": 1}},
        {"id": "3", "upstream": "5"},
        {"id": "2", "upstream": "3", "fixtures": {"kitchen_sink": 1}},
        {"id": "1", "upstream": "3", "fixtures": {"shower": 1}},
    ]
    result = desk.check(installations=[{"id": "A", "method": "nf_p41_204", "sections": sections}])
    flows = [result.installations["A"].sections[name].flow_l_s for name in "123456"]
    assert flows == approx([0.25, 0.2, 0.45, 0.1, 0.39, 0.375], abs=0.0015)
