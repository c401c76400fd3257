"""Reading and decoding a user's file."""

import codecs
import re
import unicodedata
from pathlib import Path

from conformite._errors import refuse
from conformite.text import Text

MAX_FILE_BYTES = 100_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise refuse(Text("This is not a file."), str(path))
        check_size(path.stat().st_size, str(path))
        return path.read_bytes()
    except FileNotFoundError:
        raise refuse(Text("File not found."), str(path)) from None
    except OSError as error:
        why = Text("Cannot be read ({why}).", why=error.strerror)
        raise refuse(why, str(path)) from None


def check_size(size: int, name: str, limit: int = MAX_FILE_BYTES) -> None:
    if size > limit:
        raise refuse(Text("The file is larger than {limit} MB.", limit=limit / 1e6), name)


def decode(data: bytes, name: str) -> str:
    """UTF-8, UTF-16 or Windows-1252 as text with `\\n` line ends and composed accents."""
    try:
        text = data.decode(_encoding(data), "conformite-windows")
    except UnicodeDecodeError:
        text = "\0-"
    text = text.rstrip("\0\x1a \t\r\n")
    if "\0" in text:
        raise refuse(Text("This is not a readable text file. Save it as UTF-8."), name)
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n")) + "\n"


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:200]
    for encoding, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if head.count(0) * 0.9 < high_bytes.count(0) > len(high_bytes) / 2:
            return encoding
    # One stray byte does not make a UTF-8 file Windows-1252, nor one chance sequence the reverse.
    wide = "" if data.isascii() else re.sub(r"[\0-\x7f]+", "", data.decode("utf-8", "replace"))
    return "cp1252" if 2 * wide.count("\ufffd") > len(wide) else "utf-8"


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError) or error.encoding != "utf-8":
        raise error
    return error.object[error.start : error.end].decode("cp1252"), error.end


codecs.register_error("conformite-windows", _as_windows)
