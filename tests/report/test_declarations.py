"""What a report says of the designer's word, and of the reviewer's part in it."""

import datetime
import html
import re

from conformite.derogations import Recorded, Review, Rulings
from conformite.pipeline import judge
from conformite.report.pages import render_html
from conformite.rulebook import load_rulebook
from conformite.study import load
from tests.studies import EXAMPLES, example

STATION = "declarations.pumping_equipment."


def page(path, accepted=(), rejected=(), **made):
    decisions = [
        Recorded(
            on="declaration" if subject.startswith(("declarations", "sources", "fire.w")) else "rule",
            subject=subject,
            accepted=subject in accepted,
            reason="Seen.",
            **made,
        )
        for subject in (*accepted, *rejected)
    ]
    review = Review(reviewer="R", decisions=decisions) if decisions else None
    text = render_html(judge(load(path), load_rulebook(), rulings=Rulings(review=review)), "en")
    cover, rest = (
        " ".join(html.unescape(re.sub(r"<[^>]+>", " ", part)).split())
        for part in text.partition("<body>")[2].split("</header>")
    )
    return cover, rest


def test_the_cover_counts_what_passes_on_a_declaration_and_what_the_reviewer_checked():
    # The village has 14 declarations, each with a rule of its own. Its pipes' cover and sizes make two more.
    village = EXAMPLES / "rural-gravity"
    assert "16 rules pass on a declaration. Checked by the reviewer: 0 of 16." in page(village)[0]
    cover, rest = page(village, ["declarations.route", "sources[Captage].spring_works"])
    assert "Checked by the reviewer: 2 of 16. Of the others, 2 rest on declared figures" in cover
    assert rest.count("declaration checked by the reviewer") == 2 and rest.count("not checked") == 12


def test_a_rejected_declaration_is_neither_counted_nor_shown_as_a_plain_yes():
    cover, rest = page(EXAMPLES / "rural-gravity", rejected=["declarations.route"])
    assert "Checked by the reviewer: 0 of 15." in cover and "has rejected 1 point." in cover
    assert "Carte 2, tracé le long des chemins Rejected" in rest


def test_a_rule_is_checked_only_when_all_that_it_takes_on_trust_is():
    parts = [STATION + name for name in example("town")[0]["declarations"]["pumping_equipment"]]
    assert "reviewer: 0 of" in page(EXAMPLES / "town", parts[1:])[0]
    assert "reviewer: 1 of" in page(EXAMPLES / "town", parts)[0]
    # A water point's rule also takes its volume on the designer's word.
    assert "reviewer: 0 of" in page(EXAMPLES / "town", ["fire.water_points[Citerne].access"])[0]


def test_brackets_in_an_id_do_not_hide_that_it_was_checked(desk):
    study, inp = example("rural-gravity")
    study["sources"][0]["id"] = "C[1]"
    assert "reviewer: 1 of" in page(desk.write(inp, **study), ["sources[C[1]].spring_works"])[0]


def test_a_rule_that_passes_by_the_reviewers_judgement_says_so_with_who_and_when(desk):
    study, _ = example("building")
    study["installations"][0]["sections"][7] |= {"material": "pehd", "size_mm": 20, "inner_diameter_mm": 16}
    made = {"reviewer": "The first", "decided_at": datetime.datetime(2026, 3, 2, 9, 5), "carried_from": 1}
    cover, rest = page(desk.write(**study), ["indoor.standard-installation"], **made)
    assert "The reviewer lets 1 case-by-case rule pass." in cover
    assert "settled by the reviewer" in rest and "The first, 2026-03-02 09:05, on revision 1" in rest
