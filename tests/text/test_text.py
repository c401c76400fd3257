import pytest

from conformite.text import Text, formula, measure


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
    counted = [Text("{n} point", plural="{n} points", n=n) for n in (0, 1, 2)]
    assert [text.render("fr") for text in counted] == ["0 point", "1 point", "2 points"]
    assert [text.render("en") for text in counted] == ["0 points", "1 point", "2 points"]


def test_a_value_is_never_read_as_a_placeholder():
    assert formula("{a}", a="{b} {a.__class__}", b="secret").render("en") == "{b} {a.__class__}"
