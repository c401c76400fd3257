"""Running the service: the web server, the workers, and the life of a job."""

from conformite.service.jobs._server import listen, serve, work

__all__ = ["listen", "serve", "work"]
