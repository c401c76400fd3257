import json

import pytest


@pytest.mark.parametrize(
    ("question", "name", "expected"),
    [
        ("headloss --flow-l-s 17 --diameter-mm 125 --c 136", "linear_loss_mce", 15.8),
        ("headloss --flow-l-s 5,5 --diameter-mm 100 --length-m 1700", "linear_loss_mce", 10.1),
        ("headloss --flow-l-s 5.5 --diameter-mm 100 --length-m 1700", "total_loss_mce", 11.1),
        (
            "storage --zone rural --supply pumped --population 2200 --consumption-l-person-day 20",
            "storage_required_m3",
            45.07,
        ),
        ("fire --kind erp --erp-type M --area-m2 4300", "required_flow_m3_h", 360),
        ("fire --kind dwelling --family 3A", "reserve_m3", 240),
        (
            "fire --kind industrial --area-m2 2000 --storage-height-m 6 --frame-stability-min 30 "
            "--risk-category 2 --sprinklered oui",
            "required_flow_m3_h",
            99,
        ),
        ("indoor --material galvanised_steel --kitchen-sink 1 --bath 1 --washbasin 1", "size_mm", 20),
    ],
)
def test_a_question_gets_its_answer(cli, question, name, expected):
    ran = cli("calc", *question.split(), "--format", "json")
    assert (ran.code, json.loads(ran.out)["values"][name]) == (0, pytest.approx(expected, abs=0.05))
    assert "§" in cli("calc", *question.split()).out


@pytest.mark.parametrize(
    ("question", "code", "message"),
    [
        ("headloss --flow-l-s 5", 2, "--diameter-mm: This field is required"),
        ("headloss --flow-l-s nan --diameter-mm 9", 2, "--flow-l-s: Expected a number"),
        ("headloss --flow-l-s 5 --diameter-mm 90 --c 140 --k-mm 1", 2, "not both"),
        ("storage --zone rural --population 9 --consumption-l-person-day 20", 2, "--supply: Missing"),
        ("fire --kind office --area-m2 900", 2, "--height-m: Missing"),
        ("fire --kind erp --erp-type OA", 3, "sets no flow"),
        ("indoor --material pvc", 2, "at least one fixture"),
        ("indoor --material pehd --bath 1", 2, "--material: Tables 8 to 10 have only"),
        ("indoor --material pvc --bath 300", 3, "beyond the table"),
    ],
)
def test_a_question_with_no_answer_says_why(cli, question, code, message):
    ran = cli("calc", *question.split(), "--lang", "en")
    assert (ran.code, message in ran.out + ran.err) == (code, True)
