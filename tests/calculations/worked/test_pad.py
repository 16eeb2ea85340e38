import pytest

from calculations.worked.expression import DimensionError
from calculations.worked.pad import Pad
from calculations.worked.reader import Entry
from calculations.worked.units import FORCE, MOMENT, SIZE


def start(force=5):
    pad = Pad()
    pad.start("part", "Part")
    length = pad.given(Entry("length", SIZE, 2), "L", "Length")
    return pad, length, pad.given(Entry("force", FORCE, force), "P", "Force")


def test_adding_a_length_to_a_force_fails():
    pad, length, force = start()
    with pytest.raises(DimensionError, match="cannot add in and lb"):
        pad.work("sum", "x", FORCE, length + force, "Sum")


def test_a_formula_must_give_the_measure_of_its_step():
    pad, length, force = start()
    assert pad.work("moment", "M", MOMENT, length * force, "Moment").value == 10
    with pytest.raises(DimensionError, match="a force"):
        pad.work("wrong", "x", FORCE, length * force, "Wrong")


def test_what_is_worked_from_an_unknown_is_unknown():
    pad, length, force = start(force=None)
    assert pad.work("moment", "M", MOMENT, length * force, "Moment").value is None
