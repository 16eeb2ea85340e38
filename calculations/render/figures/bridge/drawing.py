"""Puts the side view, the section and the key together, for a wide screen or a narrow one."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass

from calculations.bridge.layout import Layout
from calculations.bridge.parts import BridgePart
from calculations.bridge.whole import WorkedBridge
from calculations.render.figures.bridge import section, tags
from calculations.render.figures.bridge.dimensions import dimensions
from calculations.render.figures.bridge.elevation import Elevation
from calculations.render.figures.bridge.gauges import DESIGNED, UNDESIGNED, Gauge, gauges_of
from calculations.render.figures.bridge.groups import written
from calculations.render.figures.bridge.key import key, scale_notes
from calculations.render.figures.bridge.members import members
from calculations.render.figures.bridge.sandbags import Heap, sandbags
from calculations.render.figures.bridge.scenery import anchorages, scenery
from calculations.render.figures.palette import RULE, WHITE
from calculations.render.figures.paper import WIDTH as NARROW
from calculations.render.figures.picture import DIGITS
from calculations.render.figures.svg import OF_TEXTS, Layer, Pen, Svg, document, fill
from calculations.worked.units import ANGLE, LENGTH, SIZE, UnitSystem

WIDE = 600  # The side view's part of a wide drawing.
_ROOM, _NARROW_ROOM = 128, 96  # For the towers.
_OVER_TOWERS, _UNDER_DECK = 20, -26  # Where the two rows of labels begin.
_SPAN_LEVEL, _BOTTOM = -94, -120
_PANEL = Pen(Layer.TINT, fill(WHITE, RULE, 0.8))
# Where each label is, and where it would like to point, as shares of the width.
_PLACES = {
    BridgePart.BACKSTAY: (0.125, 0),
    BridgePart.CHAIN: (0.375, 0.3),
    BridgePart.HANGER: (0.625, 0.74),
    BridgePart.TOWER: (0.875, 1),
    BridgePart.CROSS_BEAM: (0.37, 0.37),
    BridgePart.PLANK: (0.63, 0.63),
}


@dataclass
class BridgeDrawing:
    """A part that has no gauge is drawn as plain wood."""

    layout: Layout
    units: UnitSystem
    gauges: Mapping[BridgePart, Gauge] | None = None
    _: KW_ONLY
    weakest: BridgePart | None = None
    has_dimensions: bool = False
    is_narrow: bool = False
    planks: int = section.USUAL_PLANKS  # Side by side.
    heap: Heap | None = None

    def gauge_of(self, part: BridgePart) -> Gauge:
        return (self.gauges or {}).get(part, DESIGNED)

    @property
    def is_whole(self) -> bool:
        return all(self.gauge_of(part).is_designed for part in BridgePart)

    def flag_of(self, gauge: Gauge) -> str:
        """What the weakest part's label says of it."""
        return "used up" if gauge.is_used_up else "weakest link" if self.is_whole else "weakest yet"

    def to_svg(self) -> str:
        layout, gauges = self.layout, {part: self.gauge_of(part) for part in BridgePart}
        side, room = self._side()
        top = room + _OVER_TOWERS + tags.HEIGHT + tags.FLAG_HEIGHT + 4
        if not any(gauge.words for gauge in gauges.values()):
            top -= tags.HEIGHT - 12  # The labels are only names.
        content = [scenery(side, _BOTTOM, top)]
        if self.heap:
            content.append(sandbags(side, layout, self.heap))
        content += [members(side, gauges), anchorages(side)]
        if self.has_dimensions:
            content.append(dimensions(side, layout, self.units, _SPAN_LEVEL))
        for part, (across, near) in _PLACES.items():
            level = _UNDER_DECK if part.is_beam else room + _OVER_TOWERS
            foot, spot = complex(across * side.width, level), side.spot(part, near * side.width)
            flag = self.flag_of(gauges[part]) if part is self.weakest else ""
            content.append(tags.tag(part, gauges[part], foot, spot, flag))

        if self.is_narrow:
            width, bottom = NARROW, _BOTTOM - section.HEIGHT
            corner = _BOTTOM * 1j
            beside = corner + section.WIDTH
        else:
            width, bottom = WIDE + section.WIDTH, _BOTTOM
            corner = complex(WIDE, top)
            beside = corner - section.HEIGHT * 1j
        panels, units = Svg(), self.units if self.has_dimensions else None
        panels.box(_PANEL, corner, corner + complex(section.WIDTH, -section.HEIGHT))
        panels.box(_PANEL, beside, complex(width, bottom))
        content += [
            written(panels),
            section.section(corner, layout, gauges, self.planks, units),
            key(beside, width - beside.real, side, gauges.values()),
        ]
        return document(
            f"<g {OF_TEXTS}>{''.join(content)}</g>", width, bottom, top, self.describe()
        )

    def describe(self) -> str:
        """How the parts do comes last, where the slider replaces it."""
        words = [describe_layout(self.layout, self.units), *scale_notes(self._side()[0])]
        return " ".join([*words, self.describe_gauges()]).rstrip()

    def describe_gauges(self) -> str:
        words = []
        for part in BridgePart:
            if (gauge := self.gauge_of(part)).words:
                is_number = gauge.utilisation is not None and not gauge.fails_outright
                words.append(f"{part.label}: {gauge.words}{' used' if is_number else ''}.")
        if self.weakest:
            so_far = "" if self.is_whole else " so far"
            words.append(f"The weakest link{so_far} is the {self.weakest.noun}.")
        return " ".join(words)

    def _side(self) -> tuple[Elevation, int]:
        width, room = (NARROW, _NARROW_ROOM) if self.is_narrow else (WIDE, _ROOM)
        return Elevation(self.layout, width, room), room


def describe_layout(layout: Layout, units: UnitSystem) -> str:
    span, sag, width = (
        LENGTH.show(each, units, DIGITS) for each in (layout.span, layout.sag, layout.deck_width)
    )
    chains = "One chain sags" if layout.chains == 1 else f"{layout.chains} chains sag"
    return (
        f"A wooden suspension bridge, from the side. It spans {span} in {layout.bays} bays, and "
        f"its deck is {width} wide. {chains} {sag} between two towers, to "
        f"{SIZE.show(layout.clearance, units, DIGITS)} above the deck. Backstays run down to the "
        f"anchorages at {ANGLE.show(layout.backstay_angle, units, DIGITS)}."
    )


def drawing_of(worked: WorkedBridge, *, is_concealed: bool = False) -> BridgeDrawing:
    """A concealed one tells only which parts are designed."""
    bridge, plank = worked.bridge, worked.parts.get(BridgePart.PLANK)
    return BridgeDrawing(
        bridge.layout,
        bridge.units,
        dict.fromkeys(bridge.stand_ins, UNDESIGNED) if is_concealed else gauges_of(worked),
        weakest=None if is_concealed else worked.weakest,
        has_dimensions=True,
        planks=plank.count if plank else section.USUAL_PLANKS,
    )
