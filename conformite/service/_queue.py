"""Announcing jobs to workers through Huey.

The database holds their state, so a message may be lost or repeated.
"""

import datetime
import logging
from functools import cache
from typing import Any

from django.db import transaction
from django.db.models.functions import Now
from huey import PostgresHuey, SqliteHuey

from conformite.service._config import CONFIG
from conformite.service.models import Job, Upload

# Official reports have a queue of their own, read only where the office's key is.
CHECKS, SIGNING = "checks", "signing"
_REMINDER_LEASES = 4

_log = logging.getLogger(__name__)


def _job(job_id: str) -> None:
    """It only gives a message its name, which queues on disk hold: a worker takes the id by `next_job`."""


@cache
def task(queue: str) -> Any:
    if CONFIG.database_url:
        huey = PostgresHuey(queue, results=False, dsn=CONFIG.database_url, blocking=False)
    else:
        huey = SqliteHuey(queue, results=False, filename=str(CONFIG.data / "queue.sqlite3"), timeout=60)
    return huey.task(name="job")(_job)


def next_job(queue: str) -> str | None:
    """The id in the next message, which is taken off the queue."""
    message = task(queue).huey.dequeue()
    return str(message.args[0]) if message else None


def after_leases(count: int) -> Any:
    """By the database's clock, which all machines share."""
    return Now() + datetime.timedelta(seconds=count * CONFIG.lease_seconds)


def add_job(upload: Upload, lang: str, kind: str = "check", **order: Any) -> Job:
    """Call it inside a transaction. If the announcement is lost, a worker makes it again."""
    job = Job.objects.create(upload=upload, lang=lang, kind=kind, order=order, due_at=after_leases(1))
    transaction.on_commit(lambda: announce(job))
    return job


def announce(job: Job) -> None:
    """A broken queue must not fail a request whose upload is already saved."""
    try:
        task(SIGNING if job.kind == "official" else CHECKS)(
            str(job.id), priority=int(job.upload.project_id is not None and job.kind != "proposal")
        )
        Job.objects.filter(id=job.id, state="queued").update(due_at=after_leases(_REMINDER_LEASES))
    except Exception:
        _log.exception("a job could not be announced, and will be again")
