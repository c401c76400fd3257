"""No type checker reads the templates, and a branch of one may be rendered only for a rare study."""

from types import ModuleType

from jinja2 import nodes

from conformite._resources import TEMPLATES
from conformite.report.pages._html import _environment


def test_every_name_that_a_template_takes_from_a_module_exists():
    environment = _environment("fr")
    modules = {name: value for name, value in environment.globals.items() if isinstance(value, ModuleType)}
    taken = {
        (use.node.name, use.attr)
        for path in TEMPLATES.rglob("*.html")
        for use in environment.parse(path.read_text(encoding="utf-8")).find_all(nodes.Getattr)
        if isinstance(use.node, nodes.Name) and use.node.name in modules
    }
    assert {name for name, _ in taken} == set(modules)
    assert {(name, attribute) for name, attribute in taken if not hasattr(modules[name], attribute)} == set()
