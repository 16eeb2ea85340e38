from itertools import pairwise

import pytest

from tests.calculations.problems import example
from tests.calculations.render.figures.extremes import changed
from tests.calculations.render.figures.reading import Drawn, picture


@pytest.mark.parametrize(
    ("shape", "member", "others"),
    [
        ("tripod", "compression, acts up and left", "other legs’ push"),
        ("slings", "tension, acts up and right", "other tie’s pull"),
    ],
)
def test_a_leg_is_on_the_right_in_both_of_its_pictures(shape, member, others):
    problem = changed("tripod", shape=shape)
    apex, marked_foot, *_ = picture(problem, "legs").outline()
    assert marked_foot.real > apex.real
    words = picture(problem, "free-body").describe()
    assert member in words
    assert others in words


def test_each_of_a_few_equal_loads_has_its_size():
    problem = example("pratt-truss")
    problem["live"][0]["spread_out"] = True
    shown = pairwise(Drawn(picture(problem, "free-body")).words)
    assert [size for name, size in shown if name.startswith("W_")] == ["240 lb"] * 2


def test_the_menai_examples_students_do_not_all_stand_at_one_hanger():
    hanger = changed("menai-tower", part="hanger", hanger_spacing="3 ft")
    # (720 + 16 × 180) × 3 / 36, between two chains.
    assert "W hung, 150 lb" in picture(hanger, "free-body").describe()
