import re
import shlex

import pytest

from conformite.rulebook import DINEPA, find_pack
from tests.studies import ROOT
from tools.pages import pages

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(language):
    return [
        block
        for page in PAGES
        for block in re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.S)
    ]


@pytest.mark.parametrize("name", pages())
def test_the_generated_pages_are_not_stale(name):
    assert (ROOT / "docs" / name).read_text(encoding="utf-8") == pages()[name], "run: make generate"


def test_every_section_has_rules_or_a_reason_and_every_rule_a_section():
    outline, rules = find_pack(DINEPA).manifest.outline, find_pack(DINEPA).rules.values()
    cited = {section for rule in rules for section in rule.sections}
    assert cited <= {heading.section for heading in outline}
    assert [heading.section for heading in outline if heading.section not in cited and not heading.note] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)[^)]*\)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize(
    "block", [block for block in blocks("sh") if block.startswith("conformite ")], ids=lambda b: b[11:40]
)
def test_the_commands_run(block, cli, tmp_path, monkeypatch, pango):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)
    for line in block.replace("\\\n", " ").splitlines():
        ran = cli(*shlex.split(line, comments=True)[1:])
        assert ran.code in (0, 1, 3), f"{line}: {ran.err}"


def test_the_python_example_runs(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    (code,) = blocks("python")
    exec(code)
    assert capsys.readouterr().out.startswith("N3 3.47")
