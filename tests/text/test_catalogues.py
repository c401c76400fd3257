"""The gettext catalogues, against the messages that the source holds."""

import gettext
import io

import pytest
from babel.messages import Catalog

from conformite.text import PLACEHOLDER
from conformite.text._languages import catalogue_path
from tools import catalogues

SOURCE = catalogues.template()
LANGUAGES = list(catalogues.sources())


def by_key(catalogue):
    return {(message.context, message.id): message for message in catalogue if message.id}


def placeholders(strings):
    return {match[0] for form in catalogues.forms(strings) for match in PLACEHOLDER.finditer(form)}


def faults(catalogue, source):
    wanted, found = by_key(source), by_key(catalogue)
    yield from (("stale", key) for key in found if key not in wanted)
    for key in wanted:
        if key not in found or not catalogues.is_translated(found[key]):
            yield "missing", key
        elif placeholders(found[key].string) != placeholders(found[key].id):
            yield "placeholders", key


@pytest.mark.parametrize("lang", LANGUAGES)
def test_no_translation_is_missing_stale_or_without_its_placeholders(lang):
    assert list(faults(catalogues.read(lang), SOURCE)) == [], "run: make generate, then translate"


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_compiled_catalogue_is_that_of_its_source(lang):
    shipped, wanted = (
        gettext.GNUTranslations(io.BytesIO(data))
        for data in (catalogue_path(lang).read_bytes(), catalogues.compiled(catalogues.read(lang)))
    )
    assert shipped._catalog | {"": ""} == wanted._catalog | {"": ""}, "run: make generate"
    assert shipped.info()["plural-forms"] == wanted.info()["plural-forms"]


def test_each_kind_of_fault_in_a_catalogue_is_found():
    source, catalogue = Catalog(), Catalog()
    for english in ("new", "blank", "reworded", "{a} m", "{a:1} s", "sound {a}"):
        source.add(english)
    for english, french in {
        "old": "x",
        "blank": "",
        "{a} m": "{b} m",
        "{a:1} s": "{a} s",
        "sound {a}": "{a}",
    }.items():
        catalogue.add(english, french)
    catalogue.add("reworded", "x", flags=["fuzzy"])
    assert {english: fault for fault, (_, english) in faults(catalogue, source)} == {
        "old": "stale",
        "new": "missing",
        "blank": "missing",
        "reworded": "missing",
        "{a} m": "placeholders",
        "{a:1} s": "placeholders",
    }


def test_a_message_that_is_given_values_has_one_for_each_placeholder():
    """One that is given none is filled in later."""
    given = [use for use in catalogues.uses() if use.values and None not in use.values]
    lacking = [
        f"{use.path.name}:{use.line}"
        for use in given
        if not {match[1] for match in PLACEHOLDER.finditer(use.english + (use.plural or ""))} <= use.values
    ]
    assert lacking == []


def test_a_message_among_the_values_of_another_is_found_and_a_computed_one_is_refused(tmp_path):
    module = tmp_path / "module.py"
    module.write_text('Text("a {x}", x=some([Text("b", context="c")]))')
    assert [(use.english, use.context) for use in catalogues._in_python(module)] == [
        ("a {x}", None),
        ("b", "c"),
    ]
    module.write_text('Text(f"pipe {name}")')
    with pytest.raises(ValueError, match=r"module\.py:1: a message must be written out"):
        list(catalogues._in_python(module))
