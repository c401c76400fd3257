"""The end of the audit trail, and the triggers that keep its lines and the files unaltered."""

from typing import Any

from django.db import migrations

_FORBIDDEN = [("service_event", "UPDATE"), ("service_event", "DELETE"), ("service_file", "UPDATE")]
_WHY = "this table is only ever added to"


def protect(apps: Any, editor: Any) -> None:
    apps.get_model("service", "Trail").objects.create()
    action = f"BEGIN SELECT RAISE(ABORT, '{_WHY}'); END"
    if editor.connection.vendor == "postgresql":
        editor.execute(
            f"CREATE FUNCTION service_refuse() RETURNS trigger AS $$ BEGIN RAISE '{_WHY}'; END $$ LANGUAGE "
            f"plpgsql"
        )
        action = "EXECUTE FUNCTION service_refuse()"
    for table, change in _FORBIDDEN:
        editor.execute(
            f"CREATE TRIGGER {table}_no_{change.lower()} BEFORE {change} ON {table} FOR EACH ROW {action}"
        )


class Migration(migrations.Migration):
    dependencies = [("service", "0001_initial")]
    operations = [migrations.RunPython(protect)]
