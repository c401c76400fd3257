"""The user's own EPANET file with some diameters changed, and all else where it was."""

import re
from collections.abc import Mapping

from conformite.documents._bytes import decode
from conformite.study.epanet._lines import HYDRAULIC, OTHER_SECTIONS, Lines
from conformite.study.epanet._options import read_options

_FIELD = re.compile(r'"[^"]*"|[^ \t\f\v]+')
_DECIMAL_COMMA = re.compile(r"(?<!\S)([-+]?\d*),(\d*(?:[eE][-+]?\d+)?)(?!\S)")
_HEADING = re.compile(r"\s*\[([^\]]*)\]")
_PIPE_DIAMETER, _TANK_DIAMETER = 4, 5
_ORDER = {
    "TITLE": 0,
    "JUNCTIONS": 1,
    "RESERVOIRS": 1,
    "TANKS": 1,
    "PIPES": 2,
    "PUMPS": 2,
    "VALVES": 2,
    "END": 4,
}
_ANYWHERE = ("TITLE", "OPTIONS", "TIMES", "PATTERNS", "CURVES")


def edited_model(data: bytes, bores_mm: Mapping[str, float], tank_diameters_m: Mapping[str, float]) -> bytes:
    """In the file's own units. What we read and EPANET would not, such as decimal commas, is put right."""
    parsed, lines = Lines(data, ""), decode(data, "").split("\n")
    options = read_options(parsed)
    for section, column, values, unit in (
        ("PIPES", _PIPE_DIAMETER, bores_mm, options.diameter_mm),
        ("TANKS", _TANK_DIAMETER, tank_diameters_m, options.length_m),
    ):
        for row in (row for row in parsed.rows(section) if row.tokens[0] in values):
            line = lines[row.line - 1]
            start, end = list(_FIELD.finditer(line.partition(";")[0]))[column].span()
            value, rest = f"{values[row.tokens[0]] / unit:.8g}", line[end:]
            spaces = len(rest) - len(rest.lstrip(" "))
            padded = (value + " ").ljust(end - start + spaces) if spaces else value
            lines[row.line - 1] = line[:start] + padded + rest[spaces:]
    text = ("\r\n" if b"\r" in data else "\n").join(_for_epanet(lines))
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        if (windows := text.encode("cp1252", "replace")).decode("cp1252") == text:
            return windows
    return text.encode()


def _for_epanet(lines: list[str]) -> list[str]:
    blocks: list[tuple[str, list[str]]] = [("TITLE", [])]
    for line in lines:
        (content, mark, comment), section = line.partition(";"), blocks[-1][0]
        if (heading := _HEADING.match(content)) and section != "END":
            section = "".join(heading[1].split()).upper()
            content = f"[{section}]{content[heading.end() :]}" if " " in heading[1] else content
            blocks.append((section, []))
        elif section in HYDRAULIC or section == "ENERGY":
            content = _DECIMAL_COMMA.sub(r"\1.\2", content)
        known = section in HYDRAULIC or section in OTHER_SECTIONS or section == "END"
        blocks[-1][1].append(content + mark + comment if known or not line else ";" + line)
    # EPANET knows a node or a link only below the line that defines it.
    ranks = [_ORDER.get(section, 3) for section, _ in blocks if section not in _ANYWHERE]
    if ranks != sorted(ranks):
        blocks.sort(key=lambda block: _ORDER.get(block[0], 3))
    return [line for _, block in blocks for line in block]
