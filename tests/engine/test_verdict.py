from types import SimpleNamespace

import pytest

from conformite.engine import compare, verdict


@pytest.mark.parametrize(
    ("mandatory", "expected"),
    [
        ("pass not_applicable", "compliant"),
        ("pass waived", "compliant_with_derogations"),
        ("pass waived missing_data", "incomplete"),
        ("pass manual", "incomplete"),
        ("fail missing_data waived", "non_compliant"),
        ("not_applicable", "incomplete"),
    ],
)
def test_the_verdict_follows_the_mandatory_rules_alone(mandatory, expected):
    rules = [SimpleNamespace(level="mandatory", status=status) for status in mandatory.split()]
    rules += [
        SimpleNamespace(level="recommended", status=status) for status in ("warning", "missing_data", "pass")
    ]
    assert verdict(rules) == expected


def test_the_tolerance_absorbs_rounding_and_nothing_more():
    assert compare(0.1 + 0.2, "at_most", 0.3) and compare(9.999995, "at_least", 10)
    assert not compare(9.9999, "at_least", 10) and not compare(100 - 1e-9, "below", 100)
    assert not any(compare(float("nan"), way, 1) for way in ("at_least", "at_most", "above", "below"))
