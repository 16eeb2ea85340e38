from dataclasses import replace

import pytest
from matplotlib.figure import Figure as Canvas

from calculations.render.figures import picture_of
from calculations.render.figures.class_curve import (
    BEAMS,
    CELLS,
    METAL_STRUTS,
    RIGHT,
    TIES,
    TOP,
    allowed_share,
    cell_of,
    class_figure,
)
from calculations.solve import attempt, solve
from calculations.timber import WOODS
from calculations.worked.keys import Action
from calculations.worked.sheet import Figure
from calculations.worked.units import UnitSystem


def member(force=1000, **changes):
    post = {"action": "compression", "thickness": 2, "width": 4, "length": "4 ft"}
    return solve({"member": post | changes, "subsystem": {"kind": "known", "force": force}})


@pytest.mark.parametrize("wood", WOODS)
@pytest.mark.parametrize("safety_factor", [4, 10])
def test_every_wood_and_safety_factor_lies_on_the_one_curve(wood, safety_factor):
    for length in ("1 ft", "4 ft", "8 ft"):
        values = member(material=wood, safety_factor=safety_factor, length=length).values
        share = values["allowable_stress"] / values["basic_stress"]
        assert allowed_share(values["slenderness"] / values["K"]) == pytest.approx(share, rel=0.01)


def test_a_column_is_placed_by_its_slenderness_and_stress():
    # l/d is 24 and K is 34.1. It carries 240 psi of a basic 480.
    column, row = cell_of(member(force=1920))
    assert (column / CELLS, row / CELLS) == pytest.approx((24 / 34.1, 0.5), abs=0.021)


def test_every_kind_of_member_is_counted_and_drawn():
    tie, strut = member(action="tension"), member(material="St37")
    assert (cell_of(tie).column, cell_of(strut).column) == (TIES, METAL_STRUTS)
    sheets = [tie, strut, member(), member(), member(force=1e6), member(length="90 ft")]
    picture = picture_of(class_figure([*sheets, attempt({}).sheet]), UnitSystem.SI)
    assert picture.describe().endswith(
        "Metal struts: 1. Ties: 1. Wood columns: 4. Adequate: 4. Overloaded: 1. Too slender: 1."
    )
    assert "<svg" in picture.to_svg()
    assert class_figure([attempt({}).sheet]) is None


def test_a_member_that_is_too_slender_to_be_compared_with_its_load_has_a_place():
    # Past the paper's range a strut has no allowable load, and this post has no load yet.
    strut = member(material="St37", length="90 ft")
    post = solve({"member": {"thickness": 2, "width": 4, "length": "90 ft"}})
    assert (strut.verdict, post.verdict) == ("too-slender", "too-slender")
    assert cell_of(strut) == (METAL_STRUTS, TOP * CELLS)
    assert cell_of(post) == (RIGHT * CELLS, 0)


def test_a_beam_is_counted_in_a_lane_of_its_own():
    tie = member(action="tension")
    beam = replace(tie, action=Action.BENDING)
    assert cell_of(beam) == (BEAMS, cell_of(tie).row)
    assert "Beams: 1. Ties: 1." in picture_of(class_figure([beam, tie]), UnitSystem.SI).describe()


@pytest.mark.parametrize(
    ("columns", "lanes"),
    [
        ([-14, -5], {-14: "Ties", -5: "Metal\nstruts"}),
        ([-23, -14, -5], {-23: "Beams", -14: "Ties", -5: "Metal\nstruts"}),
        ([-23, -5], {-14: "Beams", -5: "Metal\nstruts"}),
        ([-23], {-5: "Beams"}),
    ],
)
def test_the_columns_in_an_address_keep_their_lanes(columns, lanes):
    figure = Figure("class-curve", {"adequate": [[column, 10, 1] for column in columns]})
    axes = Canvas().add_subplot()
    picture_of(figure, UnitSystem.SI).draw(axes)
    ticks = {round(t.get_position()[0] * CELLS): t.get_text() for t in axes.get_xticklabels()}
    assert {column: name for column, name in ticks.items() if column < 0} == lanes
    assert [round(x * CELLS) for x, _ in axes.collections[-1].get_offsets()] == list(lanes)
