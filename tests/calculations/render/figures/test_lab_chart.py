import pytest
from matplotlib.figure import Figure

from calculations.lab.catalogue import TOPICS
from calculations.lab.topic import study
from calculations.render.figures.lab_chart import LabChart
from calculations.worked.units import UnitSystem


def drawn(key, units):
    examples = {field.key: example for field, example in TOPICS[key].inputs.items()}
    figure = next(each for each in study(TOPICS[key], examples).sheet.figures if each.kind == "lab")
    axes = Figure(layout="constrained").add_subplot()
    LabChart(figure.data, units).draw(axes)
    return axes


@pytest.mark.parametrize("key", [key for key, topic in TOPICS.items() if topic.chart])
def test_curves_are_told_apart_without_colour(key):
    lines = drawn(key, UnitSystem.IMPERIAL).lines
    assert len({(line.get_linestyle(), line.get_marker()) for line in lines}) == len(lines)


def test_a_chart_is_drawn_in_the_readers_units():
    axes = drawn("resilience", UnitSystem.SI)
    assert axes.get_xlabel() == "Stress, MPa"
    assert axes.lines[-1].get_xydata()[0] == pytest.approx((185.33, 0.3832), rel=1e-3)
