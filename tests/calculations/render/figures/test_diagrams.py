import json
from itertools import combinations

import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from calculations import solve
from calculations.render.figures import PICTURES, picture_of
from calculations.render.figures.buckling import bow
from calculations.render.figures.diagram import Drawing
from calculations.solve import attempt
from calculations.worked.units import UnitSystem
from tests.calculations.problems import column, example
from tests.calculations.render.figures.extremes import EXTREMES, changed

PHONE_PIXELS = 330


def picture(problem, kind):
    sheet = attempt(problem).sheet
    return picture_of(next(each for each in sheet.figures if each.kind == kind), sheet.units)


def drawn(picture):
    figure = Figure(figsize=picture.inches)
    FigureCanvasAgg(figure)
    picture.draw(figure.add_subplot())
    return figure.axes[0]


def labels(picture):
    return [text.get_text() for text in drawn(picture).texts]


def check_lettering(figure, units):
    assert json.loads(json.dumps(figure.data)) == figure.data
    axes = drawn(picture_of(figure, units))
    paper = axes.figure.bbox
    boxes = [each.get_window_extent() for each in (*axes.texts, axes.get_legend()) if each]
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))
    assert all(paper.padded(1).contains(*corner) for box in boxes for corner in box.corners())
    points = min(text.get_fontsize() for text in axes.texts)
    assert points / 72 / axes.figure.get_figwidth() * PHONE_PIXELS >= 10
    return [text.get_text() for text in axes.texts]


@pytest.mark.slow
@pytest.mark.parametrize("name", EXTREMES)
def test_labels_are_legible_on_the_paper_and_clear_of_each_other(name):
    figures = [f for f in solve(EXTREMES[name]).figures if issubclass(PICTURES[f.kind], Drawing)]
    assert figures
    for figure in figures:
        check_lettering(figure, UnitSystem.SI)


@pytest.mark.parametrize("name", ["pratt", "long warren", "tall howe"])
def test_every_joint_of_a_pattern_is_named(name):
    truss = picture(EXTREMES[name], "truss")
    assert set(truss.data["joints"]) <= set(labels(truss))


def test_a_crowded_truss_names_the_chosen_bar_and_admits_what_it_left_out():
    shown = labels(picture(EXTREMES["sixty joints"], "truss"))
    assert {"J28", "J30"} <= set(shown)
    assert "Only key joints named." in shown[-1]


def test_a_shape_is_true_unless_it_says_otherwise():
    truss = picture(example("pratt-truss"), "truss")
    assert truss.scaled(1 + 1j).real == truss.scaled(1 + 1j).imag
    assert "Height exaggerated." not in labels(truss)
    assert "Height exaggerated." in labels(picture(EXTREMES["flat slings"], "legs"))


def test_a_truss_is_drawn_before_a_bar_is_chosen():
    truss = picture(changed("pratt-truss", bar=""), "truss")
    assert "marked" not in truss.describe()
    key = [text.get_text() for text in drawn(truss).get_legend().texts]
    assert key == ["tension", "compression", "no force"]


@pytest.mark.parametrize(
    ("name", "kind", "words"),
    [
        ("tripod", "legs", "rise of 8 ft and a spread of 6 ft. The marked leg is in compression"),
        ("hanger", "suspension", "a span of 36 ft, hangers 3 ft apart"),
        ("tower", "free-body", "H, 2,700 lb, acts right; V, 900 lb, acts down"),
        ("pratt", "truss", "The marked bar, I-J, is in compression"),
        ("zero force", "free-body", "F DJ is zero"),
        ("many braces", "buckling", "thickness, with 479 braces"),
        ("propped", "buckling", "no braces, it would bow in one curve, over an effective length"),
        ("free top", "buckling", "with 3 braces, it would sway at its free end"),
    ],
)
def test_the_description_says_what_is_drawn(name, kind, words):
    assert words in picture(EXTREMES[name], kind).describe()


def test_only_a_strut_of_known_length_is_shown_buckling():
    for problem in (example("tie"), column(length=""), column("11 ft")):
        assert "buckling" not in [figure.kind for figure in attempt(problem).sheet.figures]


@pytest.mark.parametrize(
    "ends", ["pinned pinned", "fixed pinned", "pinned fixed", "fixed fixed", "fixed free"]
)
def test_the_bow_obeys_its_ends(ends):
    ends = ends.split()
    for end, at, beside in zip(ends, (0, 1), (1e-4, 1 - 1e-4), strict=True):
        slope = abs(bow(beside, *ends) - bow(at, *ends)) / 1e-4
        assert (abs(bow(at, *ends)) < 1e-4) == (end != "free")
        assert (slope < 0.01) == (end == "fixed")
    assert max(bow(i / 100, *ends) for i in range(101)) == pytest.approx(1, abs=0.01)
