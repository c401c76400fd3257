"""SQLite, or the PostgreSQL server that `CONFORMITE_TEST_DATABASE_URL` names."""

import os
import uuid
from contextlib import contextmanager
from urllib.parse import urlsplit

import psycopg

SERVER = os.environ.get("CONFORMITE_TEST_DATABASE_URL")


def on_server(*statements):
    with psycopg.connect(SERVER, autocommit=True) as server:
        for statement in statements:
            server.execute(statement)


@contextmanager
def new_database():
    """The URL of an empty database; None for SQLite."""
    if not SERVER:
        yield None
        return
    name = f"test_{uuid.uuid4().hex}"
    on_server(f"CREATE DATABASE {name}")
    yield urlsplit(SERVER)._replace(path=f"/{name}").geturl()
    on_server(f"DROP DATABASE {name} WITH (FORCE)", f"DROP DATABASE IF EXISTS {name}_saved")
