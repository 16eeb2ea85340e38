from itertools import chain, pairwise

import pytest

from calculations import solve
from calculations.render.figures import picture_of
from calculations.render.figures.axes import AXIS, CURVE, round_numbers
from calculations.render.figures.column_chart import ALLOWED, CARRIED, OTHER_CURVES
from tests.calculations.problems import column, example
from tests.calculations.render.figures.reading import Drawn
from tests.calculations.strength.metals import strut


def picture(problem):
    sheet = solve(problem)
    return picture_of(sheet.figures[-1], sheet.units)


def test_the_description_places_the_member():
    words = picture(example("tower-post")).describe()
    assert "at 12, is allowed 477.5 psi and carries 53.61 psi" in words


def test_the_description_never_shows_an_excess_as_equal():
    assert "480 psi and carries 480.001 psi" in picture(column("1 ft", 3840.008)).describe()
    assert "at 50.001," in picture(column(length="100.002 in")).describe()


class Chart(Drawn):
    """It is read as a person would: by the numbers on its axes."""

    def __init__(self, problem):
        super().__init__(picture(problem))
        (top, self.origin, right), *_ = self.lines(AXIS)
        self.corner = complex(right.real, top.imag)
        numbers = [text for text in self.texts if text.words.replace(",", "").isdigit()]
        x = max(numbers, key=lambda text: text.right)
        y, zero = (
            pick((t for t in numbers if t.right < top.real), key=lambda t: t.top)
            for pick in (max, min)
        )
        self.across = int(x.words) / ((x.left + x.right) / 2 - self.origin.real)
        self.up = int(y.words.replace(",", "")) / (y.top - zero.top)

    def value_at(self, point):
        return (point - self.origin).real * self.across, (point - self.origin).imag * self.up

    def mark(self, pen):
        """The middle of the one on the chart, and not of the one beside its words."""
        corners = self.lines(pen)[0]
        across, up = [at.real for at in corners], [at.imag for at in corners]
        return complex(min(across) + max(across), min(up) + max(up)) / 2


def test_the_chart_reads_as_the_handouts_formulas_do():
    chart = Chart(example("tower-post"))
    assert chart.value_at(chart.mark(ALLOWED)) == pytest.approx((12, 477.5), rel=0.01)
    assert chart.value_at(chart.mark(CARRIED)) == pytest.approx((12, 53.6), rel=0.02)
    assert {"Allowed: 477.5 psi", "Carried: 53.61 psi", "K = 34.1", "NDS, No. 2"} <= {*chart.words}
    curve, _in_the_key = chart.lines(CURVE)
    for start, end in pairwise(curve):
        x, stress = chart.value_at((start + end) / 2)
        second = 480 * (1 - (x / 34.1) ** 4 / 3)
        expected = 480 if x < 11 else second if x < 34.1 else 0.3 * 1_240_000 / x**2
        assert stress == pytest.approx(expected, abs=4)


@pytest.mark.parametrize(
    "problem",
    [
        *(column("2 ft", 400), column(thickness=0.01, force=1), column("1 ft", 1e9)),
        *(
            strut(60),
            strut(249, force=1e9),
            strut(900, "magnesium"),
            strut(9, end_moments=[1e9, 0]),
        ),
    ],
)
def test_the_curves_and_the_member_are_all_in_view(problem):
    chart = Chart(problem)
    curves = [line for pen in (CURVE, *OTHER_CURVES) for line in chart.lines(pen)[:1]]
    for point in (chart.mark(ALLOWED), chart.mark(CARRIED), *chain(*curves)):
        assert chart.origin.real <= point.real <= chart.corner.real + 1
        assert chart.origin.imag - 1 <= point.imag <= chart.corner.imag + 1
    assert curves[0][0].imag > chart.corner.imag / 5


def test_a_member_beyond_an_axis_is_said_to_be():
    assert "Carried: 125,000,000 psi (off the chart)" in Chart(column("1 ft", 1e9)).words
    assert "12,000, off the chart" in " ".join(Chart(column(thickness=0.01, force=1)).words)


@pytest.mark.parametrize(
    ("most", "ticks"),
    [
        (62, [0, 10, 20, 30, 40, 50, 60]),
        (100, [0, 20, 40, 60, 80, 100]),
        (0.8, [0, 0.2, 0.4, 0.6, 0.8]),
    ],
)
def test_an_axis_has_round_numbers(most, ticks):
    assert round_numbers(most, 6) == pytest.approx(ticks)
