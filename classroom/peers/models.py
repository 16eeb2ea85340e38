import uuid

from django.db import models
from django.urls import reverse
from django.utils import timezone

from classroom.accounts.models import User
from classroom.courses.models import Assignment
from classroom.site.models import Autosaved
from classroom.worksheets.models import Version


class ClueRequest(models.Model):
    """A frozen copy in an assignment's queue."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="clue_requests")
    version = models.OneToOneField(Version, models.CASCADE, related_name="clue_request")
    # A promise of anonymity holds even if the teacher later turns the setting off.
    was_anonymous = models.BooleanField()
    asked_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("asked_at", "pk")

    def __str__(self) -> str:
        return f"Request for a clue, {self.asked_at}"

    def get_absolute_url(self) -> str:
        return reverse("clue-request", args=[self.pk])

    @property
    def author(self) -> User:
        return self.version.worksheet.enrolment.student

    @property
    def author_label(self) -> str:
        """The author, as an assessor may know them."""
        is_hidden = self.was_anonymous or self.assignment.hides_authors
        return "A classmate" if is_hidden else str(self.author)


class Clue(Autosaved):
    """An assessor's notes and one clue. Until it is given, it is their lease on the sheet."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    request = models.ForeignKey(ClueRequest, models.CASCADE, related_name="clues")
    assessor = models.ForeignKey(User, models.SET_NULL, null=True, related_name="clues")
    was_anonymous = models.BooleanField(default=False)
    notes = models.TextField(blank=True)
    text = models.TextField(blank=True)
    held_until = models.DateTimeField()
    given_at = models.DateTimeField(null=True, blank=True)
    reported_at = models.DateTimeField(null=True, blank=True)
    report = models.TextField("what is wrong with it?", max_length=1000, blank=True)
    hidden_at = models.DateTimeField(null=True, blank=True)
    declined_at = models.DateTimeField(null=True, blank=True)  # Its reader asked for another.

    class Meta:
        ordering = ("given_at", "held_until")
        constraints = (
            models.UniqueConstraint(fields=("request", "assessor"), name="one_clue_each"),
        )

    def __str__(self) -> str:
        return self.text

    def get_absolute_url(self) -> str:
        return reverse("clue", args=[self.pk])

    @property
    def assessor_label(self) -> str:
        """The assessor, as the author may know them."""
        if self.assessor is None:
            return "A former classmate"
        is_hidden = self.was_anonymous or self.request.assignment.hides_assessors
        return "A classmate" if is_hidden and not self.assessor.is_teacher else str(self.assessor)

    @property
    def is_readable(self) -> bool:
        """Whether the sheet's author may read it."""
        return self.given_at is not None and self.hidden_at is None

    @property
    def is_held(self) -> bool:
        return self.given_at is None and self.held_until > timezone.now()
