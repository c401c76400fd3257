"""Each package says what it is for and what others may use, and the linter holds them to it."""

import ast
import re
import shutil
import subprocess
import sys

import pytest

import conformite
from tests.studies import ROOT

SOURCE = ROOT / "conformite"
FACES = [path for path in sorted(SOURCE.glob("*/**/__init__.py")) if path.parent.name != "migrations"]
WORDS = {path: set(re.findall(r"\w+", path.read_text(encoding="utf-8"))) for path in SOURCE.rglob("*.py")}


@pytest.mark.parametrize("face", FACES, ids=lambda face: face.parent.relative_to(SOURCE).as_posix())
def test_a_face_has_its_docstring_and_names_just_what_others_use(face):
    tree = ast.parse(face.read_bytes())
    offered = ast.literal_eval(tree.body[-1].value)
    imported = [name.name for node in tree.body if isinstance(node, ast.ImportFrom) for name in node.names]
    outside = set().union(*(words for path, words in WORDS.items() if not path.is_relative_to(face.parent)))
    assert ast.get_docstring(tree)
    assert sorted(offered) == sorted(imported)
    assert set(offered) - outside == set()


def test_the_public_names_are_those_that_were_released():
    assert conformite.__all__ == ["InputError", "Result", "__version__", "check"]
    assert issubclass(conformite.InputError, ValueError)
    assert isinstance(conformite.check(ROOT / "examples" / "building"), conformite.Result)


def test_the_linter_refuses_an_import_behind_a_face_and_a_circle(tmp_path):
    for name in ("conformite", "tools"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "pyproject.toml", tmp_path)
    additions = {
        "facts/_pipes.py": "from conformite.study._model import Study",
        "service/web/_pages.py": "from conformite.service.projects import _uploads",
        "service/_queue.py": "def later():\n    from conformite.service import jobs",
    }
    for name, line in additions.items():
        with (tmp_path / "conformite" / name).open("a", encoding="utf-8") as module:
            module.write(line + "\n")
    command = [
        sys.executable,
        "-c",
        "from importlinter.cli import lint_imports; exit(lint_imports(no_cache=True))",
    ]
    ran = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", errors="replace")
    said = " ".join(ran.stdout.split())
    assert ran.returncode == 1
    assert "conformite.facts._pipes imports conformite.study._model" in said
    assert "conformite.service.web._pages imports conformite.service.projects._uploads" in said
    assert "No circle of imports, at any depth BROKEN" in said
