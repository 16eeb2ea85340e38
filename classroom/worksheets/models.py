import uuid
from datetime import datetime
from functools import cached_property

from django.db import models
from django.urls import reverse
from django.utils import timezone

from calculations.render.frozen import thaw
from calculations.worked.sheet import Sheet
from classroom.courses.models import Assignment, Enrolment
from classroom.site.models import Autosaved


class Worksheet(Autosaved):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="worksheets")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="worksheets")
    draft = models.JSONField(default=dict, blank=True)
    extended_to = models.DateTimeField(null=True, blank=True)

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=("assignment", "enrolment"), name="one_worksheet_each"),
        )

    def __str__(self) -> str:
        return f"{self.enrolment}: {self.assignment}"

    def get_absolute_url(self) -> str:
        return reverse("worksheet", args=[self.pk])

    @property
    def due_at(self) -> datetime:
        """An extension never makes it earlier, even if the whole class is given longer."""
        return max(self.assignment.due_at, self.extended_to or self.assignment.due_at)

    def hand_ins(self) -> "models.QuerySet[Version]":
        """Newest first."""
        return self.versions.filter(purpose=Version.Purpose.HAND_IN).order_by("-number")

    def lock(self) -> None:
        """Make anyone else who would freeze or mark this worksheet wait for this transaction."""
        Worksheet.objects.select_for_update().values("pk").get(pk=self.pk)


class Version(models.Model):
    """A worksheet as it stood at one moment. It never changes, and is never worked again."""

    class Purpose(models.TextChoices):
        CLUE = "clue"
        HAND_IN = "hand-in"

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    worksheet = models.ForeignKey(Worksheet, models.CASCADE, related_name="versions")
    purpose = models.CharField(max_length=10, choices=Purpose)
    number = models.PositiveIntegerField()  # Counted from 1 for each purpose.
    draft = models.JSONField()
    frozen_sheet = models.JSONField()
    fingerprint = models.CharField(max_length=64)  # Equal where the same numbers went in.
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = (
            models.UniqueConstraint(
                fields=("worksheet", "purpose", "number"), name="versions_are_numbered"
            ),
        )

    def __str__(self) -> str:
        return f"{self.worksheet}, {self.purpose} {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("receipt", args=[self.pk])

    @cached_property
    def sheet(self) -> Sheet:
        return thaw(self.frozen_sheet)

    @property
    def receipt_code(self) -> str:
        digits = self.id.hex.upper()
        return f"{digits[:4]}-{digits[4:8]}"

    @property
    def is_late(self) -> bool:
        return self.created_at > self.worksheet.due_at


class Try(models.Model):
    """A student's own answer for one step, or their request to be shown it."""

    class Outcome(models.TextChoices):
        RIGHT = "right"
        CARRIED = "carried"
        WRONG = "wrong"
        OPENED = "opened"

    worksheet = models.ForeignKey(Worksheet, models.CASCADE, related_name="tries")
    step = models.CharField(max_length=30)
    basis = models.CharField(max_length=16)  # A digest of what the step rested on at the time.
    outcome = models.CharField(max_length=10, choices=Outcome)
    slip = models.CharField(max_length=30, blank=True)
    typed = models.CharField(max_length=60, blank=True)
    value = models.FloatField(null=True, blank=True)
    made_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return f"{self.step}: {self.outcome}"
