"""Loading packs, and the DINEPA pack's own examples."""

import shutil

import pytest
import yaml

import conformite
from conformite.engine import example_problems
from conformite.engine._examples import example_status
from conformite.rulebook import DINEPA, find_pack, load_vocabulary
from tests.studies import EXAMPLES, ROOT, values

PHRASE = {"fr": "Texte", "en": "Text"}
RULE = {
    "id": "owner.pipe-length",
    "title": PHRASE,
    "sections": ["4"],
    "level": "mandatory",
    "scope": ["system"],
    "applies_to": "pipe",
    "when": {"role": "main"},
    "parameters": {"longest_m": {"value": 335}},
    "require": [{"fact": "length_m", "at_most": "longest_m"}],
    "requirement": PHRASE,
    "remedy": PHRASE,
    "examples": {"given": {"role": "main"}, "pass": [{"length_m": 335}], "fail": [{"length_m": 336}]},
}


def write_pack(desk, rule=RULE):
    manifest = {
        "format": 1,
        "name": "owner",
        "edition": "A",
        "title": PHRASE,
        "citation": PHRASE,
        "topics": {"pipes": PHRASE},
    }
    desk.file("owner/pipes/rule.yaml", rule if isinstance(rule, str) else yaml.safe_dump(rule))
    return desk.file("owner/pack.yaml", yaml.safe_dump(manifest)).parent


@pytest.mark.parametrize("rule", find_pack(DINEPA).rules.values(), ids=lambda rule: rule.id)
def test_a_rule_gives_the_status_of_each_of_its_examples(rule):
    cases = rule.examples.cases()
    assert [example_status(rule, case, find_pack(DINEPA), load_vocabulary()) for *_, case in cases] == [
        status for status, *_ in cases
    ]


def test_every_rule_has_a_passing_and_a_failing_example():
    assert example_problems(find_pack(DINEPA), load_vocabulary()) == []


@pytest.mark.parametrize("rule", find_pack(DINEPA).rules.values(), ids=lambda rule: rule.id)
def test_no_rule_passes_on_nothing(rule):
    assert example_status(rule, {}, find_pack(DINEPA), load_vocabulary()) == "missing_data"


def test_a_new_threshold_rule_needs_no_python_and_leaves_the_verdict_alone(desk, cli):
    folder = write_pack(desk)
    assert cli("rules", "validate", folder).code == 0
    result = conformite.check(EXAMPLES / "rural-gravity", packs=[str(folder)])
    assert (result.verdict, values(result, "owner.pipe-length", "fail")) == ("compliant", {"D3": 340})


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"levle": "x"}, 'levle: Unknown key. Did you mean "level"?'),
        ({"applies_to": "pipes"}, 'applies_to: Unknown name: "pipes". Did you mean "pipe"?'),
        ({"when": {"role": "mains"}}, 'when.role: Unknown name: "mains"'),
        ({"when": {"length_m": True}}, "is of type number"),
        ({"require": [{"fact": "lenght_m", "at_most": 1}]}, 'Did you mean "length_m"?'),
        ({"require": [{"fact": "length_m"}]}, 'Give either "is" or limits'),
        ({"require": [{"fact": "length_m", "at_most": "open('x')"}]}, "is not allowed arithmetic"),
        ({"require": [{"fact": "length_m", "at_most": "length_m.real"}]}, "is not allowed arithmetic"),
        ({"require": [{"fact": "length_m", "at_most": "shortest_m"}]}, 'Unknown name: "shortest_m"'),
        ({"remedy": {"fr": "{limite}", "en": "x"}}, 'remedy: Unknown name: "limite"'),
        ({"uses": {"x": "no.rule"}}, 'Unknown name: "no.rule"'),
        (
            {"examples": RULE["examples"] | {"fail": [{"length_m": 335}]}},
            'examples.fail[0]: This example gives "pass"',
        ),
        ({"examples": RULE["examples"] | {"fail": []}}, 'An example of "fail" is missing'),
    ],
)
def test_a_faulty_rule_is_refused_with_its_place(desk, cli, change, message):
    ran = cli("rules", "validate", write_pack(desk, RULE | change), "--lang", "en")
    assert ran.code == 2
    assert "rule.yaml, line" in ran.err and message in ran.err


def test_duplicates_and_stray_files_are_refused(desk, cli):
    def error():
        return cli("rules", "validate", desk.folder / "owner", "--lang", "en").err

    write_pack(desk, yaml.safe_dump(RULE) + "level: informative\n")
    assert 'The key "level" appears twice' in error()
    write_pack(desk)
    desk.file("owner/pipes/again.yaml", yaml.safe_dump(RULE))
    assert "already exists" in error()
    desk.file("owner/elsewhere/rule.yaml", yaml.safe_dump(RULE))
    assert "elsewhere" in error()


def test_a_pack_cannot_take_the_id_of_a_dinepa_rule(desk):
    folder = write_pack(desk, RULE | {"id": "pressure.minimum"})
    assert "already exists in the pack dinepa-4.2.3" in desk.refusal(EXAMPLES / "town", packs=[str(folder)])


def test_the_hash_follows_the_content_and_not_the_line_ends(tmp_path):
    folder = shutil.copytree(ROOT / "rules" / DINEPA, tmp_path / "copy")
    file = folder / "layout" / "layout.cover.yaml"
    file.write_bytes(file.read_bytes().replace(b"\n", b"\r\n"))
    assert find_pack(str(folder)).sha256 == find_pack(DINEPA).sha256
    file.write_bytes(file.read_bytes().replace(b"value: 0.8", b"value: 0.7"))
    assert find_pack(str(folder)).sha256 != find_pack(DINEPA).sha256
