from django.db import models


class PrivacyNotice(models.Model):
    """The school's own wording. There is at most one; without it the default is shown."""

    text = models.TextField(max_length=20_000)

    def __str__(self) -> str:
        return "Privacy notice"
