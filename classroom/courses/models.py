import secrets
from datetime import datetime, timedelta
from typing import Self
from zoneinfo import ZoneInfo

from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models import Count, Exists, OuterRef, Q
from django.urls import reverse
from django.utils import timezone

from calculations.problem import MATERIALS
from calculations.timber import WHITE_PINE
from classroom.accounts.models import Identity, User
from classroom.courses.rubric import default_rubric

# Nothing that is misread from a whiteboard (0 and O, 1 and I), and no vowels to spell words with.
CODE_LETTERS = "BCDFGHJKMNPQRSTVWXZ23456789"
DEMO_CODE = "DEMO"  # It has vowels, so no real course can have it.
TRIES_RANGE = [MinValueValidator(1), MaxValueValidator(10)]
_HAS_NO_PASSWORD = Q(student__password__startswith=UNUSABLE_PASSWORD_PREFIX)


def new_code() -> str:
    return "".join(secrets.choice(CODE_LETTERS) for _ in range(7))


def handout_safety_factors() -> dict[str, float]:
    return {WHITE_PINE: float(MATERIALS[WHITE_PINE].safety_factor)}


class CourseQuerySet(models.QuerySet["Course"]):
    def taught_by(self, teacher: User) -> Self:
        return self.filter(teachers=teacher)

    def with_code(self, typed: str) -> Self:
        return self.filter(code="".join(filter(str.isalnum, typed)).upper())

    def with_size(self) -> Self:
        is_listed = Q(enrolments__removed_at=None, enrolments__is_preview=False)
        return self.annotate(size=Count("enrolments", filter=is_listed)).order_by("-created_at")


