"""How a form that saves itself tells a stale tab from a current one."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any, NamedTuple, Self

TAB_LENGTH = 16


class RevisionToken(NamedTuple):
    """What a form says of itself: the revision that it started from, and which tab it is in."""

    revision: int
    tab: str
    overwrite: bool = False  # Its user was told of a newer revision, and chose this one.
    # How many of its saves since that revision got no answer. Only the page's script counts them.
    unanswered: int | None = None
    told_of: int | None = None  # That newer revision. Pages of an earlier release do not say.

    @classmethod
    def posted(cls, form: Mapping[str, Any]) -> Self:
        revision, tab = form.get("revision", "")[:9], form.get("tab", "")
        unanswered = form.get("unanswered", "")[:4]
        told_of = form.get("overwrite", "").partition("revision-")[2][:9]
        return cls(
            int(revision) if revision.isdecimal() else -1,
            tab[:TAB_LENGTH] if tab.isalnum() else "",
            "overwrite" in form,
            int(unanswered) if unanswered.isdecimal() else None,
            int(told_of) if told_of.isdecimal() else None,
        )

    @property
    def number(self) -> int:
        """The revision that this save makes, if the tab's unanswered ones made one each."""
        return self.revision + (self.unanswered or 0) + 1


class StaleError(Exception):
    """The record has changed elsewhere since this form was filled from it."""


def digest(*facts: object) -> str:
    """A short code for what a page showed, to tell later whether that still holds."""
    return hashlib.sha256(json.dumps(facts, default=str).encode()).hexdigest()[:12]
