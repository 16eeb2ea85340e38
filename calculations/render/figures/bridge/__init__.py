"""The whole bridge, drawn from its layout, with how hard each part works."""

from calculations.render.figures.bridge.drawing import BridgeDrawing, bridge_svg, drawing_of
from calculations.render.figures.bridge.marks import DESIGNED, FAILS, UNDESIGNED, Mark

__all__ = ["DESIGNED", "FAILS", "UNDESIGNED", "BridgeDrawing", "Mark", "bridge_svg", "drawing_of"]
