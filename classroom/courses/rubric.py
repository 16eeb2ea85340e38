"""A rubric is a list of criteria, stored as JSON so that a mark can keep its own copy."""

import tomllib
from collections.abc import Sequence
from copy import deepcopy
from typing import NotRequired, TypedDict

from classroom.site.folders import FIXTURES

FULL_MARKS = 100
MAX_CRITERIA = 12
DESCRIBED_LEVELS = ("1", "2", "3", "4")
_STANDARD = tomllib.loads((FIXTURES / "rubric.toml").read_text(encoding="utf-8"))


class Criterion(TypedDict):
    title: str
    points: int
    guidance: str
    levels: NotRequired[dict[str, str]]  # What work at each level looks like.
    is_whole_mark: NotRequired[bool]  # It stands alone, for work on paper that has only a total.


def default_rubric() -> list[Criterion]:
    criteria: list[Criterion] = _STANDARD["criteria"]
    return deepcopy(criteria)


def descriptors(criterion: Criterion) -> dict[str, str]:
    """By level. A row that has none of its own gets the standard row's, or general ones."""
    by_title = {each["title"]: each["levels"] for each in _STANDARD["criteria"]}
    usual, own = by_title.get(criterion["title"], _STANDARD["levels"]), criterion.get("levels", {})
    return {level: own.get(level) or usual[level] for level in DESCRIBED_LEVELS}


def weights(rubric: Sequence[Criterion]) -> list[tuple[str, int]]:
    """All of a rubric that bears on a mark. The rest is wording."""
    return [(criterion["title"], criterion["points"]) for criterion in rubric]
