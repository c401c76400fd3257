from operator import mul

import pytest

from conformite.rulebook import fact_sheet
from conformite.study import missing, needs
from conformite.worksheet import Cell, added, known, least

LOSSES, HOURS = needs("demand.losses_percent"), needs("demand.service_hours_day")


def test_a_sum_lacks_what_any_term_lacks():
    assert added(Cell(2.0, LOSSES), 3.0, Cell(1.0, LOSSES + HOURS)) == Cell(6.0, LOSSES + HOURS)
    assert added(Cell(2.0, LOSSES), Cell(needs=HOURS)) == Cell(None, LOSSES + HOURS)
    assert least(Cell(2.0), Cell(5.0, HOURS)) == Cell(2.0, HOURS)
    assert least(Cell(2.0), Cell(needs=HOURS)) == Cell(None, HOURS)


def test_a_declared_figure_stays_declared_through_arithmetic():
    assert added(Cell(2.0, declared=True), 1.0).scaled(2) == Cell(6.0, declared=True)


def test_a_value_is_withheld_or_made_provisional_only_if_something_is_lacking():
    assert (known(0.0, unless=()), known(0.0, unless=HOURS)) == (Cell(0.0), Cell(None, HOURS))
    assert (Cell(4.0).lacking(()), Cell(4.0).lacking(HOURS)) == (Cell(4.0), Cell(4.0, HOURS))


def test_a_derived_cell_has_its_working_and_what_its_inputs_lack():
    sheet = fact_sheet("tank", "R1", {"depth_m": Cell(2.5, HOURS)})
    sheet.derive("volume_m3", mul, "{s} × {h}", s=4.0, h="depth_m")
    sheet.derive("diameter_m", mul, "{v} × {k}", v="volume_m3", k=missing("demand.losses_percent"))
    assert (sheet["volume_m3"], sheet["diameter_m"]) == (Cell(10.0, HOURS), Cell(None, HOURS + LOSSES))
    (step,) = sheet.steps()
    assert (step.label.render("en"), step.working.render("fr"), step.unit) == (
        "useful volume",
        "4 × 2,5",
        "m3",
    )
    assert sheet.with_declared("volume_m3", {"depth_m": 3.0}) == 12.0


def test_a_step_that_the_vocabulary_lacks_is_an_error():
    with pytest.raises(KeyError, match="volum_m3"):
        fact_sheet("tank").derive("volum_m3", mul, "{a} × {b}", a=1.0, b=2.0)
