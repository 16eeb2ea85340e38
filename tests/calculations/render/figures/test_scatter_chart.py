from dataclasses import replace
from random import Random

import pytest

from calculations.lab.scatter import Point, Scatter
from calculations.lab.specimens import MEASURED
from calculations.render.figures import scatter_chart
from calculations.render.figures.scatter_chart import MARKS, ScatterChart
from calculations.timber import WHITE_PINE, WOODS
from calculations.worked.units import UnitSystem
from tests.calculations.render.figures.reading import Drawn

FIVE = [Point(each) for each in (3600, 4200, 4400, 4700, 5100)]


def crushing(points, safety_factor=10):
    return Scatter(WHITE_PINE, "crushing_strength", points, safety_factor)


def said(scatter, units=UnitSystem.IMPERIAL):
    return " ".join(scatter.sentences(units))


def test_it_says_where_a_safety_factor_comes_from():
    words = said(crushing([*FIVE, Point(900, is_excluded=True)]))
    for fact in ("5 pieces is 4,400 psi, or 92%", "3,600 psi, or 75%", "factor of 1.34"):
        assert fact in words
    assert "allows 480 psi, and it had 7.5 times" in words
    assert "30.34 MPa" in said(crushing(FIVE), UnitSystem.SI)


def test_four_pieces_have_no_mean():
    scatter = crushing([*FIVE[:4], Point(5100, is_excluded=True)])
    assert scatter.mean is None
    assert "too early for a mean: test 1 more" in said(scatter)
    assert "Mean" not in Drawn(ScatterChart(scatter, UnitSystem.IMPERIAL)).words


@pytest.mark.parametrize(
    ("scatter", "says"),
    [
        (crushing([Point(5000)]), "the next one may"),
        (crushing([Point(2000)], safety_factor=2), "allows 2,400 psi, and it broke under less"),
        (replace(crushing(FIVE), adopted=4400), "calls for a safety factor of 1.23"),
        (replace(crushing(FIVE), adopted=4400), "allows 440 psi, and it had 8.2 times"),
        (crushing([Point(2000, is_excluded=True)]), "With no pieces to count"),
        (Scatter(WHITE_PINE, "elastic_modulus", [Point(1e6)], 10), "No safety factor divides"),
    ],
)
def test_its_words_fit_the_pieces(scatter, says):
    assert says in said(scatter)


def test_each_mark_and_line_is_at_its_value():
    points = [*FIVE[1:], Point(3600, is_own=True), Point(1200, is_excluded=True)]
    chart = ScatterChart(crushing(points), UnitSystem.IMPERIAL)
    drawn = Drawn(chart)
    ticks = {t.words: (t.left + t.right) / 2 for t in drawn.texts if t.words in ("0", "4,000")}

    def values(pen):
        middles = (
            (min(p.real for p in line) + max(p.real for p in line)) / 2 for line in drawn.lines(pen)
        )
        return sorted(4000 * (x - ticks["0"]) / (ticks["4,000"] - ticks["0"]) for x in middles)

    lines = {"MEAN": 4400, "LOWEST": 3600, "TABLE": 4800, "ALLOWED": 480}
    for name, value in lines.items():
        assert values(getattr(scatter_chart, name)) == pytest.approx([value], abs=10)
        assert f"{value:,} psi" in chart.describe()
    # The first of each is the key's.
    assert values(MARKS[False, False][1])[1:] == pytest.approx([4200, 4400, 4700, 5100], abs=10)
    assert pytest.approx(3600, abs=10) in values(MARKS[True, False][1])
    assert pytest.approx(1200, abs=10) in values(MARKS[False, True][1])


@pytest.mark.parametrize("seed", range(4))
def test_no_label_is_lost_or_covered_whatever_was_logged(seed):
    random = Random(seed)
    for _ in range(25):
        wood, key = random.choice(list(WOODS)), random.choice(list(MEASURED))
        middle = getattr(WOODS[wood], key) * random.choice([0.01, 0.3, 0.9, 1, 1.2, 2.4, 50])
        points = [
            Point(middle * random.uniform(0.6, 1.3), random.random() < 0.2, random.random() < 0.1)
            for _ in range(random.choice([1, 4, 8, 40, 300]))
        ]
        scatter = Scatter(wood, key, points, random.choice([1, 2.5, 10, 100]))
        scatter = replace(scatter, adopted=random.choice([None, scatter.mean]))
        chart = ScatterChart(scatter, random.choice(list(UnitSystem)))
        drawn = Drawn(chart)
        assert drawn.faults() == [], chart.describe()
        assert set(chart.lines()) <= set(drawn.words), chart.describe()
        assert drawn.top - drawn.bottom < 400
