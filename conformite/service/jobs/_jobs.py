"""The life of a job: claimed under a lease, run in a child, then finished once or put back."""

import json
import logging
import threading
import time
import uuid
from typing import Any

from django.db.models import F, QuerySet
from django.db.models.functions import Now
from django.utils import timezone

from conformite._clock import today
from conformite._errors import InputError, Problem
from conformite.derogations import Recorded
from conformite.design import SuggestOptions
from conformite.service import office, reviews, work
from conformite.service._config import CONFIG
from conformite.service._queue import after_leases, announce
from conformite.service._sandbox import Abandoned, Broken, Killed, run_limited
from conformite.service.audit import exclusive
from conformite.service.models import Decision, Entry, File, Job, Submission, Upload
from conformite.service.projects import latest_check, rearrange
from conformite.text import Text, in_each_language, languages

MOST_ATTEMPTS = 3
_SEARCH_S = 60
STOPPING = threading.Event()
_LOST = Text(
    "The calculation was interrupted {n} times. Run it again, or tell the operator.", n=MOST_ATTEMPTS
)

_log = logging.getLogger(__name__)


def run_job(job_id: str) -> None:
    claim = uuid.uuid4()
    taken = {"state": "running", "claim": claim, "attempts": F("attempts") + 1, "due_at": after_leases(1)}
    if not Job.objects.filter(id=job_id, state="queued").update(**taken):
        return
    mine = Job.objects.filter(id=job_id, claim=claim)
    job = mine.get()
    try:
        order = None if job.kind == "proposal" else _order(job)
        if order:
            files = run_limited(work.check, order, _Heartbeat(mine))
        else:
            files = run_limited(work.proposal, _proposal_order(job), _Heartbeat(mine))
    except Abandoned:
        _put_back(mine, attempts=F("attempts") - 1)
    except InputError as error:
        with exclusive():
            if isinstance(error, Killed) and job.attempts < MOST_ATTEMPTS:
                _put_back(mine)
            elif mine.exists():
                _fail(job, Broken(Problem(_LOST)) if isinstance(error, Killed) else error)
    else:
        with exclusive():
            if mine.exists():
                _finish(job, order, files)


class _Heartbeat:
    """Renews the lease. A worker that has lost it stops, since another has the job."""

    def __init__(self, mine: QuerySet[Job]) -> None:
        self._mine, self._stage, self._next = mine, "", 0.0

    def __call__(self, stage: str) -> bool:
        if stage != self._stage or time.monotonic() > self._next:
            self._stage, self._next = stage, time.monotonic() + CONFIG.lease_seconds / 5
            if not self._mine.update(stage=stage, due_at=after_leases(1)):
                return False
        return not STOPPING.is_set()


def _decided(job: Job) -> QuerySet[Entry]:
    return Entry.objects.filter(project__upload=job.upload, state__in=("granted", "revoked")).order_by(
        "number"
    )


def _order(job: Job) -> work.Order:
    upload, entries = job.upload, list(_decided(job))
    official = reviews.official(job) if job.kind == "official" else None
    return work.Order(
        files=_inputs(upload),
        zone=upload.zone,
        packs=tuple(upload.packs),
        pdf=office.pdf_order(job.lang, official=bool(official)),
        date=today(),
        reference=upload.project.reference if upload.project else None,
        derogations={str(entry.number): bytes(entry.files.get(role="decision").data) for entry in entries},
        roots="".join(sorted({entry.certificate for entry in entries})).encode(),
        revoked=tuple(str(entry.number) for entry in entries if entry.state == "revoked"),
        decisions=reviews.recorded(Decision.objects.filter(submission__upload=upload)),
        precedents=tuple(
            work.Precedent(old.number, _inputs(old.upload), old.upload.zone, decisions)
            for old, decisions in _precedents(upload).items()
        ),
        last_words=reviews.last_words(upload.submission) if upload.project else (),
        official=official,
        earlier=_earlier(upload),
    )


