import uuid

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("classroom", "0011_private_photos"),
    ]

    operations = [
        migrations.CreateModel(
            name="SigningKey",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("public", models.JSONField()),
                ("sealed", models.TextField(blank=True)),
                ("retired_at", models.DateTimeField(blank=True, null=True)),
            ],
            options={
                "ordering": ("pk",),
            },
        ),
        migrations.CreateModel(
            name="SignInProvider",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[("google", "Google"), ("microsoft", "Microsoft")],
                        max_length=20,
                        unique=True,
                    ),
                ),
                ("client_id", models.CharField(max_length=255)),
                ("sealed_secret", models.TextField()),
                ("domains", models.JSONField(blank=True, default=list)),
                ("tenant", models.CharField(blank=True, max_length=36)),
            ],
            options={
                "ordering": ("kind",),
            },
        ),
        migrations.AddField(
            model_name="course",
            name="former_teachers",
            field=models.ManyToManyField(blank=True, related_name="+", to=settings.AUTH_USER_MODEL),
        ),
        migrations.AddField(
            model_name="joinrequest",
            name="email",
            field=models.CharField(blank=True, max_length=254),
        ),
        migrations.CreateModel(
            name="AssignmentKey",
            fields=[
                ("key", models.UUIDField(default=uuid.uuid4, primary_key=True, serialize=False)),
                (
                    "assignment",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="lms_key",
                        to="classroom.assignment",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="CourseLink",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("deployment_id", models.CharField(max_length=255)),
                ("context_id", models.CharField(max_length=255)),
                ("title", models.CharField(blank=True, max_length=120)),
                ("members_url", models.CharField(blank=True, max_length=1000)),
                ("line_items_url", models.CharField(blank=True, max_length=1000)),
                ("scopes", models.JSONField(blank=True, default=list)),
                ("unlinked_at", models.DateTimeField(blank=True, null=True)),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="lms_links",
                        to="classroom.course",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Activity",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("resource_link_id", models.CharField(max_length=255)),
                ("title", models.CharField(blank=True, max_length=120)),
                ("key", models.UUIDField(blank=True, null=True)),
                ("line_item_url", models.CharField(blank=True, max_length=1000)),
                ("wants_column", models.BooleanField(default=False)),
                ("due_at", models.DateTimeField(blank=True, db_index=True, null=True)),
                ("leased_until", models.DateTimeField(blank=True, null=True)),
                ("failures", models.PositiveIntegerField(default=0)),
                ("trouble", models.TextField(blank=True)),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="activities",
                        to="classroom.assignment",
                    ),
                ),
                (
                    "link",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="activities",
                        to="classroom.courselink",
                    ),
                ),
            ],
            options={
                "ordering": ("pk",),
            },
        ),
        migrations.CreateModel(
            name="Delivery",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("digest", models.CharField(blank=True, max_length=12)),
                (
                    "outcome",
                    models.CharField(
                        choices=[
                            ("unknown", "Unknown"),
                            ("postponed", "Postponed"),
                            ("refused", "Refused"),
                            ("sent", "Sent"),
                        ],
                        max_length=10,
                    ),
                ),
                ("status", models.PositiveSmallIntegerField(blank=True, null=True)),
                ("tried_at", models.DateTimeField()),
                (
                    "sent_total",
                    models.DecimalField(blank=True, decimal_places=1, max_digits=4, null=True),
                ),
                (
                    "unsure_total",
                    models.DecimalField(blank=True, decimal_places=1, max_digits=4, null=True),
                ),
                (
                    "kept_total",
                    models.DecimalField(blank=True, decimal_places=1, max_digits=4, null=True),
                ),
                (
                    "activity",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="deliveries",
                        to="classroom.activity",
                    ),
                ),
                (
                    "enrolment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="deliveries",
                        to="classroom.enrolment",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Identity",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "provider",
                    models.CharField(
                        blank=True,
                        choices=[("google", "Google"), ("microsoft", "Microsoft")],
                        max_length=20,
                    ),
                ),
                ("subject", models.CharField(max_length=255)),
                ("known_as", models.CharField(blank=True, max_length=254)),
                ("by_password", models.BooleanField(default=False)),
                ("linked_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="identities",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ("pk",),
            },
        ),
        migrations.AddField(
            model_name="joinrequest",
            name="identity",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="+",
                to="classroom.identity",
            ),
        ),
        migrations.CreateModel(
            name="Platform",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=40)),
                (
                    "family",
                    models.CharField(
                        choices=[
                            ("moodle", "Moodle"),
                            ("desire2learn", "Brightspace"),
                            ("canvas", "Canvas"),
                            ("other", "Another LMS"),
                        ],
                        max_length=20,
                    ),
                ),
                ("issuer", models.CharField(max_length=255)),
                ("client_id", models.CharField(max_length=255)),
                ("authorization_url", models.CharField(max_length=1000)),
                ("token_url", models.CharField(max_length=1000)),
                ("token_audience", models.CharField(max_length=1000)),
                ("key_set_url", models.CharField(max_length=1000)),
                ("addresses", models.JSONField(default=list)),
                ("is_private", models.BooleanField(default=False)),
                ("is_connected", models.BooleanField(default=True)),
                ("deployments", models.JSONField(blank=True, default=list)),
                ("keys", models.JSONField(blank=True, default=list)),
                ("keys_fetched_at", models.DateTimeField(blank=True, null=True)),
                ("keys_asked_at", models.DateTimeField(blank=True, null=True)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
            ],
            options={
                "ordering": ("pk",),
                "constraints": [
                    models.UniqueConstraint(
                        fields=("issuer", "client_id"), name="one_registration_each"
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Launch",
            fields=[
                ("nonce", models.CharField(max_length=64, primary_key=True, serialize=False)),
                ("token_hash", models.CharField(max_length=64, unique=True)),
                ("claims", models.JSONField()),
                ("has_cookie", models.BooleanField()),
                ("expires_at", models.DateTimeField(db_index=True)),
                (
                    "assignment",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="classroom.assignment",
                    ),
                ),
                (
                    "platform",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="classroom.platform",
                    ),
                ),
            ],
        ),
        migrations.AddField(
            model_name="identity",
            name="platform",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="identities",
                to="classroom.platform",
            ),
        ),
        migrations.AddField(
            model_name="courselink",
            name="platform",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="course_links",
                to="classroom.platform",
            ),
        ),
        migrations.CreateModel(
            name="RegistrationLink",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("token_hash", models.CharField(max_length=64, unique=True)),
                ("is_private", models.BooleanField(default=False)),
                ("expires_at", models.DateTimeField()),
                (
                    "made_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
        migrations.AddConstraint(
            model_name="activity",
            constraint=models.UniqueConstraint(
                fields=("link", "resource_link_id"), name="one_activity_each"
            ),
        ),
        migrations.AddConstraint(
            model_name="delivery",
            constraint=models.UniqueConstraint(
                fields=("activity", "enrolment"), name="one_delivery_each"
            ),
        ),
        migrations.AddConstraint(
            model_name="identity",
            constraint=models.UniqueConstraint(
                fields=("platform", "subject"), name="one_account_an_lms_user"
            ),
        ),
        migrations.AddConstraint(
            model_name="identity",
            constraint=models.UniqueConstraint(
                fields=("platform", "user"), name="one_lms_user_an_account"
            ),
        ),
        migrations.AddConstraint(
            model_name="identity",
            constraint=models.UniqueConstraint(
                condition=models.Q(("platform", None)),
                fields=("provider", "subject"),
                name="one_account_a_school_user",
            ),
        ),
        migrations.AddConstraint(
            model_name="identity",
            constraint=models.UniqueConstraint(
                condition=models.Q(("platform", None)),
                fields=("provider", "user"),
                name="one_school_user_an_account",
            ),
        ),
        migrations.AddConstraint(
            model_name="courselink",
            constraint=models.UniqueConstraint(
                condition=models.Q(("unlinked_at", None)),
                fields=("platform", "deployment_id", "context_id"),
                name="one_course_a_context",
            ),
        ),
        migrations.AddConstraint(
            model_name="courselink",
            constraint=models.UniqueConstraint(
                condition=models.Q(("unlinked_at", None)),
                fields=("course",),
                name="one_context_a_course",
            ),
        ),
    ]
