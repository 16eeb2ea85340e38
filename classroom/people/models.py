from django.db import models
from django.utils import timezone

from classroom.accounts.models import User
from classroom.courses.models import Course


class JoinRequest(models.Model):
    """Someone who typed the code, and may be a student whom the course has already."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="join_requests")
    student = models.ForeignKey(User, models.CASCADE, related_name="join_requests")
    student_number = models.CharField(max_length=40, blank=True)
    asked_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("pk",)
        constraints = (
            models.UniqueConstraint(fields=("course", "student"), name="one_join_request_each"),
        )

    def __str__(self) -> str:
        return str(self.student)
