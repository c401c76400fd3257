"""Starting Django on the operator's data, and bringing the database up to date."""

import os
import secrets

import django
from django.core.management import call_command
from django.db import DatabaseError, connection
from django.db.migrations.executor import MigrationExecutor

from conformite._errors import refuse
from conformite.keys import write_private
from conformite.service._config import CONFIG, Config
from conformite.text import Text

APP = "service"
_NO_SERVICE = Text("No service here. Run: conformite serve")


def start(config: Config, *, create: bool) -> None:
    """Without `create`, a place that holds no service is an error, and is left as it is."""
    url = config.database_url
    if url and not url.startswith(("postgres://", "postgresql://")):
        raise refuse(Text("Expected postgresql://…"), "--database")
    if not (create or url or config.sqlite_file.exists()):
        raise refuse(_NO_SERVICE, str(config.data))
    vars(CONFIG).update(vars(config), data=config.data.resolve())
    if not CONFIG.secret_file.exists():
        write_private(CONFIG.secret_file, secrets.token_urlsafe(50).encode())
    if not url and not CONFIG.sqlite_file.exists():
        CONFIG.sqlite_file.touch(mode=0o600)
    os.environ["DJANGO_SETTINGS_MODULE"] = "conformite.service._settings"
    django.setup()
    try:
        connection.ensure_connection()
    except DatabaseError as error:
        why = Text("The database cannot be opened ({e}).", e=str(error).strip())
        raise refuse(why) from None


def migrate() -> None:
    _executor()
    call_command("migrate", verbosity=0, interactive=False)


def require_migrated() -> None:
    executor = _executor()
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        raise refuse(Text("The database is not up to date. First run: conformite serve"))


def require_known() -> None:
    """The database may be of an earlier release, as it is for a backup before an upgrade."""
    if not any(app == APP for app, _ in _executor().loader.applied_migrations):
        raise refuse(_NO_SERVICE, str(CONFIG.data))


def _executor() -> MigrationExecutor:
    executor = MigrationExecutor(connection)
    if any(
        key[0] == APP and key not in executor.loader.graph.nodes for key in executor.loader.applied_migrations
    ):
        raise refuse(LATER_VERSION)
    return executor


LATER_VERSION = Text("These data come from a later version of conformite.")