def _precedents(upload: Upload) -> dict[Submission, tuple[Recorded, ...]]:
    submission = Submission.objects.filter(upload=upload).first()
    return reviews.precedents(submission) if submission else {}


def _inputs(upload: Upload) -> dict[str, bytes]:
    return {file.name: bytes(file.data) for file in upload.files.filter(role="input")}


def _earlier(upload: Upload) -> work.Earlier | None:
    """The last revision before this one whose files could be used."""
    if upload.project is None:
        return None
    before = upload.project.submissions.filter(number__lt=upload.submission.number)
    for submission in before.order_by("-number"):
        done, last = latest_check(submission.upload, state="done"), latest_check(submission.upload)
        if done or (last and last.waiting):
            files = {lang: done.output("result.{}.json", lang) for lang in languages()} if done else {}
            results = {lang: bytes(file.data) for lang, file in files.items() if file}
            return work.Earlier(
                submission.number, _inputs(submission.upload), submission.upload.zone, results
            )
    return None


def _proposal_order(job: Job) -> work.ProposalOrder:
    limit_s = min(_SEARCH_S, CONFIG.job_seconds / 4)
    options = SuggestOptions(job.lang, limit_s, replace_existing=job.order["replace_existing"])
    return work.ProposalOrder(_inputs(job.upload), job.upload.zone, options)


def _is_outdated(job: Job, order: work.Order) -> bool:
    """Whether the register, or a decision that might carry over, changed while the check ran."""
    register = {entry.number: entry.state == "revoked" for entry in _decided(job)}
    if register != {number: number in order.revoked for number in order.derogations}:
        return True
    return list(_precedents(job.upload).values()) != [old.decisions for old in order.precedents]


def _finish(job: Job, order: work.Order | None, files: dict[str, bytes]) -> None:
    if order and _is_outdated(job, order):
        return _put_back(Job.objects.filter(id=job.id), attempts=F("attempts") - 1)
    outcome = json.loads(files.pop(work.OUTCOME))
    kept = {
        name: File.objects.keep(name, data, "output", upload=job.upload, job=job)
        for name, data in files.items()
    }
    _close(job, "done", verdict=outcome["verdict"], scope=outcome.get("scope"), message=outcome["message"])
    if order and job.upload.project:
        reviews.carry(job.upload.submission, outcome["carried"])
    if job.kind == "official":
        reviews.settle(job, kept.get(work.REPORT), outcome["used"])
    if job.upload.project:
        rearrange(job.upload.project)
    return None


def _fail(job: Job, error: InputError) -> None:
    state = "failed" if isinstance(error, Broken) else "unusable"
    _close(job, state, message=in_each_language(error.render))
    if job.kind == "official":
        reviews.settle(job, None, [])
    if job.upload.project:
        rearrange(job.upload.project)


def _close(job: Job, state: str, **fields: Any) -> None:
    Job.objects.filter(id=job.id).update(
        state=state, claim=None, due_at=None, finished_at=timezone.now(), **fields
    )
    job.refresh_from_db()
    _log.info(
        "job %s… %s", str(job.id)[:8], job.verdict or state
    )  # a whole id would be a self-check's address


def _put_back(jobs: QuerySet[Job], **fields: Any) -> None:
    jobs.update(state="queued", stage="", claim=None, due_at=Now(), **fields)


def recover() -> None:
    """Put back the jobs whose worker is gone, and announce those whose message may be lost."""
    lapsed = Job.objects.filter(state="running", due_at__lt=Now())
    if lapsed.exists():
        with exclusive():
            for job in lapsed.filter(attempts__gte=MOST_ATTEMPTS):
                _fail(job, Broken(Problem(_LOST)))
            _put_back(lapsed)
    for job in (
        Job.objects.filter(state="queued", due_at__lte=Now()).select_related("upload").order_by("created_at")
    ):
        announce(job)
