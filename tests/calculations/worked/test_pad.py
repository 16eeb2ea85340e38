import pytest

from calculations.worked.expression import DimensionError, Variable
from calculations.worked.pad import Pad
from calculations.worked.reader import Entry
from calculations.worked.units import FORCE, MOMENT, SIZE


def start(force=5):
    pad = Pad()
    pad.start("part", "Part")
    length = pad.given(Entry("length", SIZE, 2), "L", title="Length")
    return pad, length, pad.given(Entry("force", FORCE, force), "P", title="Force")


def test_adding_a_length_to_a_force_fails():
    pad, length, force = start()
    with pytest.raises(DimensionError, match="cannot add in and lb"):
        pad.work(Variable("sum", "x", FORCE), length + force, title="Sum")


def test_a_formula_must_give_the_measure_of_its_step():
    pad, length, force = start()
    assert pad.work(Variable("moment", "M", MOMENT), length * force, title="Moment").value == 10
    with pytest.raises(DimensionError, match="a force"):
        pad.work(Variable("wrong", "x", FORCE), length * force, title="Wrong")


def test_what_is_worked_from_an_unknown_is_unknown():
    pad, length, force = start(force=None)
    assert pad.work(Variable("moment", "M", MOMENT), length * force, title="Moment").value is None
