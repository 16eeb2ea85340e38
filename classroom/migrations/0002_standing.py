import django.core.validators
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("classroom", "0001_initial"),
    ]

    operations = [
        migrations.AlterModelOptions(
            name="enrolment",
            options={"ordering": ("pk",)},
        ),
        migrations.AddField(
            model_name="assignment",
            name="is_hidden",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="assignment",
            name="opens_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="clue",
            name="declined_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="extra_days",
            field=models.PositiveSmallIntegerField(
                blank=True, null=True, validators=[django.core.validators.MaxValueValidator(365)]
            ),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="is_excused_from_clues",
            field=models.BooleanField(
                default=False, verbose_name="excused from giving and getting clues"
            ),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="is_preview",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="most_tries",
            field=models.PositiveSmallIntegerField(
                blank=True,
                null=True,
                validators=[
                    django.core.validators.MinValueValidator(1),
                    django.core.validators.MaxValueValidator(10),
                ],
                verbose_name="wrong tries before a step opens",
            ),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="note",
            field=models.TextField(blank=True, max_length=5000, verbose_name="private note"),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="working",
            field=models.CharField(
                blank=True,
                choices=[
                    ("show", "Show the working"),
                    ("try", "Try it first: students give each key value before they see it"),
                    ("choose", "Let each student choose"),
                ],
                max_length=10,
            ),
        ),
        migrations.AddField(
            model_name="markchange",
            name="rubric",
            field=models.JSONField(default=list),
        ),
        migrations.AddField(
            model_name="printout",
            name="shows",
            field=models.CharField(blank=True, max_length=12),
        ),
        migrations.AddField(
            model_name="printrun",
            name="is_short",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="version",
            name="safety_factor",
            field=models.FloatField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="version",
            name="source",
            field=models.CharField(
                choices=[
                    ("student", "Handed in"),
                    ("draft", "Draft collected"),
                    ("paper", "Paper recorded"),
                ],
                default="student",
                max_length=10,
            ),
        ),
        migrations.AddField(
            model_name="worksheet",
            name="comment",
            field=models.TextField(blank=True, max_length=2000),
        ),
        migrations.AddField(
            model_name="worksheet",
            name="commented_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="worksheet",
            name="projected_needs",
            field=models.JSONField(blank=True, default=list),
        ),
        migrations.AddField(
            model_name="worksheet",
            name="recorded_as",
            field=models.CharField(
                blank=True, choices=[("missing", "Missing"), ("excused", "Excused")], max_length=10
            ),
        ),
        migrations.AddField(
            model_name="worksheet",
            name="recorded_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
        migrations.AlterField(
            model_name="markchange",
            name="action",
            field=models.CharField(
                choices=[
                    ("saved", "Saved"),
                    ("released", "Released"),
                    ("returned", "Returned"),
                    ("unreleased", "Release taken back"),
                    ("unreturned", "Return taken back"),
                    ("moved", "Moved to a new rubric"),
                ],
                max_length=10,
            ),
        ),
    ]
