"""What a part is cut from: its material and its section."""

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
        thickness, width = (SIZE.show(x, units, USUAL_DIGITS) for x in (self.thickness, self.width))
        measures = f"{thickness.rpartition(' ')[0]} × {width}"
        if self.nominal:
            return f"dressed {self.nominal[0]:g} × {self.nominal[1]:g} {name} ({measures})"
        return f"{measures} {name}" if self.is_wood else f"{measures} {name} bar"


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
