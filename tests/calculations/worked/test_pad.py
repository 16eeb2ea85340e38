import pytest

from calculations.worked.expression import DimensionError
from calculations.worked.pad import Line, Pad
from calculations.worked.units import FORCE, MOMENT, SIZE


def start(force=5):
    pad = Pad()
    pad.start("part", "Part")
    length = pad.state(Line("length", "L", SIZE, "Length"), 2)
    return pad, length, pad.state(Line("force", "P", FORCE, "Force"), force)


def test_adding_a_length_to_a_force_fails():
    pad, length, force = start()
    with pytest.raises(DimensionError, match="cannot add in and lb"):
        pad.work(Line("sum", "x", FORCE, "Sum"), length + force)


def test_a_formula_must_give_the_measure_of_its_step():
    pad, length, force = start()
    assert pad.work(Line("moment", "M", MOMENT, "Moment"), length * force).value == 10
    with pytest.raises(DimensionError, match="a force"):
        pad.work(Line("wrong", "x", FORCE, "Wrong"), length * force)


def test_what_is_worked_from_an_unknown_is_unknown():
    pad, length, force = start(force=None)
    assert pad.work(Line("moment", "M", MOMENT, "Moment"), length * force).value is None
