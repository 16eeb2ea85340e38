import uuid
from typing import Self

from django.conf import settings
from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone

from classroom.accounts.models import User
from classroom.courses.models import Assignment, Course, Enrolment, EnrolmentQuerySet
from classroom.lms.names import LINE_ITEM_SCOPE
from classroom.site.origins import origin_of

MAX_ID_LENGTH = 255  # LTI's own limit.
MAX_URL_LENGTH = 1000


class PlatformQuerySet(models.QuerySet["Platform"]):
    def connected(self) -> Self:
        return self.filter(is_connected=True) if settings.HAS_LMS else self.none()


class Platform(models.Model):
    """One registration with an LMS. Whoever controls it can sign in as anyone linked to it."""

    class Family(models.TextChoices):
        MOODLE = "moodle"
        BRIGHTSPACE = "desire2learn", "Brightspace"
        CANVAS = "canvas"
        OTHER = "other", "Another LMS"

        @property
        def usual_name(self) -> str:
            return "LMS" if self == Platform.Family.OTHER else self.label

    name = models.CharField(max_length=40)
    family = models.CharField(max_length=20, choices=Family)
    issuer = models.CharField(max_length=MAX_ID_LENGTH)
    client_id = models.CharField(max_length=MAX_ID_LENGTH)
    authorization_url = models.CharField(max_length=MAX_URL_LENGTH)
    token_url = models.CharField(max_length=MAX_URL_LENGTH)
    token_audience = models.CharField(max_length=MAX_URL_LENGTH)
    key_set_url = models.CharField(max_length=MAX_URL_LENGTH)
    # The origins of its gradebooks and class lists. Canvas's are not its issuer's.
    addresses = models.JSONField(default=list)
    is_private = models.BooleanField(default=False)  # It may be on the school's own network.
    is_connected = models.BooleanField(default=True)
    deployments = models.JSONField(default=list, blank=True)  # Each id that has been seen.
    keys = models.JSONField(default=list, blank=True)  # Its public keys, as last fetched.
    keys_fetched_at = models.DateTimeField(null=True, blank=True)
    keys_asked_at = models.DateTimeField(null=True, blank=True)  # Whether or not it answered.
    created_at = models.DateTimeField(default=timezone.now)

    objects = PlatformQuerySet.as_manager()

    class Meta:
        ordering = ("pk",)
        constraints = (
            models.UniqueConstraint(fields=("issuer", "client_id"), name="one_registration_each"),
        )

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("lms", args=[self.pk])

    @property
    def name_and_host(self) -> str:
        return f"{self} at {self.addresses[0].partition('://')[2]}"[:200]

    @property
    def origins(self) -> set[str]:
        """All that the site may call for it."""
        return {*self.addresses, origin_of(self.token_url), origin_of(self.key_set_url)}


class RegistrationLink(models.Model):
    """A one-time address by which an LMS registers itself. Only a hash of its token is stored."""

    token_hash = models.CharField(max_length=64, unique=True)
    made_by = models.ForeignKey(User, models.CASCADE, related_name="+")
    is_private = models.BooleanField(default=False)
    expires_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Registration address until {self.expires_at}"


class SigningKey(models.Model):
    """The site's own key pair. The private half is sealed with the secret key."""

    public = models.JSONField()
    sealed = models.TextField(blank=True)  # Emptied when it is retired.
    retired_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return str(self.public["kid"])


class Launch(models.Model):
    """A launch that has been verified. Its row outlives it, so that it cannot be replayed."""

    nonce = models.CharField(max_length=64, primary_key=True)
    token_hash = models.CharField(max_length=64, unique=True)  # Of the token in its pages' address.
    platform = models.ForeignKey(Platform, models.CASCADE, related_name="+")
    claims = models.JSONField()  # What is used of them. Emptied when it ends.
    has_cookie = models.BooleanField()
    # The one that its teacher has chosen.
    assignment = models.ForeignKey(Assignment, models.SET_NULL, null=True, related_name="+")
    expires_at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return f"Launch until {self.expires_at}"


class CourseLinkQuerySet(models.QuerySet["CourseLink"]):
    def current(self) -> Self:
        return self.filter(unlinked_at=None)

    def connected(self) -> Self:
        return self.current().filter(platform__in=Platform.objects.connected())


