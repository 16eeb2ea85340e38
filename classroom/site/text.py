"""Typed text, made fit to store."""

import re

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f]")


def storable(text: str) -> str:
    """Drop control characters, which databases and spreadsheets refuse; keep tabs and lines."""
    return _CONTROL.sub("", text)


def too_long(text: str, longest: int) -> str:
    """The error for text past its limit, or nothing."""
    if len(text) <= longest:
        return ""
    return f"This can be {longest:,} characters at most. It has {len(text):,}."
