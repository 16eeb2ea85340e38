import subprocess
import sys

import pytest
from matplotlib.figure import Figure

from calculations import solve
from calculations.render.figures import picture_of
from tests.calculations.problems import column, example


def picture(problem):
    sheet = solve(problem)
    return picture_of(sheet.figures[-1], sheet.units)


def test_the_description_places_the_member():
    words = picture(example("tower-post")).describe()
    assert "at 12, is allowed 477.5 psi and carries 53.61 psi" in words


def test_the_description_never_shows_an_excess_as_equal():
    assert "480 psi and carries 480.001 psi" in picture(column("1 ft", 3840.008)).describe()
    assert "at 50.001," in picture(column(length="100.002 in")).describe()


@pytest.mark.parametrize(
    "problem", [column("2 ft", 400), column(thickness=0.01, force=1), column("1 ft", 1e9)]
)
def test_the_curve_and_the_member_are_both_in_view(problem):
    axes = Figure().add_subplot()
    picture(problem).draw(axes)
    right, top = axes.get_xlim()[1], axes.get_ylim()[1]
    assert right <= 100
    assert 480 < top < 3 * 480
    assert len([line for line in axes.lines if "NDS" not in line.get_label()]) == 3
    assert all(x <= right and y <= top for line in axes.lines for x, y in line.get_xydata())


@pytest.mark.slow
def test_the_same_picture_is_the_same_svg():
    svg = picture(column()).to_svg()
    assert "<svg" in svg
    assert svg == picture(column()).to_svg()


@pytest.mark.slow
def test_only_drawing_imports_matplotlib():
    code = "import sys, calculations.render.figures; print('matplotlib' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"
