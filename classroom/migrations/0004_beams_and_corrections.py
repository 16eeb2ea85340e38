from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("classroom", "0003_fill_standing"),
    ]

    operations = [
        migrations.AddField(
            model_name="assignment",
            name="allows_beams",
            field=models.BooleanField(
                default=False, verbose_name="allow a wooden plank or beam in bending"
            ),
        ),
        migrations.AddField(
            model_name="worksheet",
            name="rules_corrected_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
    ]