class CourseLink(models.Model):
    """One LMS course is one Telford course, so a copy of it can never open the original's class."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="lms_links")
    platform = models.ForeignKey(Platform, models.CASCADE, related_name="course_links")
    deployment_id = models.CharField(max_length=MAX_ID_LENGTH)
    context_id = models.CharField(max_length=MAX_ID_LENGTH)
    title = models.CharField(max_length=120, blank=True)
    members_url = models.CharField(max_length=MAX_URL_LENGTH, blank=True)
    line_items_url = models.CharField(max_length=MAX_URL_LENGTH, blank=True)
    scopes = models.JSONField(default=list, blank=True)  # What it lets the site do with grades.
    # It is kept after that, since the LMS still has the marks that were sent.
    unlinked_at = models.DateTimeField(null=True, blank=True)

    objects = CourseLinkQuerySet.as_manager()

    class Meta:
        constraints = (
            models.UniqueConstraint(
                fields=("platform", "deployment_id", "context_id"),
                condition=Q(unlinked_at=None),
                name="one_course_a_context",
            ),
            models.UniqueConstraint(
                fields=("course",), condition=Q(unlinked_at=None), name="one_context_a_course"
            ),
        )

    def __str__(self) -> str:
        return self.title

    @classmethod
    def of(cls, course: Course) -> "CourseLink | None":
        """While its LMS is connected."""
        links = cls.objects.connected().filter(course=course)
        return links.select_related("platform", "course").first()

    @property
    def may_manage_columns(self) -> bool:
        return bool(self.line_items_url) and LINE_ITEM_SCOPE in self.scopes

    def unlinked_students(self) -> EnrolmentQuerySet:
        return self.course.class_list().exclude(student__identities__platform=self.platform_id)


class AssignmentKey(models.Model):
    """How an LMS names an assignment. Teachers can edit it there, so it cannot be guessable."""

    key = models.UUIDField(primary_key=True, default=uuid.uuid4)
    assignment = models.OneToOneField(Assignment, models.CASCADE, related_name="lms_key")

    def __str__(self) -> str:
        return str(self.key)

    @classmethod
    def of(cls, assignment: Assignment) -> str:
        return str(cls.objects.get_or_create(assignment=assignment)[0])


class ActivityQuerySet(models.QuerySet["Activity"]):
    def connected(self) -> Self:
        return self.filter(link__in=CourseLink.objects.connected())

    def in_course(self, course_id: int) -> Self:
        return self.filter(link__course=course_id)

    def of_student(self, student: User) -> Self:
        return self.filter(link__course__enrolments__student=student)

    def queue(self) -> None:
        """Have the outbox look at these. Call it in the transaction that changes what is owed."""
        self.update(due_at=timezone.now())


class Activity(models.Model):
    """An assignment as it is placed in an LMS course, with its column in that gradebook."""

    link = models.ForeignKey(CourseLink, models.CASCADE, related_name="activities")
    resource_link_id = models.CharField(max_length=MAX_ID_LENGTH)
    title = models.CharField(max_length=120, blank=True)
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="activities")
    # As the LMS sends it. In a copied course, that is still the original assignment's.
    key = models.UUIDField(null=True, blank=True)
    line_item_url = models.CharField(max_length=MAX_URL_LENGTH, blank=True)
    wants_column = models.BooleanField(default=False)  # A teacher has asked for one to be made.

    # The outbox.
    due_at = models.DateTimeField(null=True, blank=True, db_index=True)
    leased_until = models.DateTimeField(null=True, blank=True)  # One server sends at a time.
    failures = models.PositiveIntegerField(default=0)  # In a row.
    trouble = models.TextField(blank=True)  # What stopped the last round, for the teacher.

    objects = ActivityQuerySet.as_manager()

    class Meta:
        ordering = ("pk",)
        constraints = (
            models.UniqueConstraint(fields=("link", "resource_link_id"), name="one_activity_each"),
        )

    def __str__(self) -> str:
        return self.title


class DeliveryQuerySet(models.QuerySet["Delivery"]):
    def in_gradebook(self) -> Self:
        """Or perhaps there."""
        return self.exclude(sent_total=None, unsure_total=None)


class Delivery(models.Model):
    """The last attempt to send one student's mark to one column."""

    class Outcome(models.TextChoices):
        UNKNOWN = "unknown"  # Stored before the call, which may arrive and get no answer.
        POSTPONED = "postponed"
        REFUSED = "refused"
        SENT = "sent"

    activity = models.ForeignKey(Activity, models.CASCADE, related_name="deliveries")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="deliveries")
    digest = models.CharField(max_length=12, blank=True)  # Of all that was in it.
    outcome = models.CharField(max_length=10, choices=Outcome)
    status = models.PositiveSmallIntegerField(null=True, blank=True)  # HTTP's.
    tried_at = models.DateTimeField()
    # The last total that the LMS accepted, and a later one that it may have.
    sent_total = models.DecimalField(max_digits=4, decimal_places=1, null=True, blank=True)
    unsure_total = models.DecimalField(max_digits=4, decimal_places=1, null=True, blank=True)
    # What its gradebook showed afterwards, if that was something else.
    kept_total = models.DecimalField(max_digits=4, decimal_places=1, null=True, blank=True)

    objects = DeliveryQuerySet.as_manager()

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=("activity", "enrolment"), name="one_delivery_each"),
        )

    def __str__(self) -> str:
        return f"{self.enrolment}: {self.outcome}"
