"""Levels that depend on the study, on the edition, or on an overlay."""

import json

import pytest

import conformite
from conformite.engine._examples import example_status
from conformite.rulebook import find_pack, load_vocabulary
from tests.engine.test_overlay import overlay
from tests.engine.test_packs import RULE, write_pack
from tests.studies import EXAMPLES
from tools.pages import _entry

ID = RULE["id"]
LONG = {"length_m": 336}
BY_ZONE = RULE | {
    "recommended_when": {"zone": "rural"},
    "former_level": "recommended",
    "parameters": {"longest_m": {"value": 335, "tighten": "down"}},
    "examples": RULE["examples"] | {"warning": [LONG | {"zone": "rural"}]},
}
IN_TOWNS = BY_ZONE | {"recommended_when": {"zone": "urban"}}


def checked(desk, rule, tightening=None):
    """The rural example, whose main D3 is 340 m long: the rule's level and status, and what was changed."""
    path = overlay(desk, {ID: tightening}) if tightening else None
    result = conformite.check(EXAMPLES / "rural-gravity", packs=[str(write_pack(desk, rule))], overlay=path)
    changes = result.provenance.overlay.changes if tightening else ()
    return result.rule(ID).level, result.rule(ID).status, [(c.name, c.before, c.after) for c in changes]


def test_a_rule_is_only_recommended_where_its_conditions_hold(desk):
    assert checked(desk, BY_ZONE) == ("recommended", "warning", [])


def test_it_stays_mandatory_elsewhere(desk):
    assert checked(desk, IN_TOWNS) == ("mandatory", "fail", [])


def test_it_stays_mandatory_where_its_conditions_cannot_be_decided(desk):
    owner = find_pack(str(write_pack(desk, BY_ZONE)))
    assert example_status(owner.rules[ID], LONG | {"role": "main"}, owner, load_vocabulary()) == "fail"


def test_an_overlay_makes_it_mandatory_everywhere(desk):
    raised = [("level", "recommended", "mandatory")]
    assert checked(desk, BY_ZONE, {"level": "mandatory"}) == ("mandatory", "fail", raised)


def test_a_tighter_parameter_alone_does_not(desk):
    assert checked(desk, BY_ZONE, {"parameters": {"longest_m": 300}})[:2] == ("recommended", "warning")


@pytest.mark.parametrize(
    ("rule", "level", "status"), [(IN_TOWNS, "mandatory", "fail"), (BY_ZONE, "recommended", "warning")]
)
def test_an_overlay_that_restates_a_former_level_opens_and_changes_no_level(desk, rule, level, status):
    tightening = {"level": "recommended", "parameters": {"longest_m": 300}}
    assert checked(desk, rule, tightening) == (level, status, [("longest_m", 335, 300)])


@pytest.mark.parametrize(
    ("rule", "level"), [(BY_ZONE, "informative"), (BY_ZONE | {"former_level": None}, "recommended")]
)
def test_a_level_that_the_rule_never_had_is_refused(desk, rule, level):
    options = {"packs": [str(write_pack(desk, rule))], "overlay": overlay(desk, {ID: {"level": level}})}
    assert "level: This would loosen" in desk.refusal(EXAMPLES / "rural-gravity", **options)


@pytest.mark.parametrize(
    ("raisable", "status", "before"), [(True, "fail", "recommended"), (False, "warning", "mandatory")]
)
def test_an_overlay_raises_only_the_warnings_that_are_raisable(desk, raisable, status, before):
    rule = RULE | {"require": [RULE["require"][0] | {"otherwise": "warning", "raisable": raisable}]}
    assert checked(desk, rule) == ("mandatory", "warning", [])
    assert checked(desk, rule, {"level": "mandatory"})[1:] == (status, [("level", before, "mandatory")])


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"recommended_when": {"role": "main"}}, 'recommended_when.role: Unknown name: "role"'),
        ({"recommended_when": {"zone": "town"}}, 'recommended_when.zone: Unknown name: "town"'),
        ({"level": "recommended", "former_level": None}, "recommended_when: This key is for mandatory"),
        ({"former_level": "mandatory"}, "former_level: The former level must be below"),
        ({"require": [RULE["require"][0] | {"raisable": True}]}, "raisable: This key needs"),
        ({"examples": RULE["examples"]}, 'An example of "warning" is missing'),
    ],
)
def test_a_faulty_level_is_refused_with_its_place(desk, cli, change, message):
    ran = cli("rules", "validate", write_pack(desk, BY_ZONE | change), "--lang", "en")
    assert ran.code == 2
    assert message in ran.err


def test_the_rulebook_and_the_catalogue_say_where_a_rule_is_only_recommended(desk, cli):
    folder, said = write_pack(desk, BY_ZONE), "mandatory, but recommended if zone = rural"
    for command in ("list",), ("show", ID):
        assert said in " ".join(cli("rules", *command, "--pack", folder, "--lang", "en").out.split())
    described = json.loads(cli("rules", "show", ID, "--pack", folder, "--format", "json").out)
    assert (described["level"], described["recommended_when"]) == ("mandatory", {"zone": "rural"})
    assert said in "".join(_entry(find_pack(str(folder)), ID))
