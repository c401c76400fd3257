"""A compliant village, with its school raised until it has too little pressure."""

import datetime
import json

import pytest
import yaml

import conformite
from conformite.derogations import Derogation, Presented, Recorded, Review, Rulings
from conformite.pipeline import _judge, judge
from conformite.rulebook import load_rulebook
from conformite.study import load
from tests.studies import EXAMPLES, example

DAY = datetime.date(2027, 6, 1)
TERMS = {
    "project": "EXEMPLE-RURAL-01",
    "rule": "pressure.minimum",
    "elements": ["Ecole"],
    "fact": "peak_pressure_mce",
    "comparison": "at_least",
    "worst_value": 9,
}


def village(desk, school_m=492.3, change=lambda study: None):
    study, inp = example("rural-gravity")
    study["network"]["washouts"].append("K4")  # the lowest point below the climb to the school
    change(study)
    return desk.write(inp.replace("Ecole   473", f"Ecole {school_m}"), **study)


def presented(trusted=True, revoked=None, **terms):
    rest = {"number": "D-1", "reason": "Why", "approver": "A", "issued_at": "2027-01-01T00:00:00Z"}
    days = {"first_day": "2027-01-01", "last_day": "2027-12-31"}
    return Presented(
        derogation=Derogation(**rest | days | TERMS | terms), signer="A", trusted=trusted, revoked=revoked
    )


def judged(path, *derogations, date=DAY, review=None):
    return judge(load(path), load_rulebook(), date, Rulings(derogations, review))


def grounds(result):
    return [refusal.ground for use in result.derogations for refusal in use.refusals]


def test_a_waived_finding_keeps_its_value(desk):
    before, after = judged(village(desk)), judged(village(desk), presented())
    assert (before.verdict, after.verdict) == ("non_compliant", "compliant_with_derogations")
    (failed,), (waived,) = (result.rule("pressure.minimum").findings for result in (before, after))
    assert (waived.status, waived.derogation, waived.value) == ("waived", "D-1", failed.value)
    assert 9 < waived.value < 10 and "revocation would not be seen" in after.notes[0].render("en")


@pytest.mark.parametrize(
    ("change", "ground"),
    [
        ({"project": "EXEMPLE-RURAL-02"}, "project"),
        ({"elements": ["K2"]}, "element"),
        ({"elements": []}, "element"),
        ({"fact": "static_pressure_mce"}, "element"),
        ({"worst_value": 9.9}, "worse"),
        ({"worst_gap": 0.1}, "worse"),
        ({"first_day": "2027-06-02"}, "not_yet"),
        ({"last_day": "2027-05-31"}, "expired"),
        ({"trusted": False}, "untrusted"),
        ({"revoked": True}, "revoked"),
        ({"rule": "layout.cover"}, "no_breach"),
    ],
)
def test_a_derogation_that_does_not_fit_is_listed_unused_with_its_ground(desk, change, ground):
    result = judged(village(desk), presented(**change))
    assert (result.verdict, result.derogations[0].used, grounds(result)) == ("non_compliant", False, [ground])


def test_its_first_and_last_days_and_its_worst_value_are_included(desk):
    (finding,) = judged(village(desk)).rule("pressure.minimum").findings
    exact = presented(first_day=DAY, last_day=DAY, worst_value=finding.value)
    assert judged(village(desk), exact).verdict == "compliant_with_derogations"
    assert grounds(judged(village(desk, 492.31), exact)) == ["worse"]


def test_the_day_is_haitis(monkeypatch):
    class Clock(datetime.datetime):
        @classmethod
        def now(cls, tz):
            return datetime.datetime(2028, 1, 1, 4, 59, tzinfo=datetime.UTC).astimezone(tz)

    monkeypatch.setattr(_judge.datetime, "datetime", Clock)
    assert _judge.today() == datetime.date(2027, 12, 31)


def test_a_study_with_no_reference_has_no_derogation(desk):
    path = village(desk, change=lambda study: study["project"].pop("reference"))
    assert grounds(judged(path, presented())) == ["project"]


@pytest.mark.parametrize(("school_m", "status"), [(492.3, "fail"), (473, "missing_data")])
def test_it_covers_neither_missing_data_nor_a_failure_on_a_provisional_value(desk, school_m, status):
    result = judged(village(desk, school_m, lambda study: study["demand"].pop("losses_percent")), presented())
    assert (result.rule("pressure.minimum").status, grounds(result)) == (status, ["missing_data"])


