"""Check drinking-water designs against DINEPA fascicule 4.2.3.

The names in `__all__` are the whole public Python interface. Every other module is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from conformite._version import __version__

if TYPE_CHECKING:
    from conformite._api import check
    from conformite._errors import InputError
    from conformite.result import Result

__all__ = ["InputError", "Result", "__version__", "check"]

# Imported on first use, so that the command's supervisor starts without numpy and pydantic.
_MODULES = {"check": "_api", "InputError": "_errors", "Result": "result"}


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module 'conformite' has no attribute {name!r}")
    return getattr(import_module(f"conformite.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
