"""Someone whom an LMS or the school's sign-in vouches for."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from classroom.site.text import storable_line

MAX_SUBJECT_LENGTH = 255

Claims = Mapping[str, Any]


@dataclass(frozen=True)
class Arrival:
    """Only the subject says who they are. They may have typed the rest themselves."""

    subject: str
    platform_id: int | None = None
    provider: str = ""
    first_name: str = ""
    last_name: str = ""
    email: str = ""
    student_number: str = ""

    def __str__(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()

    @property
    def source(self) -> dict[str, Any]:
        """As the fields of an `Identity`."""
        return {"platform_id": self.platform_id, "provider": self.provider}


def read_person(claims: Claims) -> dict[str, Any]:
    """An arrival's names and email, from OpenID's claims. Any may be withheld."""
    first, last = (claimed_text(claims.get(name), 80) for name in ("given_name", "family_name"))
    if not first:
        whole = claimed_text(claims.get("name"), 160)
        start, _, end = whole.rpartition(" ")
        if last and whole.endswith(last):
            start, end = whole.removesuffix(last).strip(), last
        first, last = (start[:80], end[:80]) if start else (end[:80] or last, "")
    email = claimed_text(claims.get("email"), 254)
    return {"first_name": first, "last_name": last, "email": email if "@" in email else ""}


def claimed_text(value: object, max_length: int) -> str:
    """One storable line, cut to fit. A claim of another type counts as absent."""
    if not isinstance(value, str):
        return ""
    return " ".join(storable_line(value.encode(errors="ignore").decode()).split())[:max_length]


def claimed_id(value: object, max_length: int = MAX_SUBJECT_LENGTH) -> str:
    """Exactly as it came, or nothing: an id that was tidied or cut could be someone else's."""
    text = str(value) if type(value) in (str, int) else ""
    return text if text.isprintable() and len(text) <= max_length else ""
