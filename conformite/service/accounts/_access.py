"""Who sees what. Pages, the API and file addresses all go through here; what is not yours does not exist."""

from uuid import UUID

from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone

from conformite.service.models import Entry, File, Job, Project, Submission, Upload, User
from conformite.service.refusals import forbidden


def require_role(user: User, *roles: str) -> None:
    if not set(roles) & set(user.roles):
        raise forbidden()


def visible_projects(user: User | None) -> QuerySet[Project]:
    """An administrator manages accounts, and by that role alone sees no study."""
    found = Project.objects.select_related("organisation")
    if user and (user.is_reviewer or user.is_approver):
        return found
    return found.filter(organisation=user.organisation_id) if user and user.organisation_id else found.none()


def visible_submissions(user: User) -> QuerySet[Submission]:
    return Submission.objects.filter(project__in=visible_projects(user)).select_related(
        "project__organisation", "upload", "submitted_by"
    )


def visible_entries(user: User) -> QuerySet[Entry]:
    return Entry.objects.filter(project__in=visible_projects(user))


def visible_uploads(user: User | None) -> QuerySet[Upload]:
    """A self-check is for whoever has its address, until it expires."""
    return Upload.objects.filter(
        Q(project__in=visible_projects(user)) | Q(project=None, expires_at__gt=timezone.now())
    )


def visible_job(user: User | None, job_id: UUID) -> Job:
    return get_object_or_404(Job.objects.filter(upload__in=visible_uploads(user)), id=job_id)


def visible_file(user: User | None, file_id: UUID) -> File:
    seen = Q(upload__in=visible_uploads(user)) | Q(entry__project__in=visible_projects(user))
    return get_object_or_404(File.objects.filter(seen), id=file_id)


def is_party(user: User, project: Project) -> bool:
    return user.organisation_id == project.organisation_id
