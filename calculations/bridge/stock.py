"""What a part is cut from: its material and its section."""

from fractions import Fraction
from math import isclose
from typing import NamedTuple

from calculations.bridge.design import Design
from calculations.problem import MATERIAL, MATERIALS, read_problem
from calculations.timber import DRESSED_SIZES, FINISH, WOODS, TestedValues, dressed_size
from calculations.worked.digits import USUAL_DIGITS
from calculations.worked.fields import SIDES
from calculations.worked.keys import Action
from calculations.worked.pad import Pad
from calculations.worked.quantity import constant
from calculations.worked.units import SIZE, UnitSystem

_WHOLE_MM = 0.005  # Metric names are rounded: 1½ in is sold as 38 mm.
_AS_TYPED = 1e-6


class Stock(NamedTuple):
    material: str
    thickness: float  # As it measures.
    width: float
    density: float
    nominal: tuple[float, float] | None = None  # What dressed lumber is sold as.

    @property
    def is_wood(self) -> bool:
        return self.material in WOODS

    def weight_of(self, length: float) -> float:
        return self.density * self.thickness * self.width * length

    def as_thick_as(self, thickness: float) -> "Stock":
        """The same wood and width. It is still dressed if lumber is sold in that size."""
        if isclose(thickness, self.thickness):
            return self
        if self.nominal:
            wide = self.nominal[1]
            for thick in DRESSED_SIZES:
                size, width = dressed_size(thick, wide) or 0, dressed_size(wide, thick)
                if isclose(size, thickness, rel_tol=_WHOLE_MM) and width == self.width:
                    return self._replace(thickness=size, nominal=(thick, wide))
        return self._replace(thickness=thickness, nominal=None)

    def size(self, units: UnitSystem) -> str:
        """What to ask for, such as “2 × 3 in Eastern white pine”."""
        name = MATERIALS[self.material].name
        sides, inches = (self.thickness, self.width), UnitSystem.IMPERIAL
        if self.nominal:
            sold_as = f"{self.nominal[0]:g} × {self.nominal[1]:g}"
            return f"dressed {sold_as} {name} ({_section(sides, units, is_rounded=True)})"
        measures = _section(sides, units)
        if units is UnitSystem.SI and all(map(_in_sixteenths, sides)):
            measures = f"{_section(sides, inches)} ({_section(sides, units, is_rounded=True)})"
        return f"{measures} {name}" if self.is_wood else f"{measures} {name} bar"


def trade_size(diameter: float, units: UnitSystem) -> str:
    """A bolt is sold by the fraction of an inch or by the millimetre, whatever a class uses."""
    inches = _in_sixteenths(diameter)
    if inches is None:
        is_metric = isclose(millimetres := diameter / SIZE.si.size, round(millimetres))
        return SIZE.show(diameter, UnitSystem.SI if is_metric else units, USUAL_DIGITS)
    return f"{inches} in" + (
        f" ({SIZE.show(diameter, units, 3)})" if units is UnitSystem.SI else ""
    )


def _in_sixteenths(size: float) -> Fraction | None:
    nearest = Fraction(round(16 * size), 16)
    return nearest if isclose(nearest, size, rel_tol=_AS_TYPED) else None


def _section(sides: tuple[float, float], units: UnitSystem, *, is_rounded: bool = False) -> str:
    """Beside its name in inches, lumber is known by whole millimetres."""
    if is_rounded and units is UnitSystem.SI:
        return " × ".join(f"{round(side / SIZE.si.size):,}" for side in sides) + " mm"
    thickness, width = (SIZE.show(side, units, USUAL_DIGITS) for side in sides)
    return f"{thickness.rpartition(' ')[0]} × {width}"


def stock_of(design: Design, units: UnitSystem, tested: TestedValues) -> Stock | None:
    """None if its section cannot be read. Nothing else in the design matters."""
    member = {key: design[key] for key in (MATERIAL.key, FINISH.key, *SIDES) if key in design}
    member |= {"action": Action.TENSION, "length": "1 ft"}
    problem, report = read_problem({"units": units, "member": member}, tested)
    if report.faults:
        return None
    material, inputs = problem.member.material, problem.inputs
    section = problem.method.work_section(Pad(), inputs, constant(1))
    thickness, width = (each.known for each in section.sizes.values())
    is_dressed = material in WOODS and inputs.is_dressed
    nominal = (round(inputs.thickness.value), round(inputs.width.value)) if is_dressed else None
    return Stock(material, thickness, width, section.density.value or 0, nominal)
