import uuid
from typing import Self

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import salted_hmac


def digest_of(content: bytes) -> str:
    """Keyed, so that a backup cannot confirm a guess at what was erased."""
    return salted_hmac("classroom.photos", content, algorithm="sha256").hexdigest()


class PhotoQuerySet(models.QuerySet["Photo"]):
    def without_content(self) -> Self:
        return self.defer("content")

    def kept(self) -> Self:
        return self.filter(erased_at=None)


class Photo(models.Model):
    """One picture, stored once however many versions of its worksheet list it."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    worksheet = models.ForeignKey("classroom.Worksheet", models.CASCADE, related_name="uploads")
    width = models.PositiveSmallIntegerField()
    height = models.PositiveSmallIntegerField()
    # Each caption that it was frozen with, by the code that the version holds. They are here so
    # that erasing the photo takes its words too, and yet changes no version.
    captions = models.JSONField(default=dict, blank=True)
    added_at = models.DateTimeField(default=timezone.now)
    erased_at = models.DateTimeField(null=True, blank=True)  # By a teacher.
    content = models.BinaryField()  # A JPEG, until it is erased.
    erased_digest = models.CharField(max_length=64, blank=True)  # All that is then left of it.
    # It was added while authors were hidden, so no classmate sees it, whatever is set later.
    is_private = models.BooleanField(default=False)

    objects = PhotoQuerySet.as_manager()

    def __str__(self) -> str:
        return f"Photo of {self.added_at}"

    def get_absolute_url(self) -> str:
        return reverse("photo", args=[self.pk])
