"""What it takes to tell a stale page, to carry a decision over, and to say whether a report stands."""

import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("service", "0002_trail"),
    ]

    operations = [
        migrations.AddField(
            model_name="conclusion",
            name="version",
            field=models.PositiveIntegerField(default=0),
        ),
        migrations.AddField(
            model_name="decision",
            name="decided_at",
            field=models.DateTimeField(default=django.utils.timezone.now),
        ),
        migrations.AddField(
            model_name="decision",
            name="origin",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="service.submission",
            ),
        ),
        migrations.AddField(
            model_name="decision",
            name="version",
            field=models.PositiveIntegerField(default=0),
        ),
        migrations.AddField(
            model_name="job",
            name="scope",
            field=models.JSONField(null=True),
        ),
        migrations.AddField(
            model_name="report",
            name="conclusion",
            field=models.OneToOneField(
                null=True, on_delete=django.db.models.deletion.PROTECT, to="service.conclusion"
            ),
        ),
        migrations.AddField(
            model_name="report",
            name="states_outcome",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="submission",
            name="carried",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="submission",
            name="version",
            field=models.PositiveIntegerField(default=0),
        ),
    ]
