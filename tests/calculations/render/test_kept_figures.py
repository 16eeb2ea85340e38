"""A handed-in figure shows what it showed, whatever is corrected afterwards."""

import pytest

from calculations import solve
from calculations.opinions import nds
from calculations.render.figures import picture_of
from calculations.render.frozen import thaw
from calculations.strength import alloys, magnesium, wood, wood_column
from calculations.worked.quantity import sqrt
from tests.calculations.problems import column
from tests.calculations.render.figures.reading import Drawn
from tests.calculations.render.sheets import descriptions, stored, through_json
from tests.calculations.strength.metals import strut

# Figures of format 1 in every material, with the words and curves that its own release gave them.
SHOWN = stored("figures-version-1.json")
VERSION_1 = stored("frozen-version-1.json")


def correct_everything(monkeypatch):
    monkeypatch.setattr(wood_column, "k_formula", lambda e, basic: 0.6 * sqrt(e / basic))
    monkeypatch.setattr(magnesium, "ELASTIC_MODULUS", 6e6)
    monkeypatch.setattr(alloys, "softening", lambda mu, n: n * (1 - mu))
    monkeypatch.setattr(alloys, "EULER_SAFETY_FACTOR", 3)
    for module in (wood, wood_column):
        monkeypatch.setattr(module, "MAX_SLENDERNESS", 45)
        monkeypatch.setattr(module, "SHORT_COLUMN", 9)
    for key, alloy in alloys.ALLOYS.items():
        monkeypatch.setitem(alloys.ALLOYS, key, alloy._replace(name="?", modulus=9e6, mu=0.7))
    for key in nds.GRADES:
        monkeypatch.setitem(nds.GRADES, key, nds.GradeValues(100, 400, 300_000))
    for key in magnesium.COLUMN_CONSTANTS:
        monkeypatch.setitem(magnesium.COLUMN_CONSTANTS, key, 2 * key)


def drawn(sheet):
    return picture_of(sheet.figures[-1], sheet.units).to_svg()


@pytest.mark.parametrize("shown", SHOWN, ids=lambda shown: shown["name"])
def test_a_figure_of_format_1_keeps_its_words_and_curves(monkeypatch, shown):
    correct_everything(monkeypatch)
    sheet = thaw(VERSION_1 | {"figures": [shown["figure"]]})
    for each in (sheet, through_json(sheet)):
        picture = picture_of(each.figures[0], each.units)
        assert picture.describe() == shown["words"]
        assert Drawn(picture).faults() == []
        curves = [picture.allowable, *picture.others] if shown["curves"] else []
        for curve, points in zip(curves, shown["curves"], strict=True):
            assert [curve.at(x) for x, _ in points] == pytest.approx([y for _, y in points], 1e-9)


@pytest.mark.parametrize(
    "problem",
    [column("6 ft", force=900), strut(60, "magnesium"), strut(90, imperfection="omega")],
    ids=["wood", "magnesium", "aluminium"],
)
def test_a_frozen_sheet_shows_what_the_live_one_did(monkeypatch, problem):
    live = solve(problem)
    frozen, words, drawing = through_json(live), descriptions(live), drawn(live)
    correct_everything(monkeypatch)
    assert descriptions(solve(problem)) != words
    assert (descriptions(frozen), drawn(frozen)) == (words, drawing)


def test_the_first_frozen_sheet_is_drawn_the_same_after_a_correction(monkeypatch):
    before = drawn(thaw(VERSION_1))
    correct_everything(monkeypatch)
    assert drawn(thaw(VERSION_1)) == before
