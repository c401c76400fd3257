"""`conformite serve` and `conformite worker`."""

from collections.abc import Callable
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import click

from conformite._errors import refuse
from conformite.cli import _options as options
from conformite.cli._click import Command, F, option
from conformite.cli._output import home, tell
from conformite.cli._signer import open_key, signing_options
from conformite.service import Config
from conformite.text import Text, formula


def place_options(command: F) -> F:
    data = option(
        "--data",
        type=options.PATH,
        metavar="DIR",
        envvar="CONFORMITE_DATA",
        about=Text("The service’s folder: its keys, and its SQLite database."),
    )
    database = option(
        "--database",
        "database_url",
        metavar="URL",
        envvar="CONFORMITE_DATABASE_URL",
        about=Text("A PostgreSQL database, in place of SQLite."),
    )
    return data(database(command))


def limit_option(name: str, about: Text) -> Callable[[F], F]:
    default = getattr(Config, name)
    return option(
        "--" + name.replace("_", "-"),
        type=click.IntRange(min=1),
        default=default,
        metavar="N",
        envvar=f"CONFORMITE_{name.upper()}",
        about=formula("{about} ({default}).", about=about, default=str(default)),
    )


def _job_options(command: F) -> F:
    for decorate in (
        limit_option("lease_seconds", Text("Silence after which a job is taken over")),
        limit_option("job_memory_mb", Text("Memory of one check")),
        limit_option("job_seconds", Text("Time of one check")),
        option(
            "--workers", type=click.IntRange(0, 64), default=1, metavar="N", about=Text("Checks at once (1).")
        ),
    ):
        command = decorate(command)
    return command


def open_service(data: Path | None, *, create: bool = False, **settings: Any) -> None:
    try:
        from conformite.service.startup import start
    except ModuleNotFoundError as error:
        why = Text(
            'The service is not installed ({m}). In the project’s folder: pip install ".[service]"',
            m=error.name,
        )
        raise refuse(why) from None
    start(Config(data=data or home() / "service", **settings), create=create)


@click.command(
    cls=Command,
    about=Text("Run the review service, on 127.0.0.1.\n\nWithout --signer it makes its own keys."),
)
@option("--port", type=click.IntRange(0, 65535), default=8000, metavar="N", about=Text("Port (8000)."))
@place_options
@option(
    "--public-url",
    metavar="URL",
    envvar="CONFORMITE_PUBLIC_URL",
    about=Text("The service’s address behind its proxy, for QR codes."),
)
@option(
    "--office",
    default="conformite service",
    metavar="NAME",
    about=Text("The name on the keys that it makes."),
)
@option("--self-check/--no-self-check", default=True, about=Text("Self-checks with no account."))
@limit_option("upload_mb", Text("Size of one upload"))
@limit_option("self_checks_per_hour", Text("Self-checks an hour from one address"))
@limit_option("self_check_hours", Text("How long a self-check is kept"))
@_job_options
@signing_options
def serve(
    port: int, public_url: str | None, office: str, workers: int, signer: Path | None, **settings: Any
) -> None:
    address = urlsplit(public_url or "http://127.0.0.1")
    if address.scheme not in ("http", "https") or not address.hostname or address.path.strip("/"):
        raise refuse(Text("Expected https://host, with no path."), "--public-url")
    open_service(create=True, public_url=f"{address.scheme}://{address.netloc}", **settings)
    from conformite.service import CONFIG, jobs
    from conformite.service.models import User
    from conformite.service.office import open_office
    from conformite.service.startup import migrate

    server = jobs.listen(port, behind_proxy=bool(public_url))
    local = f"http://127.0.0.1:{server.effective_port}"
    CONFIG.public_url = CONFIG.public_url if public_url else local
    migrate()
    open_office(open_key(signer) if signer else None, office)
    if not User.objects.exists():
        first = Text(
            "No account yet. Create the administrator: conformite admin user NAME --data {d}",
            d=str(CONFIG.data),
        )
        tell(first)
    jobs.serve(server, workers, lambda: tell(Text("Service ready: {u}", u=local)))


@click.command(cls=Command, about=Text("Add workers to a service."))
@place_options
@_job_options
@option("--paper", type=click.Choice(["letter", "a4"]), default="letter", about=Text("Paper size."))
def worker(workers: int, **settings: Any) -> None:
    open_service(**settings)
    from conformite.service import jobs
    from conformite.service.startup import require_migrated

    require_migrated()
    jobs.work(max(1, workers), lambda: tell(Text("Worker ready.")))
