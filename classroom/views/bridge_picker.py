"""What templates/bridge/_picker.html needs."""

from collections.abc import Collection, Mapping
from typing import Any

from calculations.bridge.layout import Layout
from calculations.bridge.parts import BridgePart
from calculations.render.figures.bridge.picker import picker_of
from calculations.worked.units import UnitSystem


def picker_context(
    layout: Layout,
    units: UnitSystem,
    picked: str | None = None,
    pickable: Collection[BridgePart] = tuple(BridgePart),
    notes: Mapping[BridgePart, str] | None = None,
) -> dict[str, Any]:
    """A note is a word or two, such as “3 students”."""
    drawn = picker_of(layout, units)
    buttons = [
        {
            "target": target,
            "is_picked": target.part == picked,
            "is_pickable": target.part in pickable,
            "note": (notes or {}).get(target.part, ""),
        }
        for target in drawn.targets
    ]
    return {"picker": {"drawn": drawn, "buttons": buttons}}
