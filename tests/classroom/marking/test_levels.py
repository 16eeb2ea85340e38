from decimal import Decimal

import pytest

from classroom.courses.rubric import default_rubric
from classroom.marking.levels import level_of, points_for
from classroom.marking.scores import format_points, score_rows, total_of

ONTARIO = (
    "R 0 49, 1- 50 52, 1 53 56, 1+ 57 59, 2- 60 62, 2 63 66, 2+ 67 69, "
    "3- 70 72, 3 73 76, 3+ 77 79, 4- 80 86, 4 87 94, 4+ 95 100"
)


@pytest.mark.parametrize("band", ONTARIO.split(", "))
def test_a_level_spans_its_band_and_earns_its_middle(band):
    level, lowest, highest = band.split()
    assert level_of(Decimal(lowest)) == level_of(Decimal(highest)) == level
    assert points_for(level, 100) == (int(lowest) + int(highest)) / 2


def test_a_total_needs_every_row():
    scores = [{"level": level, "points": ""} for level in ("4", "3+", "3", "2", "4+")]
    # 18.1 + 19.5 + 14.9 + 12.9 + 14.625
    assert total_of(score_rows(default_rubric(), scores)) == 80
    assert total_of(score_rows(default_rubric(), scores[:4])) is None


# The float nearest 14.45 is just under it, and 14.25 would go down to the even digit.
@pytest.mark.parametrize(
    ("typed", "shown"), [("14.24", "14.2"), ("14.25", "14.3"), ("14.45", "14.5"), ("14.95", "15")]
)
def test_half_a_tenth_rounds_up(typed, shown):
    rows = score_rows(default_rubric()[:1], [{"level": "", "points": typed}])
    assert total_of(rows) == Decimal(shown)
    assert format_points(rows[0].earned) == shown


@pytest.mark.parametrize(
    ("typed", "earned"),
    [("17,5", 17.5), (" 17.5\u00a0", 17.5), ("17 1/2", 17.5), ("17 / 20", 17), ("0", 0)],
)
def test_typed_points_stand_instead_of_the_level(typed, earned):
    assert score_rows(default_rubric(), [{"level": "1", "points": typed}])[0].earned == earned


@pytest.mark.parametrize("typed", ["21", "-1", "85%", "8/10", "good", "nan"])
def test_doubtful_points_are_refused(typed):
    row = score_rows(default_rubric(), [{"level": "1", "points": typed}])[0]
    assert row.earned is None
    assert row.error
