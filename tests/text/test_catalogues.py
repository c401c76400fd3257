"""The gettext catalogues, against the messages that the source holds."""

import gettext
import io

import pytest
from babel.messages import Catalog

from conformite.text import PLACEHOLDER
from conformite.text._languages import catalogue_path
from tools import catalogues, messages

SOURCE = messages.template()
SOURCES = catalogues.sources()


def by_key(catalogue):
    return {(message.context, message.id): message for message in catalogue if message.id}


def gaps(catalogue, source):
    wanted, found = by_key(source), by_key(catalogue)
    yield from (("stale", key) for key in found if key not in wanted)
    yield from (
        ("missing", key) for key in wanted if key not in found or not catalogues.is_translated(found[key])
    )


@pytest.mark.parametrize("lang", SOURCES)
def test_no_translation_is_missing_stale_or_faulty(lang):
    catalogue = catalogues.read(SOURCES[lang], lang)
    assert list(gaps(catalogue, SOURCE)) == [], "run: make generate, then translate what it lists"
    assert list(catalogues.faults(catalogue)) == []


def test_each_kind_of_gap_is_found():
    source, catalogue = Catalog(), Catalog()
    for english in ("new", "blank", "reworded", "sound"):
        source.add(english)
    for english, french in {"old": "x", "blank": "", "sound": "x"}.items():
        catalogue.add(english, french)
    catalogue.add("reworded", "x", flags=["fuzzy"])
    found = {english: gap for gap, (_, english) in gaps(catalogue, source)}
    assert found == {"old": "stale", "new": "missing", "blank": "missing", "reworded": "missing"}


SMALL = """msgid ""
msgstr ""
"Plural-Forms: nplurals=2; plural=(n > 1);\\n"
"Content-Type: text/plain; charset=utf-8\\n"

msgid "{v:1} m of {id}"
msgstr "{v:1} m de {id}"

msgid "{n} tank"
msgid_plural "{n} tanks"
msgstr[0] "un réservoir"
msgstr[1] "{n} réservoirs"

msgid "en_GB"
msgstr "fr"
"""


def updated(path, text, *english):
    source = Catalog()
    for message in (*english, ("{n} tank", "{n} tanks"), "en_GB"):
        source.add(message)
    path.write_bytes(text.encode())
    return catalogues.update(path, "fr", source)


@pytest.mark.parametrize(
    ("sound", "slip", "said"),
    [
        ('"{v:1} m de {id}"', "{v:1} m de {id}", "po:7: write the text between"),
        ('de {id}"', "de {id}", "po:7: write the text between"),
        ("m de {id}", 'm de "{id}"', "po:7: write the text between"),
        ("de {id}", "de {nom}", "line 6: .* must hold just these: {id} {v:1}"),
        ("de {id}", "de {id} {Nœud}", "line 6"),
        ("de {id}", "de tuyau", "line 6"),
        ("{v:1} m de", "{v} m de", "line 6"),
        ("(n > 1);", "(n > 1;", "Plural-Forms"),
        ("(n > 1)", "n+2", "Plural-Forms"),
        ('msgstr "fr"', 'msgstr "francais"', "no names of months"),
        ('msgstr "fr"', 'msgstr "ht"', "no names of months"),
    ],
)
def test_a_slip_of_the_translator_is_named_and_nothing_is_written(tmp_path, sound, slip, said):
    path, text = tmp_path / "conformite.po", SMALL.replace(sound, slip)
    with pytest.raises(catalogues.CatalogueError, match=said):
        updated(path, text, "{v:1} m of {id}")
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], text.encode())


@pytest.mark.parametrize(
    "text", [SMALL, "\ufeff" + SMALL.replace("\n", "\r\n")], ids=["plain", "from Windows"]
)
def test_a_sound_catalogue_compiles(tmp_path, text):
    assert updated(tmp_path / "conformite.po", text, "{v:1} m of {id}") == []
    found = gettext.GNUTranslations(io.BytesIO((tmp_path / "conformite.mo").read_bytes()))
    assert [found.ngettext("{n} tank", "{n} tanks", n) for n in (0, 2)] == ["un réservoir", "{n} réservoirs"]


def test_the_translation_of_a_reworded_message_is_kept_until_the_new_one_is_written(tmp_path):
    (left,) = updated(tmp_path / "conformite.po", SMALL, "Quite other words")
    assert left.id == "Quite other words"
    assert '#~ msgstr "{v:1} m de {id}"' in (tmp_path / "conformite.po").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["hat", "pt_BR", "en"])
def test_a_folder_that_the_product_would_not_read_is_refused(tmp_path, monkeypatch, name):
    monkeypatch.setattr(catalogues, "LOCALE", tmp_path)
    (tmp_path / name).mkdir()
    with pytest.raises(catalogues.CatalogueError, match="two letters"):
        catalogues.sources()


@pytest.mark.parametrize("lang", SOURCES)
def test_the_compiled_catalogue_is_that_of_its_source(lang):
    shipped, wanted = (
        gettext.GNUTranslations(io.BytesIO(data))
        for data in (
            catalogue_path(lang).read_bytes(),
            catalogues.compiled(catalogues.read(SOURCES[lang], lang)),
        )
    )
    assert shipped._catalog | {"": ""} == wanted._catalog | {"": ""}, "run: make generate"
    assert shipped.info()["plural-forms"] == wanted.info()["plural-forms"]


def test_a_message_that_is_given_values_has_one_for_each_placeholder():
    """One that is given none is filled in later."""
    given = [use for use in messages.uses() if use.values and None not in use.values]
    lacking = [
        f"{use.path.name}:{use.line}"
        for use in given
        if not {match[1] for match in PLACEHOLDER.finditer(use.english + (use.plural or ""))} <= use.values
    ]
    assert lacking == []


def test_a_message_among_the_values_of_another_is_found_and_a_computed_one_is_refused(tmp_path):
    module = tmp_path / "module.py"
    module.write_text('Text("a {x}", x=some([Text("b", context="c")]))')
    assert [(use.english, use.context) for use in messages._in_python(module)] == [
        ("a {x}", None),
        ("b", "c"),
    ]
    module.write_text('Text(f"pipe {name}")')
    with pytest.raises(ValueError, match=r"module\.py:1: a message must be written out"):
        list(messages._in_python(module))
