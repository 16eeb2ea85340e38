import uuid

import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("classroom", "0008_samples"),
    ]

    operations = [
        migrations.AddField(
            model_name="assignment",
            name="requires_photo",
            field=models.BooleanField(
                default=False, verbose_name="require a photo of their own working"
            ),
        ),
        migrations.AddField(
            model_name="version",
            name="photos",
            field=models.JSONField(blank=True, default=list),
        ),
        migrations.AddField(
            model_name="worksheet",
            name="captions",
            field=models.JSONField(blank=True, default=dict),
        ),
        migrations.AddField(
            model_name="worksheet",
            name="photos",
            field=models.JSONField(blank=True, default=list),
        ),
        migrations.CreateModel(
            name="Photo",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, primary_key=True, serialize=False)),
                (
                    "worksheet",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="uploads",
                        to="classroom.worksheet",
                    ),
                ),
                ("width", models.PositiveSmallIntegerField()),
                ("height", models.PositiveSmallIntegerField()),
                ("captions", models.JSONField(blank=True, default=dict)),
                ("added_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("erased_at", models.DateTimeField(blank=True, null=True)),
                ("content", models.BinaryField()),
            ],
        ),
    ]
