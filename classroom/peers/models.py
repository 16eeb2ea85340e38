import uuid
from typing import Self

from django.db import models
from django.db.models import Exists, OuterRef, Q
from django.urls import reverse
from django.utils import timezone

from classroom.accounts.models import User
from classroom.courses.models import Assignment
from classroom.site.models import Autosaved
from classroom.worksheets.models import Version
from classroom.worksheets.photos import ShownPhoto, photos_on


class ClueRequestQuerySet(models.QuerySet["ClueRequest"]):
    def taught_by(self, teacher: User) -> Self:
        return self.filter(assignment__course__teachers=teacher)

    def queued(self) -> Self:
        """Those whose author still takes part."""
        return self.filter(
            version__worksheet__enrolment__removed_at=None,
            version__worksheet__enrolment__is_excused_from_clues=False,
        )

    def waiting(self) -> Self:
        """Those with no clue to use and nobody writing one."""
        usable = Clue.objects.filter(request=OuterRef("pk"), hidden_at=None, declined_at=None)
        is_live = Q(given_at__isnull=False) | Q(held_until__gt=timezone.now())
        return self.filter(~Exists(usable.filter(is_live)))


class ClueRequest(models.Model):
    """A frozen copy in an assignment's queue."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="clue_requests")
    version = models.OneToOneField(Version, models.CASCADE, related_name="clue_request")
    # A promise of anonymity holds even if the teacher later turns the setting off.
    was_anonymous = models.BooleanField()
    asked_at = models.DateTimeField(default=timezone.now)

    objects = ClueRequestQuerySet.as_manager()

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
        return "A classmate" if self.hides_author else str(self.author)

    @property
    def hides_author(self) -> bool:
        return self.was_anonymous or self.assignment.hides_authors

    @property
    def shows_photos(self) -> bool:
        """To a classmate who assesses it. Handwriting would name a hidden author."""
        return not (self.hides_author or self.version.worksheet.enrolment.removed_at)

    def photos_for_classmate(self) -> list[ShownPhoto]:
        shown = photos_on(self.version) if self.shows_photos else []
        return [each for each in shown if not each.photo.is_private]


class ClueQuerySet(models.QuerySet["Clue"]):
    def of(self, assignment: Assignment) -> Self:
        return self.filter(request__assignment=assignment)

    def given(self) -> Self:
        return self.exclude(given_at=None)

    def readable(self) -> Self:
        return self.given().filter(hidden_at=None)

    def unsent(self) -> Self:
        return self.filter(given_at=None)

    def blank(self) -> Self:
        return self.unsent().filter(notes="", text="")

    def written_by(self, assessor: User, assignment: Assignment) -> Self:
        author = "request__version__worksheet__enrolment__student"
        own = self.of(assignment).filter(assessor=assessor)
        return own.select_related("request__assignment", author)

    def given_by(self, assessor: User, assignment: Assignment) -> Self:
        return self.written_by(assessor, assignment).given()

    def begun_by(self, assessor: User, assignment: Assignment) -> Self:
        """Unsent, and for an author who is still in the class."""
        unsent = self.written_by(assessor, assignment).unsent()
        return unsent.filter(request__version__worksheet__enrolment__removed_at=None)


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

    objects = ClueQuerySet.as_manager()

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
