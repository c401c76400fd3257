"""Projects and their revisions."""

import unicodedata
from functools import lru_cache
from uuid import UUID

from django.db.models import F, Max

from conformite.derogations import Prose
from conformite.result import Result
from conformite.service import accounts
from conformite.service._queue import add_job
from conformite.service.audit import exclusive, record
from conformite.service.models import Job, Project, Submission, Upload, User
from conformite.service.projects._succession import rearrange
from conformite.service.projects._uploads import Options, ration, store
from conformite.service.refusals import conflict, forbidden
from conformite.study import Id, Section, ShortText
from conformite.text import DEFAULT_LANG, Lang, Text

NO_RESULT = Text("This revision has no result.")
SIGNING = Text("An official report is being signed.")


class NewProject(Section):
    reference: Id
    name: ShortText


class NewRevision(Options):
    note: Prose | None = None


def create_project(user: User, new: NewProject) -> Project:
    """A reference is unique across organisations, since a signed derogation names nothing else."""
    if user.organisation is None:
        raise forbidden()
    with exclusive():
        if _folded(new.reference) in map(_folded, Project.objects.values_list("reference", flat=True)):
            raise conflict(Text("This reference is not available."))
        project = Project.objects.create(organisation=user.organisation, **new.model_dump())
        record(user, "project.created", project.reference, organisation=user.organisation.name, name=new.name)
    return project


def _folded(reference: str) -> str:
    """Not left to the database: SQLite folds only ASCII."""
    return unicodedata.normalize("NFKC", reference).casefold()


def submit(user: User, project: Project, files: dict[str, bytes], new: NewRevision, lang: Lang) -> Submission:
    """The files, the revision and its job are saved together, before anything is acknowledged."""
    if not accounts.is_party(user, project):
        raise forbidden()
    with exclusive():
        number = (project.submissions.aggregate(last=Max("number"))["last"] or 0) + 1
        upload = store(files, new, project)
        submission = project.submissions.create(
            number=number, upload=upload, note=new.note or "", submitted_by=user
        )
        add_job(upload, lang)
        rearrange(project)
        record(
            user,
            "submission.created",
            submission.id,
            upload.files.all(),
            project=project.reference,
            revision=number,
        )
    return submission


def check_again(upload: Upload, lang: str) -> Job:
    """A check that still waits will see everything that is decided by the time that it starts."""
    with exclusive():
        return upload.jobs.filter(kind="check", state="queued").first() or add_job(upload, lang)


def ask_proposal(upload: Upload, replace_existing: bool, address: str, lang: Lang) -> Job:
    """The same question gets the same job, since it would get the same answer."""
    with exclusive():
        if latest_check(upload, state="done") is None:
            raise conflict(NO_RESULT)
        asked = upload.jobs.filter(kind="proposal", lang=lang).exclude(state="failed")
        if job := next((job for job in asked if job.order["replace_existing"] == replace_existing), None):
            return job
        if upload.project_id is None:
            ration(address)
        return add_job(upload, lang, "proposal", replace_existing=replace_existing)


def register_changed(project: Project, lang: str) -> None:
    project.submissions.update(version=F("version") + 1)
    for submission in project.submissions.filter(state="pending"):
        check_again(submission.upload, lang)


def latest_check(upload: Upload, **conditions: object) -> Job | None:
    return upload.jobs.filter(kind__in=("check", "official"), **conditions).order_by("created_at").last()


def latest_result(submission: Submission, lang: Lang = DEFAULT_LANG) -> Result:
    if (job := latest_check(submission.upload, state="done")) is None:
        raise conflict(NO_RESULT)
    return brief(job.id, lang)


@lru_cache(maxsize=8)
def brief(job_id: UUID, lang: Lang) -> Result:
    """A finished job's result without its hydraulics, with its sentences in one language."""
    if (file := Job.objects.get(id=job_id).output("brief.{}.json", lang)) is None:
        raise conflict(NO_RESULT)
    return Result.model_validate_json(bytes(file.data))
