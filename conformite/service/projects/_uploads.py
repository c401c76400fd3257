"""Taking in a user's files."""

import datetime
import unicodedata
from collections.abc import Iterable

from django.core.files.uploadedfile import UploadedFile
from django.utils import timezone

from conformite._errors import quoted
from conformite.rulebook import shipped_packs
from conformite.service._config import CONFIG
from conformite.service._queue import add_job
from conformite.service.accounts import spend
from conformite.service.audit import exclusive
from conformite.service.models import File, Job, Project, Upload
from conformite.service.refusals import Refused, wrong
from conformite.study import ProjectZone, Section
from conformite.text import Lang, Text

MOST_FILES = 10
_MOST_WAITING_SELF_CHECKS = 100
_LONGEST_NAME = 200


class Options(Section):
    zone: ProjectZone | None = None
    packs: tuple[str, ...] = ()


def too_large() -> Refused:
    return Refused(413, Text("The upload is larger than {n} MB.", n=CONFIG.upload_mb))


def received(given: Iterable[UploadedFile], *, required: bool = True) -> dict[str, bytes]:
    """Django has already cut each name to its last part, and taken out what cannot be printed."""
    files: dict[str, bytes] = {}
    for file in given:
        name = unicodedata.normalize("NFC", file.name or "")[-_LONGEST_NAME:]
        if name in files:
            raise wrong("files", Text("{n} appears twice.", n=quoted(name)))
        files[name] = file.read()
    if sum(map(len, files.values())) > CONFIG.upload_mb * 1e6:
        raise too_large()
    if len(files) > MOST_FILES or (required and not files):
        raise wrong("files", Text("Attach 1 to {n} files, or a zip.", n=MOST_FILES))
    return files


def store(files: dict[str, bytes], options: Options, project: Project | None) -> Upload:
    # Only a shipped pack: any other name would be read as a folder of the server.
    if unknown := set(options.packs) - set(shipped_packs()):
        raise wrong("packs", Text("Unknown pack: {p}.", p=quoted(min(unknown))))
    expiry = None if project else timezone.now() + datetime.timedelta(hours=CONFIG.self_check_hours)
    upload = Upload.objects.create(
        project=project, zone=options.zone, packs=sorted(set(options.packs)), expires_at=expiry
    )
    for name, data in files.items():
        File.objects.keep(name, data, "input", upload=upload)
    return upload


def ration(address: str) -> None:
    """For work that is asked without an account."""
    if Job.objects.filter(state="queued", upload__project=None).count() >= _MOST_WAITING_SELF_CHECKS:
        raise Refused(429, Text("The service is busy. Try again later."))
    spend({f"self-check {address}": CONFIG.self_checks_per_hour}, 60)


def self_check(files: dict[str, bytes], options: Options, address: str, lang: Lang) -> Job:
    with exclusive():
        ration(address)
        return add_job(store(files, options, None), lang)
