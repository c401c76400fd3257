"""The new columns of the rows that exist. PostgreSQL wants this apart from the change of the tables."""

import datetime
import json
from typing import Any

from django.db import migrations
from django.utils import timezone


def link_reports(apps: Any, _editor: Any) -> None:
    """A report was saved just after its conclusion."""
    for report in apps.get_model("service", "Report").objects.all():
        conclusions = report.submission.conclusions.filter(
            outcome=report.outcome, created_at__lte=report.created_at, report=None
        )
        report.conclusion = conclusions.order_by("created_at").last()
        report.save(update_fields=["conclusion"])


def date_decisions(apps: Any, _editor: Any) -> None:
    """A decision that replaced another kept the other's date; the trail has its own."""
    dates = {}
    events = apps.get_model("service", "Event").objects.filter(content__contains="review.decided")
    for event in events.order_by("number"):
        line = json.loads(event.content)
        if line["action"] == "review.decided":
            key = line["subject"], line["details"]["decision"]["subject"]
            dates[key] = datetime.datetime.fromisoformat(line["at"])
    for decision in apps.get_model("service", "Decision").objects.all():
        decision.decided_at = dates.get((str(decision.submission_id), decision.subject), decision.created_at)
        decision.save(update_fields=["decided_at"])


def note_scopes(apps: Any, _editor: Any) -> None:
    results = apps.get_model("service", "File").objects.filter(role="output", name="brief.fr.json")
    for job, data in results.values_list("job", "data").iterator(chunk_size=10):
        apps.get_model("service", "Job").objects.filter(id=job).update(scope=json.loads(bytes(data))["scope"])


def check_again(apps: Any, _editor: Any) -> None:
    """The waiting revisions that lost earlier decisions, or that replaced another and have no result."""
    submissions, jobs = (
        apps.get_model("service", "Submission").objects,
        apps.get_model("service", "Job").objects,
    )
    for waiting in submissions.filter(state="pending"):
        earlier = submissions.filter(project=waiting.project_id, number__lt=waiting.number)
        checks = jobs.filter(upload=waiting.upload_id, kind="check")
        displaces = earlier.filter(state="replaced").exists() and not checks.filter(state="done").exists()
        if displaces or earlier.filter(decisions__isnull=False).exists():
            jobs.create(
                upload_id=waiting.upload_id, lang=checks.latest("created_at").lang, due_at=timezone.now()
            )


class Migration(migrations.Migration):
    dependencies = [("service", "0003_standing")]
    operations = [
        migrations.RunPython(step) for step in (link_reports, date_decisions, note_scopes, check_again)
    ]
