"""Fills the columns that 0002 added. PostgreSQL cannot change rows and tables in one migration."""

from django.apps.registry import Apps
from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor
from django.db.models import OuterRef, Subquery


def fill(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    marks, changes, versions = (
        apps.get_model("classroom", name).objects.using(schema_editor.connection.alias)
        for name in ("Mark", "MarkChange", "Version")
    )
    changes.update(rubric=Subquery(marks.filter(pk=OuterRef("mark")).values("rubric")))
    for pk in list(versions.values_list("pk", flat=True)):
        version = versions.filter(pk=pk)
        parts = version.values_list("frozen_sheet", flat=True).get()["parts"]
        values = {step["key"]: step.get("value") for part in parts for step in part["steps"]}
        version.update(safety_factor=values.get("member.safety_factor"))


class Migration(migrations.Migration):
    dependencies = (("classroom", "0002_standing"),)
    operations = (migrations.RunPython(fill, migrations.RunPython.noop),)
