import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("classroom", "0009_photos"),
    ]

    operations = [
        migrations.AddField(
            model_name="assignment",
            name="bridge",
            field=models.JSONField(blank=True, default=dict),
        ),
        migrations.AddField(
            model_name="assignment",
            name="bridge_showing",
            field=models.CharField(
                choices=[
                    ("closed", "Only to teachers"),
                    ("nameless", "To students too, without names"),
                    ("named", "To students too, with each designer’s name"),
                ],
                default="closed",
                max_length=10,
            ),
        ),
        migrations.AddField(
            model_name="version",
            name="bridge",
            field=models.JSONField(blank=True, default=dict),
        ),
        migrations.AddField(
            model_name="worksheet",
            name="bridge_was",
            field=models.JSONField(blank=True, default=dict),
        ),
        migrations.AddField(
            model_name="worksheet",
            name="team",
            field=models.CharField(
                blank=True,
                choices=[
                    ("deck", "Deck"),
                    ("hangers", "Hangers"),
                    ("chains", "Chains"),
                    ("backstays", "Backstays"),
                    ("towers", "Towers"),
                ],
                max_length=10,
            ),
        ),
        migrations.CreateModel(
            name="Adoption",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "part",
                    models.CharField(
                        choices=[
                            ("plank", "Deck plank"),
                            ("cross-beam", "Cross-beam"),
                            ("hanger", "Hanger"),
                            ("chain", "Chain"),
                            ("backstay", "Backstay"),
                            ("tower", "Tower post"),
                        ],
                        max_length=12,
                    ),
                ),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="adoptions",
                        to="classroom.assignment",
                    ),
                ),
                (
                    "version",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="adoptions",
                        to="classroom.version",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("assignment", "part"), name="one_design_each")
                ],
            },
        ),
    ]
