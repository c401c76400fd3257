import pytest
import yaml

import conformite
from tests.studies import EXAMPLES


def overlay(desk, rules):
    return desk.file("overlay.yaml", yaml.safe_dump({"format": 1, "name": "Owner", "rules": rules}))


def test_a_tighter_limit_reaches_every_rule_that_uses_it_and_is_recorded(desk):
    path = overlay(desk, {"pressure.minimum": {"parameters": {"rural_mce": 30}}})
    result = conformite.check(EXAMPLES / "rural-gravity", overlay=path)
    assert {rule.id for rule in result.rules if rule.status == "fail"} == {
        "pressure.minimum",
        "pressure.transit",
        "kiosk.flow",
    }
    assert "at least 30 mCE" in result.rule("pressure.minimum").requirement.render("en")
    assert [(c.name, c.before, c.after) for c in result.provenance.overlay.changes] == [("rural_mce", 10, 30)]
    assert conformite.check(EXAMPLES / "rural-gravity").verdict == "compliant"


def test_a_tighter_floor_enters_the_sizing(desk):
    path = overlay(desk, {"storage.volume": {"parameters": {"gravity_stored_h": 12}}})
    quantities = conformite.check(EXAMPLES / "rural-gravity", overlay=path).quantities
    assert quantities["storage_required_m3"] == pytest.approx(quantities["daily_production_m3"] / 2, abs=1e-3)


def test_a_raised_level_turns_a_warning_into_a_failure(desk):
    path = overlay(desk, {"pressure.maximum": {"level": "mandatory"}})
    assert conformite.check(EXAMPLES / "town", overlay=path).verdict == "non_compliant"


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ({"pressure.minimum": {"parameters": {"rural_mce": 9.9}}}, "rural_mce: This would loosen"),
        ({"velocity.adduction": {"parameters": {"maximum_m_s": 2}}}, "maximum_m_s: This would loosen"),
        ({"pressure.minimum": {"level": "recommended"}}, "level: This would loosen"),
        ({"pressure.pipe-rating": {"parameters": {"mce_per_bar": 20}}}, "cannot be changed"),
        ({"kiosk.flow": {"parameters": {"rural_mce": 20}}}, "is set in pressure.minimum"),
        ({"pressure.minimun": {}}, 'Did you mean "pressure.minimum"?'),
        ({"pressure.minimum": {"parameters": {"rural": 20}}}, 'Did you mean "rural_mce"?'),
    ],
)
def test_an_overlay_cannot_loosen_or_name_what_does_not_exist(desk, rules, message):
    assert message in desk.refusal(EXAMPLES / "town", overlay=overlay(desk, rules))