def test_a_shortfall_that_has_grown_is_worse_though_the_value_is_the_same(desk, cli):
    def small_tank(study, houses=420):
        study["storage"][0]["volume_m3"], study["demand"]["houses"] = 30, houses

    (drafted,) = yaml.safe_load(cli("derogation", "request", village(desk, 473, small_tank)).out)[
        "derogations"
    ]
    granted = presented(**{key: value for key, value in drafted.items() if value is not None})
    assert judged(village(desk, 473, small_tank), granted).verdict == "compliant_with_derogations"
    assert grounds(judged(village(desk, 473, lambda study: small_tank(study, 430)), granted)) == ["worse"]


def test_two_derogations_share_a_rule_and_one_alone_leaves_it_failing():
    pipes = {"project": "NGANGI-III", "rule": "velocity.distribution-maximum", "fact": "peak_velocity_m_s"}
    first, second = (
        presented(**pipes, number=number, elements=ids.split(), comparison="at_most", worst_value=2.2)
        for number, ids in (("D-1", "T4 T11"), ("D-2", "T3 T10 T6 T12 T9"))
    )
    alone, both = judged(EXAMPLES / "ngangi", first), judged(EXAMPLES / "ngangi", first, second)
    assert (alone.rule(pipes["rule"]).status, alone.derogations[0].waived, grounds(alone)) == (
        "fail",
        2,
        ["element"],
    )
    assert (both.rule(pipes["rule"]).status, grounds(both)) == ("waived", [])


def test_from_request_to_check_with_signed_files(desk, cli, office, rogue):
    path, request, pdf = village(desk), desk.folder / "request.yaml", desk.folder / "d.pdf"
    assert cli("derogation", "request", path, "--output", request).code == 0
    terms = ("--reason", "Too high", "--last-day", "2099-12-31")
    assert cli("derogation", "grant", request, "--signer", office.signer, "--output", pdf, *terms).code == 0
    ran = cli("check", desk.folder, "--derogation", pdf, "--trust", office.trust, "--lang", "en")
    assert ran.code == 0 and "revocation would not be seen" in ran.out
    assert (
        json.loads(cli("verify", pdf, "--trust", office.trust, "--format", "json").out)["kind"]
        == "derogation"
    )
    for trust in ([], rogue.trust):
        assert grounds(conformite.check(path, derogations=[pdf], trust=trust)) == ["untrusted"]
    altered = desk.file("altered.pdf", pdf.read_bytes() + b"\n% more\n")
    assert "altered" in desk.refusal(path, derogations=[altered], trust=[office.trust])


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"reason": None}, "derogations[0].reason"),
        ({"last_day": "2020-01-01"}, "Before the first day"),
        ({"rule": "pressure.minimun"}, 'Did you mean "pressure.minimum"'),
        ({"rule": "model.integrity", "fact": None}, "admits no derogation"),
        ({"fact": "length_m"}, "Give fact and comparison"),
        ({"elements": []}, "Name the elements"),
        ({"worst_value": "any"}, "is not a value of"),
    ],
)
def test_a_request_that_cannot_be_granted_says_why(desk, cli, office, change, message):
    terms = TERMS | {"reason": "Why", "last_day": "2099-01-01"} | change
    request = desk.file("r.yaml", yaml.safe_dump({"derogations": [terms]}))
    ran = cli(
        "derogation", "grant", request, "--signer", office.signer, "--output", desk.folder, "--lang", "en"
    )
    assert ran.code == 2 and message in ran.err and not list(desk.folder.glob("*.pdf"))


def review(on, subject, accepted):
    return Review(
        reviewer="R", decisions=(Recorded(on=on, subject=subject, accepted=accepted, reason="Seen"),)
    )


def test_a_rejected_declaration_counts_as_a_no(desk):
    path = village(desk, 473)
    assert (
        judged(path, review=review("declaration", "sources[Captage].spring_works", True)).verdict
        == "compliant"
    )
    rejected = judged(path, review=review("declaration", "sources[Captage].spring_works", False))
    assert (rejected.verdict, rejected.rule("source.spring-works").status) == ("non_compliant", "fail")


def test_a_reviewer_settles_a_manual_rule_and_no_failure(desk):
    study, _ = example("building")
    study["installations"][0]["sections"][7] |= {"material": "pehd", "size_mm": 20, "inner_diameter_mm": 16}
    path, rule = desk.write(**study), "indoor.standard-installation"
    verdicts = [
        judged(path, review=r).verdict
        for r in (None, review("rule", rule, True), review("rule", rule, False))
    ]
    assert verdicts == ["incomplete", "compliant", "non_compliant"]
    assert judged(village(desk), review=review("rule", "pressure.minimum", True)).verdict == "non_compliant"
