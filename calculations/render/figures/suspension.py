"""A suspension bridge from the side, with one of its parts marked."""

from math import radians, tan
from typing import TYPE_CHECKING

from calculations.render.figures.diagram import Diagram, Margins
from calculations.worked.keys import Action
from calculations.worked.units import ANGLE

if TYPE_CHECKING:
    from calculations.render.figures.sketch import Sketch

MAX_BAYS = 40
# What is drawn, with no number beside it, for a size that the working does not use.
USUAL_BAYS, USUAL_SAG, USUAL_ANGLE = 12, 0.1, 30
DECK, FOOT = -1.3, -1.7  # In sags, from the tower tops.
STANDING_ARROW, STANDING_ROOM = 32j, 44  # In points. The room is for the arrow and its label.


class SuspensionDiagram(Diagram):
    title = "The sub-system"

    @property
    def has_standing_load(self) -> bool:
        return bool(self.data.get("has_standing_load"))

    @property
    def margins(self) -> Margins:
        return Margins(14, 36, 62 + STANDING_ROOM * self.has_standing_load, 54)

    @property
    def sag(self) -> float:
        return float(self.data["sag"] or USUAL_SAG * self.data["span"])

    def describe(self) -> str:
        data = self.data
        sizes = [f"a span of {self.length(data['span'])}"]
        if data["sag"]:
            sizes.append(f"a sag of {self.length(data['sag'])}")
        if data["hanger_spacing"]:
            sizes.append(f"hangers {self.length(data['hanger_spacing'])} apart")
        if data["backstay_angle"]:
            sizes.append(f"backstays at {self.show(data['backstay_angle'], ANGLE)}")
        return (
            f"A suspension bridge with {', '.join(sizes)}. The hangers, chain and backstays are "
            f"in tension, and the towers in compression. The {data['part']} is marked."
            f"{self._describe_standing_load()}"
        )

    def _describe_standing_load(self) -> str:
        if not self.has_standing_load:
            return ""
        place = "the marked hanger" if self.data["part"] == "hanger" else "mid-span"
        return f" The standing load is at {place}, at the deck’s edge."

    def outline(self) -> list[complex]:
        """The two anchors, a tower's top and its foot. A very flat backstay is cut short."""
        span, slope = self.data["span"], tan(radians(self.data["backstay_angle"] or USUAL_ANGLE))
        run = min(-FOOT * self.sag / slope, 0.35 * span)
        anchors = [complex(x, -run * slope) for x in (-run, span + run)]
        return [*anchors, 0, FOOT * self.sag * 1j]

    def _chain(self, along: float) -> complex:
        return self.at(complex(along * self.data["span"], -4 * self.sag * along * (1 - along)))

    def compose(self, sketch: "Sketch") -> None:
        part, span = self.data["part"], self.data["span"]
        left, right, _, foot = map(self.at, self.outline())
        tops, deck = (self._chain(0), self._chain(1)), self.at(DECK * self.sag * 1j).imag
        sketch.line(*(complex(top.real, deck) for top in tops), lw=2.5, solid_capstyle="butt")
        chain = (self._chain(i / 40) for i in range(41))
        sketch.member(*chain, action=Action.TENSION, is_marked=part == "chain")
        for top, anchor in zip(tops, (left, right), strict=True):
            base, mine = complex(top.real, foot.imag), part if top == tops[0] else ""
            sketch.member(top, base, action=Action.COMPRESSION, is_marked=mine == "tower")
            sketch.member(top, anchor, action=Action.TENSION, is_marked=mine == "backstay")
            sketch.ground(base)
            sketch.ground(anchor, half=5)
            sketch.joint(top)
        hanger = self._draw_hangers(sketch, deck)
        level = foot.imag - 14
        if self.has_standing_load:
            # It hangs under the deck, since from above it would hide a hanger.
            place = complex((hanger if part == "hanger" else self._chain(0.5)).real, deck)
            sketch.big_arrow(place, place - STANDING_ARROW)
            clear = min(deck - STANDING_ARROW.imag, foot.imag - 4)
            sketch.label("standing load", complex(place.real, clear), -1j)
            level -= STANDING_ROOM

        ends = [complex(top.real, level) for top in tops]
        sketch.dimension(ends[0], ends[1], f"span {self.length(span)}", -1j)
        if self.data["sag"]:
            edge, lowest = right.real + 12, self._chain(0.5)
            high, low = complex(edge, tops[1].imag), complex(edge, lowest.imag)
            sketch.line(tops[1], high, linestyle="dashed", lw=0.5)
            sketch.line(lowest, low, linestyle="dashed", lw=0.5)
            sketch.dimension(high, low, f"sag {self.length(self.data['sag'])}", 1)
        if angle := self.data["backstay_angle"]:
            sketch.line(tops[0], tops[0] - 24, linestyle="dashed", lw=0.5)
            sketch.label(self.show(angle, ANGLE), tops[0] - 18, -1)

    def _draw_hangers(self, sketch: "Sketch", deck: float) -> complex:
        """Gives the top of the one that is marked, if the part is a hanger."""
        spacing = self.data["hanger_spacing"]
        bays = self.data["span"] / spacing if spacing else USUAL_BAYS
        if bays > MAX_BAYS:
            bays = MAX_BAYS
            sketch.note("Fewer hangers drawn.")
        count = max(1, round(bays) - 1)
        tops = [self._chain(0.5 + (index - (count - 1) / 2) / bays) for index in range(count)]
        chosen = count // 5
        for index, top in enumerate(tops):
            is_marked = self.data["part"] == "hanger" and index == chosen
            sketch.member(top, complex(top.real, deck), action=Action.TENSION, is_marked=is_marked)
            if is_marked and spacing:
                sketch.label(f"every {self.length(spacing)}", top, 1 + 1j, Action.TENSION)
        return tops[chosen]
