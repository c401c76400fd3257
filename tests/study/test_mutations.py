"""Damaged inputs give a result or a clear error. `CONFORMITE_TEST_MUTATIONS` runs more of them."""

import json
import os
import random
import re

import openpyxl
import pytest

import conformite
from tests.studies import EXAMPLES, example

ROUNDS = int(os.environ.get("CONFORMITE_TEST_MUTATIONS", 40))
NAMES = sorted(path.name for path in EXAMPLES.iterdir() if path.is_dir())
ODD = [
    "",
    "0",
    "-1",
    "1e308",
    "1e-300",
    "nan",
    "inf",
    "abc",
    "é",
    "[]",
    "{}",
    "true",
    "1,200",
    "999999999",
    "*",
]
ODD += ["0.000001", "[PIPES]", '"', "12:99", "R1", "null", "2026-13-45", "\0"]


def mutated(text, draw):
    lines = text.split("\n")
    for _ in range(draw.randint(1, 3)):
        at, other = draw.randrange(len(lines)), draw.randrange(len(lines))
        parts = re.split(r"([\s,:{}\[\]]+)", lines[at])
        a, b = (2 * draw.randrange((len(parts) + 1) // 2) for _ in range(2))
        match draw.randrange(8):
            case 0:
                lines[at] = ""
            case 1:
                lines[at] = lines[at][: draw.randint(0, len(lines[at]))]
            case 2:
                lines.insert(other, lines[at])
            case 3:
                parts[a], parts[b] = parts[b], parts[a]
                lines[at] = "".join(parts)
            case _:
                parts[a] = draw.choice(ODD)
                lines[at] = "".join(parts)
    return "\n".join(lines)


def retyped(value, draw):
    """The same tree with one value replaced by one of any type."""
    if isinstance(value, dict) and value and draw.random() < 0.95:
        key = draw.choice(list(value))
        return value | {key: retyped(value[key], draw)}
    if isinstance(value, list) and value and draw.random() < 0.9:
        at = draw.randrange(len(value))
        return [*value[:at], retyped(value[at], draw), *value[at + 1 :]]
    return draw.choice([None, 0, -1, 1e-6, 1e9, 10**400, True, [], [[]], {}, {"a": 1}, "x", 24, 0.5])


def outcome(path):
    try:
        result = conformite.check(path)
    except conformite.InputError as error:
        assert all(problem.file for problem in error.problems) and error.render("fr") and error.render("en")
        return "refused"
    assert json.loads(result.to_json("en"))["verdict"] == result.verdict
    return "judged"


@pytest.mark.parametrize("name", NAMES)
def test_damaged_text_gives_a_result_or_an_error(desk, name):
    draw, (study, inp) = random.Random(name), example(name)
    text = (EXAMPLES / name / "study.yaml").read_text(encoding="utf-8")
    seen = set()
    for rank in range(ROUNDS):
        if inp:
            desk.file("network.inp", mutated(inp, draw) if rank % 3 == 0 else inp)
        if rank % 3 == 2:
            seen.add(outcome(desk.file("s.json", json.dumps(retyped(study, draw), default=str))))
        else:
            seen.add(outcome(desk.file("s.yaml", text if inp and rank % 3 == 0 else mutated(text, draw))))
    assert seen == {"refused", "judged"}


def test_a_damaged_workbook_gives_a_result_or_an_error(desk, cli):
    draw, path = random.Random(4), desk.folder / "s.xlsx"
    cli("init", path, "--from", EXAMPLES / "town")
    book, data = openpyxl.load_workbook(path), path.read_bytes()
    cells = [cell for sheet in book for row in sheet.iter_rows(min_row=4) for cell in row if cell.value]
    seen = set()
    for _ in range(ROUNDS // 4):
        cell = draw.choice(cells)
        before, cell.value = cell.value, draw.choice([*ODD[:-1], None, 7, True, draw.choice(cells).value])
        book.save(path)
        cell.value = before
        at = draw.randrange(len(data))
        seen |= {outcome(path), outcome(desk.file("t.xlsx", data[:at] + draw.randbytes(3) + data[at + 3 :]))}
    assert seen == {"refused", "judged"}
