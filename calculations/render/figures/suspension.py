"""A suspension bridge from the side, with one of its parts marked."""

from cmath import phase, rect
from math import pi, radians, tan

from calculations.render.figures.diagram import Diagram
from calculations.render.figures.fonts import FAINT, Font, Words
from calculations.render.figures.palette import BLUE, PALE_BLUE
from calculations.render.figures.paper import THIN
from calculations.render.figures.sketch import GUIDE, TIMBER, Sketch
from calculations.render.figures.svg import Layer, Pen, fill, stroke
from calculations.worked.keys import Action
from calculations.worked.units import ANGLE

MAX_BAYS = 40
# What is drawn, with no number beside it, for a size that the working does not use.
USUAL_BAYS, USUAL_SAG, USUAL_ANGLE = 12, 0.1, 30
DECK, FOOT = -1.3, -1.9  # In sags, from the tower tops.
NARROWEST = 130  # Or its hangers would merge.
STANDING_ARROW = 34
SAG_ROOM = 48  # Half of the room for the sag's label.
ARC = 20  # The radius at which the backstay's angle is marked.

HANGER = Pen(Layer.LINE, stroke(BLUE, 1))
WATER = Pen(Layer.TINT, fill(PALE_BLUE))
SPACING_FONT = Font(BLUE)


class SuspensionDiagram(Diagram):
    title = "The sub-system"
    margins = (14, 14)

    @property
    def has_standing_load(self) -> bool:
        return bool(self.data.get("has_standing_load"))

    @property
    def narrowest(self) -> float:
        return NARROWEST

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

    def compose(self, sketch: Sketch) -> None:
        part = self.data["part"]
        left, right, _, foot = map(self.at, self.outline())
        tops, deck = (self._chain(0), self._chain(1)), self.at(DECK * self.sag * 1j).imag
        bases = [complex(top.real, foot.imag) for top in tops]
        sketch.svg.box(WATER, bases[0] - 5j, bases[1] + 0.3j * (deck - foot.imag))
        sketch.box(TIMBER, complex(tops[0].real, deck - 3.5), complex(tops[1].real, deck))
        self._draw_chain(sketch, *tops)
        for top, base, anchor in zip(tops, bases, (left, right), strict=True):
            mine = part if top == tops[0] else ""
            sketch.member(top, base, Action.COMPRESSION, is_marked=mine == "tower")
            sketch.member(top, anchor, Action.TENSION, is_marked=mine == "backstay")
            sketch.ground(base)
            sketch.ground(anchor, half=8)
            sketch.joint(top)
        hanger = self._draw_hangers(sketch, deck)
        level = foot.imag - 18
        if self.has_standing_load:
            # It hangs under the deck, since from above it would hide a hanger.
            x = (hanger if part == "hanger" else self._chain(0.5)).real
            tip = complex(x, deck - 4 - STANDING_ARROW)
            sketch.big_arrow(tip, STANDING_ARROW)
            clear = min(tip.imag + 2, foot.imag - 2)
            sketch.label([Words("standing load")], complex(x, clear), -1j)
            level = clear - 30

        ends = [complex(base.real, level) for base in bases]
        for end in ends:
            sketch.extension(end + 14j, end)
        sketch.dimension(ends[0], ends[1], f"span {self.length(self.data['span'])}", -1j)
        if self.data["sag"]:
            middle = (tops[0] + tops[1]) / 2
            sketch.line(GUIDE, *tops)
            sketch.extent(self._chain(0.5), middle)
            sag = Words(f"sag {self.length(self.data['sag'])}", FAINT)
            sketch.label([sag], middle - 1j, 1j)
        if self.data["backstay_angle"]:
            self._draw_angle(sketch, tops[0], left)

    def _draw_chain(self, sketch: Sketch, start: complex, end: complex) -> None:
        """A parabola is a Bézier whose control points lie at its thirds, 4/3 as deep."""
        drop = (self._chain(0.5) - start).imag * 4j / 3
        points = [start + (end - start) * third / 3 + drop for third in (1, 2)]
        is_marked = self.data["part"] == "chain"
        for kind in (Action.TENSION, "marked") if is_marked else (Action.TENSION,):
            sketch.svg.curve(sketch.pen_for(kind), start, (*points, end))
        sketch.avoid([self._chain(step / 6) for step in range(7)], 2)

    def _draw_angle(self, sketch: Sketch, top: complex, anchor: complex) -> None:
        angle, level = phase(top - anchor), min(ARC + 10, top.real - 4)
        sketch.line(GUIDE, top, top - level)
        radius = min(ARC, level, abs(top - anchor))
        sketch.svg.polyline(THIN, [top + rect(radius, pi + angle * i / 6) for i in range(7)])
        words = Words(self.show(self.data["backstay_angle"], ANGLE), FAINT)
        sketch.label([words], top - level + 5 - 1j, 1j)

    def _draw_hangers(self, sketch: Sketch, deck: float) -> complex:
        """Gives the top of the one that is marked, if the part is a hanger."""
        spacing = self.data["hanger_spacing"]
        bays = self.data["span"] / spacing if spacing else USUAL_BAYS
        if bays > MAX_BAYS:
            bays = MAX_BAYS
            sketch.note("Fewer hangers drawn.")
        count = max(1, round(bays) - 1)
        tops = [self._chain(0.5 + (index - (count - 1) / 2) / bays) for index in range(count)]
        for top in tops:
            sketch.line(HANGER, top, complex(top.real, deck))
        chosen = tops[count // 5]
        if self.data["part"] == "hanger":
            sketch.member(chosen, complex(chosen.real, deck), Action.TENSION, is_marked=True)
            if spacing:
                x = min(chosen.real, self._chain(0.5).real - SAG_ROOM)
                above = complex(x, self._chain(0).imag + 18)
                sketch.line(THIN, chosen + 7j, above)
                words = Words(f"every {self.length(spacing)}", SPACING_FONT)
                sketch.label([words], above - 3j, 1j)
        return chosen
