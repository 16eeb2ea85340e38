from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("classroom", "0010_bridge")]

    operations = [
        migrations.AddField(
            model_name="photo",
            name="erased_digest",
            field=models.CharField(blank=True, max_length=64),
        ),
        migrations.AddField(
            model_name="photo", name="is_private", field=models.BooleanField(default=False)
        ),
        migrations.RenameField(
            model_name="sample", old_name="set_aside_at", new_name="excluded_at"
        ),
    ]
