"""The cells of an xlsx, xls or ods file, as their author sees them.

A cell shown as 30 % holds 0.3, and one shown as 007 holds 7, so each reader needs the number formats.
"""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any
from xml.etree.ElementTree import Element

from conformite._errors import InputError, refuse
from conformite.documents import check_size
from conformite.study._bundle import open_zip
from conformite.text import Text

MAX_WORKBOOK_BYTES = 20_000_000
MAX_UNPACKED_BYTES = 100_000_000
MAX_ROWS, MAX_COLUMNS, MAX_CELLS = 50_000, 200, 500_000

Grid = dict[int, dict[int, object]]  # by row, then by column, from 0; no entry for a blank cell
Cell = tuple[str, int, int, object]
Wanted = Callable[[str], bool]

_ODS = {name: f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text")}
_ODS_VALUE_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


@dataclass(frozen=True)
class Broken:
    """A cell with an error, or with a formula that was never calculated."""

    message: Text


_ERROR = Broken(Text("The cell holds a formula error."))
_UNCALCULATED = Broken(
    Text("This formula has no value. Open the workbook in a spreadsheet program and save it.")
)


def read_grids(data: bytes, name: str, wanted: Wanted) -> dict[str, Grid]:
    """Every sheet by its name, with the cells of those that are `wanted`."""
    check_size(len(data), name, MAX_WORKBOOK_BYTES)
    grids: dict[str, Grid] = {}
    count = 0
    try:
        for sheet, row, column, value in _cells(data, name, wanted):
            grid = grids.setdefault(sheet, {})
            if value is None or (isinstance(value, str) and not value.strip()):
                continue
            count += 1
            if row >= MAX_ROWS or column >= MAX_COLUMNS or count > MAX_CELLS:
                raise refuse(_too_large(sheet), name)
            grid.setdefault(row, {})[column] = value
    except InputError:
        raise
    except Exception:  # the three libraries raise almost anything on a damaged file
        raise refuse(_UNREADABLE, name) from None
    return grids


def _cells(data: bytes, name: str, wanted: Wanted) -> Iterator[Cell]:
    """Each sheet is announced by a blank cell."""
    if not data.startswith(b"PK"):
        return _xls(data, wanted)
    archive = open_zip(data, name, MAX_UNPACKED_BYTES)
    return _ods(archive, wanted) if "content.xml" in archive.namelist() else _xlsx(data, name, wanted)


def _shown(value: float, number_format: str) -> object:
    codes = re.sub(r'"[^"]*"|\\.|\[[^]]*]', "", number_format)
    if "%" in codes:
        return f"{value * 100:.12g} %"
    if re.fullmatch("00+", codes) and value == int(value) >= 0:
        return str(int(value)).zfill(len(codes))
    return value


def _xlsx(data: bytes, name: str, wanted: Wanted) -> Iterator[Cell]:
    import openpyxl

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about features that only matter to a writer
        books = [
            openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only, keep_links=False)
            for only in (True, False)
        ]
        for values, formulas in zip(*(book.worksheets for book in books), strict=True):
            yield values.title, 0, 0, None
            if wanted(values.title):
                yield from _xlsx_sheet(values, formulas, name)


def _xlsx_sheet(values: Any, formulas: Any, name: str) -> Iterator[Cell]:
    # The size that a file states is often wrong, and rows beyond it would be lost.
    values.reset_dimensions(), formulas.reset_dimensions()
    seen = 0
    for row, cells in enumerate(zip(values.iter_rows(), formulas.iter_rows(), strict=True)):
        if (seen := seen + 1 + len(cells[0])) > 10 * MAX_CELLS:
            raise refuse(_too_large(values.title), name)
        for column, (cell, formula) in enumerate(zip(*cells, strict=True)):
            value = cell.value
            if cell.data_type == "e":
                value = _ERROR
            elif value is None and formula.data_type == "f" and cell.data_type == "n":
                value = _UNCALCULATED
            elif isinstance(value, int | float) and not isinstance(value, bool):
                value = _shown(value, cell.number_format or "")
            if value is not None:
                yield values.title, row, column, value


def _xls(data: bytes, wanted: Wanted) -> Iterator[Cell]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
    )
    for title in book.sheet_names():
        yield title, 0, 0, None
        for row, cells in enumerate(book.sheet_by_name(title).get_rows() if wanted(title) else ()):
            for column, cell in enumerate(cells):
                value = cell.value
                if cell.ctype == xlrd.XL_CELL_NUMBER:
                    value = _shown(
                        value, book.format_map[book.xf_list[cell.xf_index].format_key].format_str or ""
                    )
                elif cell.ctype == xlrd.XL_CELL_DATE:
                    value = xlrd.xldate_as_datetime(value, book.datemode)
                elif cell.ctype in (xlrd.XL_CELL_BOOLEAN, xlrd.XL_CELL_ERROR):
                    value = _ERROR if cell.ctype == xlrd.XL_CELL_ERROR else bool(value)
                yield title, row, column, value


def _ods(archive: zipfile.ZipFile, wanted: Wanted) -> Iterator[Cell]:
    from defusedxml.ElementTree import iterparse

    table, title, row = _ODS["table"], "", 0
    for event, element in iterparse(archive.open("content.xml"), ("start", "end"), forbid_dtd=True):
        if event == "start" and element.tag == f"{table}table":
            title, row = element.get(f"{table}name", ""), 0
            yield title, 0, 0, None
        elif event == "end" and element.tag == f"{table}table-row":
            repeats = max(1, int(element.get(f"{table}number-rows-repeated", 1)))
            filled = list(_ods_row(element)) if wanted(title) else []
            for offset in range(repeats if filled else 0):
                yield from ((title, row + offset, column, value) for column, value in filled)
            row += repeats
            element.clear()


def _ods_row(row: Element) -> Iterator[tuple[int, object]]:
    column = 0
    for cell in row:
        repeats = max(1, int(cell.get(f"{_ODS['table']}number-columns-repeated", 1)))
        if (value := _ods_value(cell)) is not None:
            yield from ((column + offset, value) for offset in range(min(repeats, MAX_COLUMNS + 1)))
        column += repeats


def _ods_value(cell: Element) -> object:
    office, text = _ODS["office"], _ODS["text"]
    for space in (*cell.iter(f"{text}s"), *cell.iter(f"{text}tab"), *cell.iter(f"{text}line-break")):
        space.text = " "
    shown = "\n".join("".join(paragraph.itertext()) for paragraph in cell.findall(f"{text}p")).strip()
    kind = cell.get(f"{office}value-type")
    if cell.get(_ODS_VALUE_TYPE) == "error":
        return _ERROR
    if kind in ("float", "currency", "percentage"):
        value = float(cell.attrib[f"{office}value"])
        if re.fullmatch(r"0\d+", shown) and int(shown) == value:
            return shown
        return _shown(value, "%" if kind == "percentage" else "")
    if kind == "date":
        return datetime.date.fromisoformat(cell.attrib[f"{office}date-value"][:10])
    if kind == "boolean":
        return cell.get(f"{office}boolean-value") == "true"
    if kind is None and cell.get(f"{_ODS['table']}formula") and cell.find(f"{text}p") is None:
        return _UNCALCULATED
    return shown or None


def _too_large(sheet: str) -> Text:
    return Text(
        'The sheet "{s}" exceeds {r} rows or {c} columns, or the workbook {n} cells.',
        s=sheet,
        r=MAX_ROWS,
        c=MAX_COLUMNS,
        n=MAX_CELLS,
    )


_UNREADABLE = Text("This workbook is damaged, has a password, or is not an .xlsx, an .ods or an .xls.")
