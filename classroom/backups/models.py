from django.db import models


class LastBackup(models.Model):
    """When someone last took a backup to keep. There is at most one, and no backup holds it."""

    made_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Backup of {self.made_at}"
