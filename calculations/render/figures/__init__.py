"""The pictures of a sheet. Describing one is quick; only drawing one imports matplotlib."""

from calculations.render.figures.picture import Picture
from calculations.render.figures.wood_column import WoodColumnCurve
from calculations.worked.sheet import Figure
from calculations.worked.units import UnitSystem

# Frozen sheets refer to pictures by these names, so a name is never changed or removed.
PICTURES: dict[str, type[Picture]] = {"wood-column": WoodColumnCurve}


def picture_of(figure: Figure, units: UnitSystem) -> Picture:
    return PICTURES[figure.kind](figure.data, units)
