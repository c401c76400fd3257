"""A price list from CSV, from YAML or JSON, or from the prices of a study or its workbook."""

import csv
import io
from dataclasses import replace

from conformite._errors import refuse
from conformite._text import Text
from conformite.documents._bytes import check_size, decode
from conformite.documents._tree import MAX_DOCUMENT_BYTES, Document, Location
from conformite.documents._validation import validate
from conformite.study._fields import label
from conformite.study._prices import Price, PriceList
from conformite.study._spelling import fold
from conformite.study._submission import read_document


def read_prices(data: bytes, place: str) -> tuple[Price, ...]:
    document = _table(data, place) if place.lower().endswith(".csv") else read_document(data, place)
    if isinstance(document.data, dict) and "project" in document.data:
        document = replace(
            document, data={k: v for k, v in document.data.items() if k in PriceList.model_fields}
        )
    return validate(PriceList, document).prices


def _table(data: bytes, place: str) -> Document:
    """Its first row names the columns, by key or by label."""
    check_size(len(data), place, MAX_DOCUMENT_BYTES)
    text = decode(data, place)
    delimiter = max(";\t,", key=text.lstrip().partition("\n")[0].count)
    keys = {fold(label(Price, key).render(lang)): key for key in Price.model_fields for lang in ("fr", "en")}
    reader, header = csv.reader(io.StringIO(text), delimiter=delimiter), list[str]()
    rows: list[dict[str, str]] = []
    lines: dict[Location, int] = {}
    try:
        for cells in ([cell.strip() for cell in row] for row in reader if "".join(row).strip()):
            if not header:
                header = [
                    keys.get(fold(name := cell.partition("(")[0].strip()), name.lower()) for cell in cells
                ]
                if len(named := list(filter(None, header))) != len(set(named)):
                    raise csv.Error
            elif any(cells[len(header) :]):
                raise csv.Error
            else:
                lines["prices", len(rows)] = reader.line_num
                rows.append({key: cell for key, cell in zip(header, cells, strict=False) if cell})
    except csv.Error:
        why = Text(
            "Chaque cellule doit être sous une colonne, nommée une seule fois en première ligne.",
            "Each cell must stand under a column that the first row names once.",
        )
        raise refuse(why, place, reader.line_num) from None
    return Document(place, {"prices": rows}, lines)
