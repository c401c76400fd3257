"""The service's tables.

Files are rows too, so that one database holds everything and one transaction saves it.
"""

import hashlib
import uuid
from typing import Any, ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.utils import timezone

from conformite.text import DEFAULT_LANG, Lang, Text

_KEEP = models.PROTECT


class Record(models.Model):
    """A row whose id cannot be guessed."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    created_at = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        abstract = True


class Organisation(Record):
    name = models.CharField(max_length=200, unique=True)


class User(AbstractBaseUser):
    """Whoever belongs to an organisation is a contractor."""

    username = models.CharField(max_length=100, unique=True)
    full_name = models.CharField(max_length=100)
    organisation = models.ForeignKey(Organisation, _KEEP, null=True)
    is_reviewer = models.BooleanField(default=False)
    is_approver = models.BooleanField(default=False)
    is_administrator = models.BooleanField(default=False)
    is_active = models.BooleanField(default=True)

    USERNAME_FIELD = "username"
    objects = BaseUserManager()

    @property
    def roles(self) -> list[str]:
        held = {
            "contractor": self.organisation_id is not None,
            "reviewer": self.is_reviewer,
            "approver": self.is_approver,
            "administrator": self.is_administrator,
        }
        return [role for role, has in held.items() if has]


class Token(Record):
    user = models.ForeignKey(User, _KEEP, related_name="tokens")
    name = models.CharField(max_length=100)
    sha256 = models.CharField(max_length=64, unique=True)
    revoked_at = models.DateTimeField(null=True)


class Project(Record):
    organisation = models.ForeignKey(Organisation, _KEEP)
    reference = models.CharField(max_length=100, unique=True)
    name = models.CharField(max_length=500)


class Upload(Record):
    """The files of one revision; or, with no project, of a self-check, which expires."""

    project = models.ForeignKey(Project, _KEEP, null=True)
    zone = models.CharField(max_length=10, null=True)
    packs = models.JSONField(default=list)
    expires_at = models.DateTimeField(null=True, db_index=True)


class Submission(Record):
    """A numbered revision. `state` is pending, signing, accepted, returned, replaced or unusable.

    `version` goes up with all that a reviewer must have seen before acting. `carried` says that the decisions
    on earlier revisions have been looked through.
    """

    project = models.ForeignKey(Project, _KEEP, related_name="submissions")
    number = models.PositiveIntegerField()
    upload = models.OneToOneField(Upload, _KEEP)
    note = models.TextField(default="")
    submitted_by = models.ForeignKey(User, _KEEP, related_name="+")
    state = models.CharField(max_length=10, default="pending", db_index=True)
    version = models.PositiveIntegerField(default=0)
    carried = models.BooleanField(default=False)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["project", "number"], name="one_revision_a_number")]


class Job(Record):
    """`state` is queued, running, done, unusable or failed. Whoever holds `claim` may finish it."""

    upload = models.ForeignKey(Upload, models.CASCADE, related_name="jobs")
    kind = models.CharField(max_length=10, default="check")
    lang = models.CharField(max_length=2)
    order = models.JSONField(default=dict)
    state = models.CharField(max_length=10, default="queued", db_index=True)
    stage = models.CharField(max_length=10, default="")
    attempts = models.PositiveIntegerField(default=0)
    claim = models.UUIDField(null=True)
    due_at = models.DateTimeField(null=True)  # the end of its lease; if queued, when to announce it again
    finished_at = models.DateTimeField(null=True)
    verdict = models.CharField(max_length=30, null=True)
    scope = models.JSONField(null=True)  # of its verdict
    message = models.JSONField(null=True)  # by language

    @property
    def waiting(self) -> bool:
        return self.state in ("queued", "running")

    def output(self, name: str, lang: Lang) -> "File | None":
        """`name` has `{}` for the language. One that was added since the job ran gives way to the default."""
        found = {file.name: file for file in self.files.all()}
        return found.get(name.format(lang)) or found.get(name.format(DEFAULT_LANG))

    def message_in(self, lang: Lang) -> str | None:
        return Text.worded(self.message).render(lang) if self.message else None


class Decision(Record):
    """`origin` is the earlier revision that it was made on. `version` is its revision's, as it was saved."""

    submission = models.ForeignKey(Submission, _KEEP, related_name="decisions")
    on = models.CharField(max_length=11)
    subject = models.CharField(max_length=300)
    accepted = models.BooleanField()
    reason = models.TextField()
    reviewer = models.ForeignKey(User, _KEEP, related_name="+")
    decided_at = models.DateTimeField(default=timezone.now)
    origin = models.ForeignKey(Submission, _KEEP, null=True, related_name="+")
    version = models.PositiveIntegerField(default=0)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["submission", "subject"], name="one_decision_a_subject")
        ]


