"""A whole service as one zip, which restores on SQLite or PostgreSQL, in this release or a later one."""

import json
import os
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from django.core.management.color import no_style
from django.db import DatabaseError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.recorder import MigrationRecorder

from conformite._errors import InputError, refuse
from conformite._version import __version__
from conformite.keys import write_private
from conformite.service._config import CONFIG
from conformite.service.startup import APP, LATER_VERSION, migrate
from conformite.text import Text

FORMAT = 1
_KEYS = ("authority.p12", "signer.p12")
_MANIFEST = "backup.json"


@contextmanager
def snapshot() -> Iterator[None]:
    """One consistent view, which does not hold up the running service."""
    with connection.cursor() as cursor:
        cursor.execute("BEGIN" if connection.vendor == "sqlite" else "BEGIN ISOLATION LEVEL REPEATABLE READ")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def _models(migration: str) -> list[Any]:
    """The tables as they were at that migration."""
    apps = MigrationExecutor(connection).loader.project_state((APP, migration)).apps
    return list(apps.get_app_config(APP).get_models(include_auto_created=True))


def write_backup(path: Path) -> None:
    """It holds the office's keys, so only its owner can read it."""
    migration = max(name for app, name in MigrationRecorder(connection).applied_migrations() if app == APP)
    handle, partial = tempfile.mkstemp(dir=path.parent)
    try:
        with (
            os.fdopen(handle, "wb") as file,
            zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive,
            snapshot(),
        ):
            counts = {model._meta.db_table: _dump(model, archive) for model in _models(migration)}
            for name in (name for name in _KEYS if (CONFIG.keys / name).exists()):
                archive.writestr(f"keys/{name}", (CONFIG.keys / name).read_bytes())
            manifest = {"format": FORMAT, "version": __version__, "migration": migration, "rows": counts}
            archive.writestr(_MANIFEST, json.dumps(manifest, indent=1))
        Path(partial).replace(path)
    finally:
        Path(partial).unlink(missing_ok=True)


def _dump(model: Any, archive: zipfile.ZipFile) -> int:
    count = 0
    with archive.open(f"{model._meta.db_table}.jsonl", "w", force_zip64=True) as member:
        for row in model._base_manager.order_by("pk").iterator(chunk_size=10):
            values = {
                field.attname: None if field.value_from_object(row) is None else field.value_to_string(row)
                for field in model._meta.concrete_fields
            }
            member.write(json.dumps(values).encode() + b"\n")
            count += 1
    return count


def restore_backup(path: Path) -> None:
    """Into an empty place only. The rows go into the tables of their own release, which are then migrated."""
    if _in_use() or any((CONFIG.keys / name).exists() for name in _KEYS):
        raise refuse(Text("A backup is restored only into an empty folder and database."), str(CONFIG.data))
    try:
        with zipfile.ZipFile(path) as archive:
            _load(archive, path)
            for name in (name for name in _KEYS if f"keys/{name}" in archive.namelist()):
                write_private(CONFIG.keys / name, archive.read(f"keys/{name}"))
    except InputError:
        raise
    except (OSError, zipfile.BadZipFile, KeyError, ValueError, DatabaseError) as error:
        raise refuse(Text("The backup cannot be read ({e}).", e=str(error)), str(path)) from None
    migrate()


def _in_use() -> bool:
    return any(table.startswith(f"{APP}_") for table in connection.introspection.table_names())


def _load(archive: zipfile.ZipFile, path: Path) -> None:
    manifest, executor = json.loads(archive.read(_MANIFEST)), MigrationExecutor(connection)
    if manifest["format"] != FORMAT or (APP, manifest["migration"]) not in executor.loader.graph.nodes:
        raise refuse(LATER_VERSION, str(path))
    if damaged := archive.testzip():
        raise zipfile.BadZipFile(damaged)
    executor.migrate([(APP, manifest["migration"])])
    models = _models(manifest["migration"])
    with transaction.atomic(), connection.cursor() as cursor:
        for model in models:
            fields, table = (
                {field.attname: field for field in model._meta.concrete_fields},
                model._meta.db_table,
            )
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(table)}")  # what a migration put there
            with archive.open(f"{table}.jsonl") as member:
                for line in member:
                    values = {key: fields[key].to_python(value) for key, value in json.loads(line).items()}
                    model._base_manager.bulk_create([model(**values)])
            if model._base_manager.count() != manifest["rows"][table]:
                raise ValueError(table)
        for statement in connection.ops.sequence_reset_sql(no_style(), models):
            cursor.execute(statement)
