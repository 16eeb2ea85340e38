"""What a part is cut from: its material and its section."""

from collections.abc import Mapping
from typing import NamedTuple

from calculations.bridge.design import Design
from calculations.problem import MATERIAL, MATERIALS, read_problem
from calculations.strength.wood_inputs import PROPERTIES
from calculations.timber import FINISH, WOODS
from calculations.worked.digits import ALL_DIGITS, USUAL_DIGITS
from calculations.worked.fields import SIDES
from calculations.worked.keys import Action
from calculations.worked.pad import Pad
from calculations.worked.quantity import constant
from calculations.worked.units import SIZE, UnitSystem

# A class's own values in place of Table 2's, by wood and then by property, in pounds and inches.
Tested = Mapping[str, Mapping[str, float]]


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

    def size(self, units: UnitSystem) -> str:
        """What to ask for, such as “2 × 3 in Eastern white pine”."""
        name = MATERIALS[self.material].name
        thickness, width = (SIZE.show(x, units, USUAL_DIGITS) for x in (self.thickness, self.width))
        measures = f"{thickness.rpartition(' ')[0]} × {width}"
        if self.nominal:
            return f"dressed {self.nominal[0]:g} × {self.nominal[1]:g} {name} ({measures})"
        return f"{measures} {name}" if self.is_wood else f"{measures} {name} bar"


def tested_table(material: str, tested: Tested) -> dict[str, dict[str, str]]:
    """A problem's `[material]`, if the class has tested this wood."""
    values = tested.get(material, {})
    table = {
        each.key: each.range.measure.show(values[each.key], UnitSystem.IMPERIAL, ALL_DIGITS)
        for each in PROPERTIES
        if each.key in values
    }
    return {"material": table} if table else {}


def stock_of(design: Design, units: UnitSystem, tested: Tested) -> Stock | None:
    """None if its section cannot be read. Nothing else in the design matters."""
    member = {key: design[key] for key in (MATERIAL.key, FINISH.key, *SIDES) if key in design}
    member |= {"action": Action.TENSION, "length": "1 ft"}
    problem, report = read_problem({"units": units, "member": member})
    if report.faults:
        return None
    material, inputs = problem.member.material, problem.inputs
    section = problem.method.work_section(Pad(), inputs, constant(1))
    thickness, width = (each.known for each in section.sizes.values())
    density = tested.get(material, {}).get("density", section.density.value or 0)
    is_dressed = material in WOODS and inputs.is_dressed
    nominal = (round(inputs.thickness.value), round(inputs.width.value)) if is_dressed else None
    return Stock(material, thickness, width, density, nominal)