class Course(models.Model):
    name = models.CharField(max_length=120)
    code = models.CharField(max_length=12, unique=True, default=new_code)
    is_open = models.BooleanField("students can join with the code", default=True)
    time_zone = models.CharField(max_length=64)
    archived_at = models.DateTimeField(null=True, blank=True)  # Students can then only read.
    teachers = models.ManyToManyField(User, related_name="courses_taught")
    # Those who were taken off. Being an instructor in an LMS does not bring them back.
    former_teachers = models.ManyToManyField(User, blank=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    objects = CourseQuerySet.as_manager()

    class Meta:
        ordering = ("-created_at",)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("course", args=[self.pk])

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def is_demo(self) -> bool:
        return self.code == DEMO_CODE

    def lock(self) -> None:
        """Anyone else who would change who is in it waits for this transaction."""
        Course.objects.select_for_update(no_key=True).values("pk").get(pk=self.pk)

    def teachers_after(self, teacher: User) -> "models.QuerySet[User]":
        """Those whom this teacher may remove, so that nobody can oust whoever invited them."""
        places = self.teachers.through.objects.filter(course=self)
        later = places.filter(pk__gt=places.get(user=teacher).pk)
        return User.objects.filter(pk__in=later.values("user"))

    def class_list(self) -> "EnrolmentQuerySet":
        """In no order. `in_name_order` sorts it for a page."""
        return self.enrolments.listed().select_related("student")

    def days_after(self, moment: datetime, days: int) -> datetime:
        """Counted on the course's wall clock, so that 6 pm stays 6 pm when the clocks change."""
        return moment.astimezone(self.zone) + timedelta(days=days)


class AssignmentQuerySet(models.QuerySet["Assignment"]):
    def taught_by(self, teacher: User) -> Self:
        return self.filter(course__teachers=teacher)


class Assignment(models.Model):
    class Mode(models.TextChoices):
        SHOWN = "show", "Show the working"
        TRIED = "try", "Try it first: students give each key value before they see it"
        CHOSEN = "choose", "Let each student choose"

    class Showing(models.TextChoices):
        CLOSED = "closed", "Only to teachers"
        NAMELESS = "nameless", "To students too, without names"
        NAMED = "named", "To students too, with each designer’s name"

    course = models.ForeignKey(Course, models.CASCADE, related_name="assignments")
    title = models.CharField(max_length=120)
    instructions = models.TextField(max_length=5000, blank=True)
    due_at = models.DateTimeField("due")
    is_hidden = models.BooleanField(default=False)
    opens_at = models.DateTimeField(null=True, blank=True)
    # By material. A material that is not here is not allowed.
    safety_factors = models.JSONField(default=handout_safety_factors)
    # The class's own means, as they were when adopted: psi, by wood and then by property.
    tested_values = models.JSONField(default=dict, blank=True)
    rubric = models.JSONField(default=default_rubric)
    working = models.CharField(max_length=10, choices=Mode, default=Mode.SHOWN)
    most_tries = models.PositiveSmallIntegerField(
        "wrong tries before a step opens", default=3, validators=TRIES_RANGE
    )
    # A warm-up's member, in the shape of a draft. With none, students choose their own.
    set_member = models.JSONField(default=dict, blank=True)
    varies_member = models.BooleanField("give each student different numbers", default=False)
    # The class's one bridge, if it has one: the text of a bridge file's [bridge], and its units.
    bridge = models.JSONField(default=dict, blank=True)
    bridge_showing = models.CharField(max_length=10, choices=Showing, default=Showing.CLOSED)
    allows_beams = models.BooleanField("allow a wooden plank or beam in bending", default=False)
    requires_photo = models.BooleanField("require a photo of their own working", default=False)
    gives_advice = models.BooleanField("show students what would make it hold", default=False)
    hides_authors = models.BooleanField("hide the author’s name from the assessor", default=False)
    hides_assessors = models.BooleanField("hide the assessor’s name from the author", default=False)
    created_at = models.DateTimeField(default=timezone.now)

    objects = AssignmentQuerySet.as_manager()

    class Meta:
        ordering = ("-created_at", "-pk")

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("assignment", args=[self.pk])

    @property
    def is_scheduled(self) -> bool:
        return self.opens_at is not None and self.opens_at > timezone.now()

    @property
    def is_visible(self) -> bool:
        """Whether students can see it, and their own work on it."""
        return not (self.is_hidden or self.is_scheduled)

    @property
    def shows_bridge(self) -> bool:
        """Whether students may open its bridge's page."""
        return bool(self.bridge) and self.is_visible and self.bridge_showing != self.Showing.CLOSED

    @property
    def takes_work(self) -> bool:
        return self.is_visible and self.course.archived_at is None

    def lock(self) -> None:
        """Until this transaction ends. A new row can still point at it, or that could deadlock."""
        Assignment.objects.select_for_update(no_key=True).values("pk").get(pk=self.pk)


class EnrolmentQuerySet(models.QuerySet["Enrolment"]):
    def of_students(self) -> Self:
        return self.filter(is_preview=False)

    def listed(self) -> Self:
        return self.of_students().filter(removed_at=None)

    def removed(self) -> Self:
        return self.exclude(removed_at=None)

    def taught_by(self, teacher: User) -> Self:
        """Removed students too."""
        return self.of_students().filter(course__teachers=teacher)

    def managed_by(self, teacher: User) -> Self:
        """Those whom this teacher may rename or give a password: they teach all their courses.

        A course from which the student was removed counts, since their work there can be restored.
        The owner manages every student.
        """
        if teacher.acts_as_owner:
            return self.filter(student__is_teacher=False)
        elsewhere = Enrolment.objects.filter(student=OuterRef("student")).exclude(
            course__in=teacher.courses_taught.all()
        )
        return self.filter(~Exists(elsewhere), student__is_teacher=False)

    def needing_card(self) -> Self:
        """Those with no password, whom neither their course's LMS nor the school signs in."""
        ways_in = Identity.objects.usable().filter(
            Q(platform=None)
            | Q(
                platform__course_links__course=OuterRef("course"),
                platform__course_links__unlinked_at=None,
            ),
            user=OuterRef("student"),
        )
        return self.filter(_HAS_NO_PASSWORD, ~Exists(ways_in))

    def with_unused_card(self) -> Self:
        return self.filter(~_HAS_NO_PASSWORD, student__must_change_password=True)


class Enrolment(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="enrolments")
    student = models.ForeignKey(User, models.CASCADE, related_name="enrolments")
    student_number = models.CharField(max_length=40, blank=True)  # Text: zeros may lead.
    email = models.CharField(max_length=254, blank=True)  # An id for gradebooks. None is sent.
    # What a gradebook needs back: brightspace_username, canvas_id, canvas_login, canvas_section.
    external_ids = models.JSONField(default=dict, blank=True)
    joined_at = models.DateTimeField(default=timezone.now)
    joined_by_code = models.BooleanField(default=False)
    removed_at = models.DateTimeField(null=True, blank=True)  # Their work is kept.
    is_preview = models.BooleanField(default=False)  # A teacher's own, to try the assignments.
    # The ids of lookalikes who, a teacher has said, are other people.
    distinct_from = models.JSONField(default=list, blank=True)

    # Accommodations, for every assignment. Left blank, the assignment's own setting holds.
    extra_days = models.PositiveSmallIntegerField(
        null=True, blank=True, validators=[MaxValueValidator(365)]
    )
    working = models.CharField(max_length=10, choices=Assignment.Mode, blank=True)
    most_tries = models.PositiveSmallIntegerField(
        "wrong tries before a step opens", null=True, blank=True, validators=TRIES_RANGE
    )
    is_excused_from_clues = models.BooleanField(
        "excused from giving and getting clues", default=False
    )
    note = models.TextField("private note", max_length=5000, blank=True)

    objects = EnrolmentQuerySet.as_manager()

    ACCOMMODATIONS = ("extra_days", "working", "most_tries", "is_excused_from_clues")
    told_apart_by = ""  # Set by in_name_order, where two in a class share a name.

    class Meta:
        ordering = ("pk",)
        constraints = (
            models.UniqueConstraint(fields=("course", "student"), name="one_enrolment_each"),
        )

    def __str__(self) -> str:
        return str(self.student)

    def get_absolute_url(self) -> str:
        return reverse("student", args=[self.pk])

    @property
    def label(self) -> str:
        """The name as a teacher's pages give it."""
        return f"{self} ({self.told_apart_by})" if self.told_apart_by else str(self)

    @property
    def takes_part_in_clues(self) -> bool:
        return not (self.is_excused_from_clues or self.is_preview or self.removed_at)

    def lock(self) -> None:
        """Until this transaction ends, if it still exists."""
        list(Enrolment.objects.select_for_update(no_key=True).filter(pk=self.pk).values("pk"))

    def due_at(self, assignment: Assignment) -> datetime:
        """Before any extension for that one assignment."""
        if not self.extra_days:
            return assignment.due_at
        return assignment.course.days_after(assignment.due_at, self.extra_days)
