"""Where the data is. Rules, schemas and templates are inside the wheel, or beside a checkout's package."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
SCHEMAS = _ROOT / "schemas"
TEMPLATES = _ROOT / "templates"
LOCALE = _PACKAGE / "locale"
