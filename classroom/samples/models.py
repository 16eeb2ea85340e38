import uuid

from django.db import models
from django.urls import reverse
from django.utils import timezone

from calculations.lab.specimens import MEASURED
from classroom.accounts.models import User
from classroom.courses.models import Course, Enrolment


class Sample(models.Model):
    """One piece that was broken. It belongs to a course, and so outlives any assignment."""

    class Kind(models.TextChoices):
        STICK = "stick"
        BLOCK = "block"

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    course = models.ForeignKey(Course, models.CASCADE, related_name="samples")
    # Who logged it: a student, or else a teacher.
    enrolment = models.ForeignKey(
        Enrolment, models.CASCADE, null=True, blank=True, related_name="samples"
    )
    teacher = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")
    number = models.PositiveIntegerField()  # Counted from 1 in each course.
    kind = models.CharField(max_length=10, choices=Kind)
    wood = models.CharField(max_length=40)
    typed = models.JSONField()  # The text of each field.
    # In psi. They are stored, so that a class's chart works no piece again.
    rupture_strength = models.FloatField(null=True, blank=True)
    elastic_modulus = models.FloatField(null=True, blank=True)
    crushing_strength = models.FloatField(null=True, blank=True)
    post = models.CharField(max_length=12, blank=True)  # A digest, which a double click repeats.
    logged_at = models.DateTimeField(default=timezone.now)
    corrected_at = models.DateTimeField(null=True, blank=True)
    excluded_at = models.DateTimeField(null=True, blank=True)  # Pages call it "set aside".

    class Meta:
        ordering = ("number",)
        constraints = (
            models.UniqueConstraint(fields=("course", "number"), name="samples_are_numbered"),
        )

    def __str__(self) -> str:
        return f"{self.kind.capitalize()} {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("sample", args=[self.pk])

    @property
    def results(self) -> dict[str, float]:
        return {key: value for key in MEASURED if (value := getattr(self, key)) is not None}

    @property
    def is_corrected_since_exclusion(self) -> bool:
        corrected, excluded = self.corrected_at, self.excluded_at
        return bool(corrected and excluded and corrected > excluded)
