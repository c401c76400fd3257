"""Check drinking-water designs against DINEPA fascicule 4.2.3.

The names in `__all__` are the whole public Python interface. Every other module is private.
"""

from conformite._check import check
from conformite._errors import InputError
from conformite._result import Result
from conformite._version import __version__

__all__ = ["InputError", "Result", "__version__", "check"]
