"""The web service and its register: the only part that knows Django, which is an optional extra.

Django must be started before anything that touches a table is imported, so the face holds the settings alone.
Others call `startup.start`, and may then import the packages and the modules that have no underscore.
"""

from conformite.service._config import CONFIG, Config

__all__ = ["CONFIG", "Config"]
