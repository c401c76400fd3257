"""What pyproject.toml declares. `.ci/lowest` tries the bounds themselves, which needs a registry."""

import ast
import sys
import tomllib
from importlib.metadata import packages_distributions

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.studies import ROOT


def by_name(lines):
    return {canonicalize_name(r.name): r.specifier for r in map(Requirement, lines)}


PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
CORE = by_name(PROJECT["dependencies"])
RUNTIME = CORE | by_name(PROJECT["optional-dependencies"]["service"])


def lower_bound(name):
    return next((clause.version for clause in RUNTIME[name] if clause.operator in (">=", "==")), None)


def imported_modules(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.level == 0:
            yield node.module.partition(".")[0]


def test_every_dependency_has_a_lower_bound():
    assert [name for name in RUNTIME if lower_bound(name) is None] == []


def test_every_dependency_is_pinned_within_its_bounds():
    lines = (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines()
    pairs = (line.split("==") for line in lines if line and not line.startswith("#"))
    pins = {canonicalize_name(name): version for name, version in pairs}
    assert [name for name in RUNTIME if name not in pins or pins[name] not in RUNTIME[name]] == []


def test_every_imported_package_is_declared_and_only_the_service_needs_its_extra():
    providers = packages_distributions()
    undeclared = {}
    for path in (ROOT / "conformite").rglob("*.py"):
        declared = RUNTIME if path.is_relative_to(ROOT / "conformite" / "service") else CORE
        for module in set(imported_modules(path)) - sys.stdlib_module_names - {"conformite"}:
            if not any(canonicalize_name(name) in declared for name in providers.get(module, [])):
                undeclared[module] = path.relative_to(ROOT).as_posix()
    assert undeclared == {}


@pytest.mark.parametrize(
    ("name", "versions", "fault"),
    [
        ("huey", ["3.0.0", "3.0.1", "3.0.2", "3.0.3"], "no PostgresHuey"),
        ("django", ["5.2"], "values_list drops a repeated field, which breaks the register page"),
        ("django-ninja", ["1.4.0", "1.5.3"], "no Status"),
        ("cryptography", ["43.0.0", "47.0.0"], "pyHanko 0.38 refuses it"),
        ("pydantic", ["2.11.0", "2.12.0", "2.13.5"], "it crashes on the schema of a deferred model"),
        ("psycopg", ["3.2.0"], "its binary extra asks for a version that was never published"),
    ],
)
def test_the_bounds_exclude_the_versions_that_do_not_work(name, versions, fault):
    assert list(RUNTIME[name].filter(versions)) == [], fault
