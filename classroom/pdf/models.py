from typing import Self

from django.db import models
from django.utils import timezone

from classroom.accounts.models import User
from classroom.courses.models import Assignment
from classroom.worksheets.models import Version


class PrintRunQuerySet(models.QuerySet["PrintRun"]):
    def of(self, assignment: Assignment, teacher: User) -> Self:
        return self.filter(assignment=assignment, teacher=teacher)

    def expired(self) -> Self:
        return self.filter(expires_at__lte=timezone.now())


class PrintRun(models.Model):
    """A class's PDFs on their way to one teacher. Any server process can carry it on."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="+")
    teacher = models.ForeignKey(User, models.CASCADE, related_name="+")
    is_short = models.BooleanField(default=False)
    expires_at = models.DateTimeField()

    objects = PrintRunQuerySet.as_manager()

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=("assignment", "teacher"), name="one_print_run_each"),
        )

    def __str__(self) -> str:
        return f"PDFs of {self.assignment}"


class Printout(models.Model):
    run = models.ForeignKey(PrintRun, models.CASCADE, related_name="printouts")
    version = models.ForeignKey(Version, models.CASCADE, related_name="+")
    pdf = models.BinaryField(null=True)  # None until it is typeset.
    unprintable = models.TextField(blank=True)
    shows = models.CharField(max_length=12, blank=True)  # A digest of its mark and lateness.

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return f"PDF of {self.version}"
