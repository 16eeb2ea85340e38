from django.db import models
from django.utils import timezone

from classroom.accounts.models import Identity, User
from classroom.courses.models import Course


class JoinRequest(models.Model):
    """A newcomer who may be a student whom the course has already."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="join_requests")
    student = models.ForeignKey(User, models.CASCADE, related_name="join_requests")
    student_number = models.CharField(max_length=40, blank=True)
    email = models.CharField(max_length=254, blank=True)
    # Who vouched for them, if they came from an LMS or by the school's sign-in.
    identity = models.ForeignKey(Identity, models.SET_NULL, null=True, blank=True, related_name="+")
    asked_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("pk",)
        constraints = (
            models.UniqueConstraint(fields=("course", "student"), name="one_join_request_each"),
        )

    def __str__(self) -> str:
        return str(self.student)
