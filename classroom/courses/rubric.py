"""A rubric is a list of criteria, stored as JSON so that a mark can keep its own copy."""

import tomllib
from typing import TypedDict

from classroom.site.folders import FIXTURES

FULL_MARKS = 100
MOST_CRITERIA = 12


class Criterion(TypedDict):
    title: str
    points: int
    guidance: str


def default_rubric() -> list[Criterion]:
    text = (FIXTURES / "rubric.toml").read_text(encoding="utf-8")
    return list(tomllib.loads(text)["criteria"])