class Entry(Record):
    """A derogation in the register. `state` is requested, granted, refused or revoked."""

    project = models.ForeignKey(Project, _KEEP, related_name="entries")
    submission = models.ForeignKey(Submission, _KEEP, related_name="entries")
    rule = models.CharField(max_length=100, db_index=True)
    state = models.CharField(max_length=10, default="requested", db_index=True)
    request = models.JSONField()
    requested_by = models.ForeignKey(User, _KEEP, related_name="+")
    decided_by = models.ForeignKey(User, _KEEP, null=True, related_name="+")
    decided_at = models.DateTimeField(null=True)
    granted = models.JSONField(null=True)
    number = models.CharField(max_length=30, null=True, unique=True)
    last_day = models.DateField(null=True, db_index=True)
    certificate = models.TextField(
        default=""
    )  # of the key that signed it, which the office may since have changed
    revoked_by = models.ForeignKey(User, _KEEP, null=True, related_name="+")
    revoked_at = models.DateTimeField(null=True)
    ground = models.TextField(default="")  # of the refusal or the revocation


class _Files(models.Manager["File"]):
    def get_queryset(self) -> models.QuerySet["File"]:
        return super().get_queryset().defer("data").order_by("name")

    def keep(self, name: str, data: bytes, role: str, **owners: Any) -> "File":
        digest = hashlib.sha256(data).hexdigest()
        return self.create(name=name, data=data, size=len(data), sha256=digest, role=role, **owners)


class File(Record):
    """`role` is input or output, for an upload; attachment or decision, for an entry of the register."""

    upload = models.ForeignKey(Upload, models.CASCADE, related_name="files", null=True)
    job = models.ForeignKey(Job, models.CASCADE, related_name="files", null=True)
    entry = models.ForeignKey(Entry, _KEEP, related_name="files", null=True)
    role = models.CharField(max_length=10)
    name = models.CharField(max_length=200)
    size = models.PositiveBigIntegerField()
    sha256 = models.CharField(max_length=64, db_index=True)
    data = models.BinaryField()

    objects: ClassVar[_Files] = _Files()


class Report(Record):
    """An official report. `outcome` is accepted or returned; `states_outcome` is whether its PDF says so."""

    number = models.CharField(max_length=30, unique=True)
    submission = models.ForeignKey(Submission, _KEEP, related_name="reports")
    file = models.OneToOneField(File, _KEEP)
    reviewer = models.ForeignKey(User, _KEEP, related_name="+")
    outcome = models.CharField(max_length=10)
    conclusion = models.OneToOneField("Conclusion", _KEEP, null=True)
    states_outcome = models.BooleanField(default=False)
    relies_on = models.ManyToManyField(Entry, related_name="reports")


class Conclusion(Record):
    """A reviewer's last word on a revision. One whose files are unusable is returned with no report."""

    submission = models.ForeignKey(Submission, _KEEP, related_name="conclusions")
    reviewer = models.ForeignKey(User, _KEEP, related_name="+")
    outcome = models.CharField(max_length=10)
    comment = models.TextField()
    version = models.PositiveIntegerField(default=0)


class Event(models.Model):
    """A line of the audit trail. `content` is the very text that was hashed."""

    number = models.PositiveBigIntegerField(primary_key=True)
    content = models.TextField()
    sha256 = models.CharField(max_length=64)


class Trail(models.Model):
    """One row: the end of the audit trail, and the lock that every change takes."""

    length = models.PositiveBigIntegerField(default=0)
    head = models.CharField(max_length=64, default="")


class Attempt(models.Model):
    """A use of something that is rationed."""

    key = models.CharField(max_length=64, db_index=True)
    expires_at = models.DateTimeField(db_index=True)
