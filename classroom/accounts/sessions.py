from typing import Any

from django.contrib.sessions.backends import db

IS_FROM_OUTSIDE = "is_from_outside"  # A key of the session: it began with no password.


class SessionStore(db.SessionStore):
    """A sign-in ends at the time set when it began. Django would renew it with every message."""

    def create_model_instance(self, data: dict[str, Any]) -> Any:
        row = super().create_model_instance(data)
        stored = self.model.objects.filter(pk=row.pk).values_list("expire_date", flat=True)
        row.expire_date = stored.first() or row.expire_date
        return row
