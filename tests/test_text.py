import ast

import pytest

from conformite.text import PLACEHOLDER, Text, measure
from tests.studies import ROOT


@pytest.mark.parametrize(
    ("value", "french", "english"),
    [
        (2372.1418, "2\u00a0372,14", "2,372.14"),
        (0.08891, "0,0889", "0.0889"),
        (10.0, "10", "10"),
        (-0.0, "0", "0"),
        (1200, "1\u00a0200", "1,200"),
    ],
)
def test_numbers_follow_the_language(value, french, english):
    assert (Text.of(value).render("fr"), Text.of(value).render("en")) == (french, english)


def test_units_and_plurals_follow_the_language():
    assert measure(3, "m3/day").render("fr") == "3\u00a0m³/j"
    counted = [Text("{n} {n?règle|règles}", "{n} {n?rule|rules}", n=n) for n in (0, 1, 2)]
    assert [text.render("fr") for text in counted] == ["0 règle", "1 règle", "2 règles"]
    assert [text.render("en") for text in counted] == ["0 rules", "1 rule", "2 rules"]


def test_a_value_is_never_read_as_a_placeholder():
    assert Text("{a}", "{a}", a="{b} {a.__class__}", b="secret").render("en") == "{b} {a.__class__}"


def test_every_message_has_the_same_placeholders_in_both_languages_and_a_value_for_each():
    seen = 0
    for path in (ROOT / "conformite").rglob("*.py"):
        for call in ast.walk(ast.parse(path.read_bytes())):
            if (
                isinstance(call, ast.Call)
                and getattr(call.func, "id", "") == "Text"
                and all(isinstance(a, ast.Constant) for a in call.args)
            ):
                french, english = ({m[1] for m in PLACEHOLDER.finditer(a.value)} for a in call.args)
                given = {keyword.arg for keyword in call.keywords}
                assert french == english and (not given or None in given or french <= given), (
                    f"{path.name}:{call.lineno}"
                )
                seen += 1
    assert seen > 200
