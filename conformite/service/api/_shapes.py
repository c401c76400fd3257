"""What the API answers."""

import datetime
from collections.abc import Iterable
from typing import Literal
from uuid import UUID

from django.urls import reverse
from pydantic import BaseModel, Field

from conformite.derogations import Recorded
from conformite.engine import Verdict
from conformite.service import models, projects, register, reviews
from conformite.text import Lang


class File(BaseModel):
    name: str
    role: str
    size: int
    sha256: str
    url: str


class Project(BaseModel):
    id: UUID
    reference: str
    name: str
    organisation: str


class Check(BaseModel):
    state: Literal["queued", "running", "done", "unusable", "failed"]
    verdict: Verdict | None
    scope: list[str] | None = Field(description="What the verdict covers.")
    message: str | None = Field(description="Why there is no result, or no PDF.")
    files: list[File]


class Report(register.Standing):
    reviewer: str
    url: str


class Submission(BaseModel):
    id: UUID
    project: str
    number: int
    state: Literal["pending", "signing", "accepted", "returned", "replaced", "unusable"]
    version: int = Field(description="Send it with a reviewer's call, to get 409 if the review has changed.")
    submitted_at: datetime.datetime
    submitted_by: str
    note: str
    files: list[File]
    check: Check = Field(description="The latest.")
    proposal: Check | None = Field(description="The latest that was asked for; its files hold the design.")
    decisions: list[Recorded]
    comment: str | None = Field(description="The reviewer's, on accepting or returning it.")
    reports: list[Report] = Field(description="The latest first.")


class Derogation(register.Row):
    submission: UUID
    files: list[File]
    reports: list[str] = Field(description="The numbers of the official reports that relied on it.")


class Statistics(BaseModel):
    expiring: list[register.Row]
    most_waived: dict[str, int]


def _address(file_id: UUID) -> str:
    return reverse("api:file", args=[file_id])


def files(rows: Iterable[models.File]) -> list[File]:
    return [
        File(name=row.name, role=row.role, size=row.size, sha256=row.sha256, url=_address(row.id))
        for row in rows
        if row.role != "output" or not row.name.startswith(("brief.", "figures."))
    ]


def project(row: models.Project) -> Project:
    return Project(id=row.id, reference=row.reference, name=row.name, organisation=row.organisation.name)


def check(job: models.Job, lang: Lang) -> Check:
    return Check.model_validate(
        {
            "state": job.state,
            "verdict": job.verdict,
            "scope": job.scope,
            "message": job.message_in(lang),
            "files": files(job.files.all()),
        }
    )


def submission(row: models.Submission, lang: Lang) -> Submission:
    job, conclusion = projects.latest_check(row.upload), row.conclusions.order_by("created_at").last()
    proposal = row.upload.jobs.filter(kind="proposal").order_by("created_at").last()
    return Submission.model_validate(
        {
            "id": row.id,
            "project": row.project.reference,
            "number": row.number,
            "state": row.state,
            "version": row.version,
            "submitted_at": row.created_at,
            "submitted_by": row.submitted_by.full_name,
            "note": row.note,
            "files": files(row.upload.files.filter(role="input")),
            "check": job and check(job, lang),
            "proposal": proposal and check(proposal, lang),
            "decisions": reviews.recorded(row.decisions.all()),
            "comment": conclusion and conclusion.comment,
            "reports": [
                Report(
                    **dict(register.of_report(r)),
                    reviewer=r.reviewer.full_name,
                    url=_address(r.file_id),
                )
                for r in row.reports.order_by("-created_at")
            ],
        }
    )


def derogation(entry: models.Entry) -> Derogation:
    return Derogation(
        **dict(register.row(entry)),
        submission=entry.submission_id,
        files=files(entry.files.all()),
        reports=[report.number for report in entry.reports.order_by("created_at")],
    )
