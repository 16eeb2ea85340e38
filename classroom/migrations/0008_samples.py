import uuid

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("classroom", "0007_set_member"),
    ]

    operations = [
        migrations.AddField(
            model_name="assignment",
            name="tested_values",
            field=models.JSONField(blank=True, default=dict),
        ),
        migrations.AddField(
            model_name="version",
            name="tested_values",
            field=models.JSONField(blank=True, default=dict),
        ),
        migrations.CreateModel(
            name="Sample",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, primary_key=True, serialize=False)),
                ("number", models.PositiveIntegerField()),
                (
                    "kind",
                    models.CharField(
                        choices=[("stick", "Stick"), ("block", "Block")], max_length=10
                    ),
                ),
                ("wood", models.CharField(max_length=40)),
                ("typed", models.JSONField()),
                ("rupture_strength", models.FloatField(blank=True, null=True)),
                ("elastic_modulus", models.FloatField(blank=True, null=True)),
                ("crushing_strength", models.FloatField(blank=True, null=True)),
                ("post", models.CharField(blank=True, max_length=12)),
                ("logged_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("corrected_at", models.DateTimeField(blank=True, null=True)),
                ("set_aside_at", models.DateTimeField(blank=True, null=True)),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="samples",
                        to="classroom.course",
                    ),
                ),
                (
                    "enrolment",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="samples",
                        to="classroom.enrolment",
                    ),
                ),
                (
                    "teacher",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ("number",),
                "constraints": [
                    models.UniqueConstraint(
                        fields=("course", "number"), name="samples_are_numbered"
                    )
                ],
            },
        ),
    ]
