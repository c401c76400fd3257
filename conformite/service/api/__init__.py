"""The JSON API: the same work as the pages, through the same packages."""

from conformite.service.api._routes import urls

__all__ = ["urls"]
