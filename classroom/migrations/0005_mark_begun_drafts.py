"""Notes which drafts were begun under the earlier rules, so that their authors can be told."""

from django.apps.registry import Apps
from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor
from django.utils import timezone


def mark(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    worksheets = apps.get_model("classroom", "Worksheet").objects
    begun = worksheets.using(schema_editor.connection.alias).exclude(draft={})
    begun.update(rules_corrected_at=timezone.now())


class Migration(migrations.Migration):
    dependencies = (("classroom", "0004_beams_and_corrections"),)
    operations = (migrations.RunPython(mark, migrations.RunPython.noop),)
