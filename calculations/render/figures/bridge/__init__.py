"""The whole bridge, drawn from its layout, with how hard each part works."""

from calculations.render.figures.bridge.drawing import BridgeDrawing, drawing_of
from calculations.render.figures.bridge.gauges import DESIGNED, FAILS, UNDESIGNED, Gauge

__all__ = ["DESIGNED", "FAILS", "UNDESIGNED", "BridgeDrawing", "Gauge", "drawing_of"]
