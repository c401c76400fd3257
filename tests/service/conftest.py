import sqlite3
from contextlib import ExitStack, closing

import pytest
from django.db import connection

from conformite.service import CONFIG, Config
from tests.service.databases import new_database, on_server
from tests.service.processes import Site
from tests.service.world import World


def _copy(source, target):
    """Between the database in use (no suffix) and its saved copy."""
    from conformite.service._queue import CHECKS, SIGNING, task

    for queue in (CHECKS, SIGNING):
        task(queue).huey.storage.flush_queue()
        task(queue).huey.storage.close()
    connection.close()
    name = connection.settings_dict["NAME"]
    if CONFIG.database_url:
        on_server(
            f"DROP DATABASE IF EXISTS {name}{target} WITH (FORCE)",
            f"CREATE DATABASE {name}{target} TEMPLATE {name}{source}",
        )
    else:
        # A plain copy would leave the log of a connection that another thread still holds.
        with (
            closing(sqlite3.connect(name + source)) as origin,
            closing(sqlite3.connect(name + target)) as copy,
        ):
            origin.backup(copy)


@pytest.fixture(scope="session")
def _built(tmp_path_factory, pango):
    from conformite.service.startup import migrate, start

    with new_database() as url:
        start(Config(data=tmp_path_factory.mktemp("service"), database_url=url), create=True)
        migrate()
        from conformite.service.office import open_office

        open_office(None, "Test office")
        world = World().build()
        _copy("", "_saved")
        yield world
        connection.close()


@pytest.fixture
def world(_built):
    _copy("_saved", "")
    return _built


@pytest.fixture
def quickly(world, monkeypatch):
    """Jobs run in this process, unless they are given no time, and print only official reports."""
    from conformite.service.jobs import _jobs
    from conformite.service.work import _checks

    limited, report = _jobs.run_limited, _checks._report

    def run(function, order, beat):
        return function(order, lambda _: None) if CONFIG.job_seconds else limited(function, order, beat)

    monkeypatch.setattr(_jobs, "run_limited", run)
    monkeypatch.setattr(_checks, "_report", lambda *given: report(*given) if given[-1].official else b"")


@pytest.fixture
def new_site(tmp_path_factory, pango):
    with ExitStack() as stack:

        def make():
            site = Site(tmp_path_factory.mktemp("site"), stack.enter_context(new_database()))
            stack.callback(site.stop)
            return site

        yield make
