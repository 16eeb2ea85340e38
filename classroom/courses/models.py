import secrets
from zoneinfo import ZoneInfo

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone

from calculations.problem import MATERIALS
from calculations.timber import WHITE_PINE
from classroom.accounts.models import User
from classroom.courses.rubric import default_rubric

# Nothing that is misread from a whiteboard (0 and O, 1 and I), and no vowels to spell words with.
CODE_LETTERS = "BCDFGHJKMNPQRSTVWXZ23456789"


def new_code() -> str:
    return "".join(secrets.choice(CODE_LETTERS) for _ in range(7))


def handout_safety_factors() -> dict[str, float]:
    return {WHITE_PINE: float(MATERIALS[WHITE_PINE].safety_factor)}


class Course(models.Model):
    name = models.CharField(max_length=120)
    code = models.CharField(max_length=12, unique=True, default=new_code)
    is_open = models.BooleanField("students can join with the code", default=True)
    time_zone = models.CharField(max_length=64)
    archived_at = models.DateTimeField(null=True, blank=True)  # Students can then only read.
    teachers = models.ManyToManyField(User, related_name="courses_taught")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("-created_at",)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("course", args=[self.pk])

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    def teachers_after(self, teacher: User) -> "models.QuerySet[User]":
        """Those whom this teacher may remove, so that nobody can oust whoever invited them."""
        places = self.teachers.through.objects.filter(course=self)
        later = places.filter(pk__gt=places.get(user=teacher).pk)
        return User.objects.filter(pk__in=later.values("user"))

    def class_list(self) -> "models.QuerySet[Enrolment]":
        return self.enrolments.filter(removed_at=None).select_related("student")


class Enrolment(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="enrolments")
    student = models.ForeignKey(User, models.CASCADE, related_name="enrolments")
    student_number = models.CharField(max_length=40, blank=True)  # Text: zeros may lead.
    email = models.CharField(max_length=254, blank=True)  # An id for gradebooks. None is sent.
    # What a gradebook needs back: brightspace_username, canvas_id, canvas_login, canvas_section.
    external_ids = models.JSONField(default=dict, blank=True)
    joined_at = models.DateTimeField(default=timezone.now)
    removed_at = models.DateTimeField(null=True, blank=True)  # Their work is kept.

    class Meta:
        ordering = ("student__last_name", "student__first_name", "pk")
        constraints = (
            models.UniqueConstraint(fields=("course", "student"), name="one_enrolment_each"),
        )

    def __str__(self) -> str:
        return str(self.student)


class Assignment(models.Model):
    class Working(models.TextChoices):
        SHOWN = "show", "Show the working"
        TRIED = "try", "Try it first: students give each key value before they see it"
        CHOSEN = "choose", "Let each student choose"

    course = models.ForeignKey(Course, models.CASCADE, related_name="assignments")
    title = models.CharField(max_length=120)
    instructions = models.TextField(max_length=5000, blank=True)
    due_at = models.DateTimeField("due")
    # By material. A material that is not here is not allowed.
    safety_factors = models.JSONField(default=handout_safety_factors)
    rubric = models.JSONField(default=default_rubric)
    working = models.CharField(max_length=10, choices=Working, default=Working.SHOWN)
    most_tries = models.PositiveSmallIntegerField(
        "wrong tries before a step opens",
        default=3,
        validators=[MinValueValidator(1), MaxValueValidator(10)],
    )
    gives_advice = models.BooleanField("show students what would make it hold", default=False)
    hides_authors = models.BooleanField("hide the author’s name from the assessor", default=False)
    hides_assessors = models.BooleanField("hide the assessor’s name from the author", default=False)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("-created_at", "-pk")

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("assignment", args=[self.pk])
