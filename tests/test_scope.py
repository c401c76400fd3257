"""What a study describes and its scope leaves out."""

import pytest

from tests.studies import example


def whole_town(desk, scope):
    study, network = example("town")
    study["installations"] = example("building")[0]["installations"]
    study["project"]["scope"] = scope
    return desk.check(network, **study)


@pytest.mark.parametrize(
    ("scope", "left_out"),
    [
        (None, []),
        (["system"], ["fire_left_out", "indoor_left_out"]),
        (["fire"], ["system_left_out", "indoor_left_out"]),
        (["indoor"], ["system_left_out", "fire_left_out"]),
    ],
)
def test_a_section_outside_the_scope_is_a_warning_and_shows_no_figures(desk, scope, left_out):
    result = whole_town(desk, scope)
    assert [(f.fact, f.status) for f in result.rule("scope.left-out").findings] == [
        (fact, "warning") for fact in left_out
    ]
    fire = {bool(result.hydrants), bool(result.buildings), bool(result.fire_map)}
    assert fire == {"fire_left_out" not in left_out}
    assert bool(result.installations) == ("indoor_left_out" not in left_out)


def test_a_report_says_that_a_sizing_outside_the_scope_is_not_judged(desk, cli):
    for scope, said in ((["fire"], True), (None, False)):
        whole_town(desk, scope)
        page = cli("check", desk.folder, "--format", "html", "--lang", "en").out
        assert ("these figures are not judged" in page) == said
