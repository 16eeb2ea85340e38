"""Material properties that a student typed in place of the tables' own, or the class's."""

from functools import partial
from math import isclose

from calculations.strength.wood_inputs import names_table_2
from calculations.timber import WOODS, TestedValues
from calculations.worked.digits import Style
from calculations.worked.fields import QuantityField
from calculations.worked.parsing import TypingError
from calculations.worked.reader import read_number
from calculations.worked.units import UnitSystem
from classroom.worksheets.outline import Draft, picked, typed_fields

_ROUNDING = 0.005  # The usual figure, typed again in other units, is no departure.


def material_overrides(
    draft: Draft, tested: TestedValues, style: Style = Style.FOUR_FIGURES
) -> list[str]:
    """A sentence for each. The draft must name its material."""
    units, found = UnitSystem(picked(draft, "units")), []
    material = picked(draft, "member.material")
    wood, of_class = WOODS.get(material), tested.get(material, {})
    for path, field, table in typed_fields(draft):
        if not (path.startswith("material.") and isinstance(field, QuantityField)):
            continue
        show = partial(field.range.measure.show, system=units, style=style)
        if field.key in of_class and names_table_2(table[field.key]):
            value = getattr(wood, field.key)
            typed = f"{field.label} is taken from Table 2, as {show(value)}"
        else:
            try:
                value = read_number(table[field.key], field.range, units)
            except TypingError:
                continue
            typed = f"{field.label} is typed as {show(value)}"
        if wood is None:
            found.append(f"{typed}, in place of the method’s usual figure.")
            continue
        usual = of_class.get(field.key, getattr(wood, field.key))
        if not isclose(value, usual, rel_tol=_ROUNDING):
            baseline = "The class’s tests gave" if field.key in of_class else "Table 2 has"
            found.append(f"{typed}. {baseline} {show(usual)}.")
    return found
