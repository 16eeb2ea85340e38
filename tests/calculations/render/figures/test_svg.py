import subprocess
import sys

import pytest

from calculations import solve
from calculations.render.figures import picture_of
from calculations.worked.units import UnitSystem
from tests.calculations.problems import example
from tests.calculations.render.figures.by_hand import BY_HAND, awkwardly_named
from tests.calculations.render.figures.reading import Drawn

FIGURES = [
    *(BY_HAND[name] for name in ("joint", "beam", "loaded hanger")),
    *(
        f
        for name in ("tripod", "pratt-truss", "aluminium-strut")
        for f in solve(example(name)).figures
    ),
]


@pytest.mark.parametrize("figure", FIGURES, ids=lambda figure: figure.kind)
def test_a_picture_is_a_described_image_with_no_style_and_no_id(figure):
    picture = picture_of(figure, UnitSystem.SI)
    root = Drawn(picture).root
    assert (root.get("role"), root.get("aria-label")) == ("img", picture.describe())
    assert {each.tag.split("}")[1] for each in root.iter()} <= {"svg", "g", "path", "text", "tspan"}
    assert not {name for each in root.iter() for name in each.attrib} & {"style", "id", "class"}
    assert picture.to_svg() == picture_of(figure, UnitSystem.SI).to_svg()


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        *((name, name) for name in ('"><g id="a', "&amp;]]>", "$x^2$", "שלום", "橋" * 8, "W" * 20)),
        ("a\x00\x1b\ud800\uffffb", "a\ufffd\ufffd\ufffd\ufffdb"),
    ],
)
def test_any_name_stays_text(name, shown):
    drawn = Drawn(picture_of(awkwardly_named(name), UnitSystem.SI))
    assert shown in drawn.words
    assert shown in drawn.root.get("aria-label")
    assert drawn.faults() == []


@pytest.mark.slow
def test_drawing_a_members_pictures_loads_neither_matplotlib_nor_numpy():
    code = """
import sys
from calculations.render.figures import picture_of
from calculations.worked.sheet import Figure
before = set(sys.modules)
data = {"modulus": 1e6, "basic_stress": 480, "slenderness": 9, "stress": 1}
assert picture_of(Figure("wood-column", data), "si").to_svg()
print("matplotlib" in sys.modules, "numpy" in set(sys.modules) - before)
"""
    assert subprocess.check_output([sys.executable, "-c", code], text=True).split() == ["False"] * 2
