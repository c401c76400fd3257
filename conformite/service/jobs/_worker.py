"""A worker: it takes jobs from the queues, recovers lost ones, and clears what has expired."""

import logging
import threading
from collections.abc import Callable, Sequence

from django.contrib.sessions.models import Session
from django.db import connection
from django.utils import timezone

from conformite.service._queue import next_job, task
from conformite.service.jobs._jobs import STOPPING, recover, run_job
from conformite.service.models import Attempt, Upload

_IDLE_S, _RECOVER_S, _CLEAR_S = 0.3, 2.0, 60.0

_log = logging.getLogger(__name__)


def start_workers(count: int, queues: Sequence[str]) -> list[threading.Thread]:
    """Each thread only waits on a child process, so `count` checks run at once."""
    for queue in queues:
        task(queue)
    steps: list[tuple[Callable[[], object], float]] = [(lambda: work_once(queues), _IDLE_S)] * count
    threads = [
        threading.Thread(target=_repeat, args=step, daemon=True)
        for step in (*steps, (recover, _RECOVER_S), (clear_expired, _CLEAR_S))
    ]
    for thread in threads:
        thread.start()
    return threads


def stop_workers(threads: list[threading.Thread]) -> None:
    """Running jobs are put back, for the next worker."""
    STOPPING.set()
    for thread in threads:
        thread.join(10)


def work_once(queues: Sequence[str]) -> bool:
    """Whether there was a message."""
    for queue in queues:
        if job_id := next_job(queue):
            run_job(job_id)
            return True
    return False


def clear_expired() -> None:
    now = timezone.now()
    for upload in Upload.objects.filter(expires_at__lt=now).exclude(jobs__state="running"):
        upload.delete()
    Attempt.objects.filter(expires_at__lt=now).delete()
    Session.objects.filter(expire_date__lt=now).delete()


def _repeat(step: Callable[[], object], pause_s: float) -> None:
    while not STOPPING.is_set():
        try:
            if not step():
                STOPPING.wait(pause_s)
        except Exception:  # a database that restarts must not end the worker; the lease covers its job
            _log.exception("the worker will try again")
            connection.close()
            STOPPING.wait(_RECOVER_S)
    connection.close()
