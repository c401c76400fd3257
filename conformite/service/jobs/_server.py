"""The web server and the workers, run until the process is told to stop."""

import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

from django.core.wsgi import get_wsgi_application
from waitress.server import create_server
from whitenoise import WhiteNoise

from conformite._errors import refuse
from conformite._resources import TEMPLATES
from conformite.service._config import CONFIG
from conformite.service._queue import CHECKS, SIGNING
from conformite.service.jobs._jobs import STOPPING
from conformite.service.jobs._worker import start_workers, stop_workers
from conformite.text import Text

_THREADS = 8
# Beyond this waitress cuts the request off; below it, an upload that is too large gets our own message.
_CUT_OFF_UPLOADS = 4


def listen(port: int, behind_proxy: bool) -> Any:
    static = TEMPLATES / "web" / "static"
    application = WhiteNoise(get_wsgi_application(), root=static, prefix="static", max_age=3600)
    proxy: dict[str, Any] = {
        "trusted_proxy": "127.0.0.1",
        "trusted_proxy_headers": "x-forwarded-for x-forwarded-proto",
    }
    try:
        return create_server(
            application,
            host="127.0.0.1",
            port=port,
            threads=_THREADS,
            ident="conformite",
            max_request_body_size=CONFIG.upload_mb * _CUT_OFF_UPLOADS * 10**6,
            **(proxy if behind_proxy else {}),
        )
    except OSError as error:
        why = Text("Port {p} is not available ({e}).", p=str(port), e=error.strerror)
        raise refuse(why, "--port") from None


def serve(server: Any, workers: int, ready: Callable[[], None]) -> None:
    # With no worker of its own the server still signs, since no other machine has the key.
    with _working(max(1, workers), (SIGNING, CHECKS) if workers else (SIGNING,)):
        ready()
        server.run()


def work(workers: int, ready: Callable[[], None]) -> None:
    with _working(workers, (CHECKS,)):
        ready()
        while not STOPPING.wait(1):
            pass


@contextmanager
def _working(count: int, queues: tuple[str, ...]) -> Iterator[None]:
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    threads = start_workers(count, queues)
    with suppress(KeyboardInterrupt):
        yield
    stop_workers(threads)
