"""A third language, and reworded French, in a copy of the product whose Python is untouched."""

import json

import pytest

from tests.studies import EXAMPLES
from tests.translator import LEFT_OUT

STUDY = EXAMPLES / "rural-gravity"


def test_the_translator_is_told_how_much_is_left(translated):
    count, entry = translated.generated.splitlines()
    assert count.endswith("conformite.po: 1 to translate") and entry.strip() == repr(LEFT_OUT)


def test_the_commands_offer_it_and_speak_it(translated):
    shown = translated.run("check", "--help", "--lang", "zz")
    assert "USAGE: conformite check" in shown and "|zz]" in shown
    assert "ALL THE MANDATORY RULES THAT APPLY" in translated.run("check", STUDY, "--lang", "zz")


def test_a_report_has_its_words_numbers_and_dates_and_french_for_the_rest(translated):
    page = translated.run("check", STUDY, "--lang", "zz", "--format", "html", "--date", "2026-03-02")
    assert '<html lang="zz">' in page and "DATE OF THE CHECK" in page and "2 de marzo de 2026" in page
    assert "1·" in page and "1'" in page.replace("&#39;", "'")
    assert "Périmètre du verdict" in page and "Pression minimale" in page


def test_a_report_signed_in_it_verifies_where_that_language_is_not_installed(
    translated, cli, tmp_path, pango
):
    translated.run("check", EXAMPLES / "building", "--lang", "zz", "--pdf", tmp_path / "report.pdf")
    found = json.loads(cli("verify", tmp_path / "report.pdf", "--format", "json").out)
    assert (found["intact"], found["report"]["lang"], found["whole_file"]) == (True, "zz", True)


@pytest.mark.parametrize("lang", ["zz", "fr"])
def test_a_workbook_written_in_new_words_reads_back(translated, tmp_path, lang):
    translated.run("init", tmp_path / "study.xlsx", "--from", STUDY / "study.yaml", "--lang", lang)
    assert json.loads(translated.run("check", tmp_path, "--format", "json"))["verdict"] == "compliant"


def test_a_workbook_filled_in_before_the_french_was_reworded_still_opens(translated, cli, tmp_path):
    assert cli("init", tmp_path / "study.xlsx", "--from", STUDY / "study.yaml").code == 0
    before = json.loads(cli("check", tmp_path, "--format", "json", "--lang", "en").out)
    assert json.loads(translated.run("check", tmp_path, "--format", "json", "--lang", "en")) == before
