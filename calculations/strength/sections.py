"""The cross-sections of metal members, and their properties in each direction."""

from abc import ABC, abstractmethod
from math import pi
from typing import ClassVar, NamedTuple

from calculations.worked.expression import exceeds
from calculations.worked.fields import SECTION_SIZES, ChoiceField, Group, QuantityField, Range
from calculations.worked.pad import Pad
from calculations.worked.quantity import Quantity, sqrt
from calculations.worked.reader import InputReader
from calculations.worked.units import AREA, INERTIA, MODULUS, SIZE, WARPING

SIDES = ("thickness", "width")
_GYRATION = "How far the metal lies from the centre, on average. More resists bowing better."
_PLASTIC = "Times the yield stress, it is the moment that bends the section for good."


class Axis(NamedTuple):
    """What resists bowing in one direction."""

    radius: Quantity
    plastic_modulus: Quantity


class Twisting(NamedTuple):
    torsion: Quantity
    warping: Quantity
    weak_inertia: Quantity


class Section(ABC):
    title: ClassVar[str]
    table: ClassVar[str] = "section"
    sizes: ClassVar[dict[str, QuantityField]]  # By symbol.
    pierced: ClassVar[str] = ""  # The size that a bolt hole passes through.
    about_holes: ClassVar[str] = ""
    is_solid: ClassVar[bool] = False

    def __init__(self, table: InputReader, needed: set[str]) -> None:
        self.entries = {symbol: table.quantity(field) for symbol, field in self.sizes.items()}

    def _require_room(self, table: InputReader, part: str, times: int, whole: str) -> None:
        inner, outer = self.entries[part], self.entries[whole]
        if inner.value and outer.value and not exceeds(outer.value, times * inner.value):
            limit = f"{'half ' if times == 2 else ''}the {self.sizes[whole].label.lower()}"
            self.entries[part] = table.reject(inner, f"This must be less than {limit}.")

    def state_sizes(self, pad: Pad) -> dict[str, Quantity]:
        self.given = {
            symbol: pad.given(entry, symbol, self.sizes[symbol].label)
            for symbol, entry in self.entries.items()
        }
        return self.given

    @abstractmethod
    def area(self) -> Quantity: ...

    @abstractmethod
    def work_axes(self, pad: Pad, area: Quantity) -> tuple[Axis, Axis]:
        """For bowing across the thickness, then across the width."""

    def work_twisting(self, pad: Pad) -> Twisting | None:
        """Nothing for a section too stiff in torsion to twist out."""
        return None


def _work_axis(pad: Pad, side: str, radius: Quantity, modulus: Quantity) -> Axis:
    """`side` is blank for a section that is the same in both directions."""
    key, letter, where = (
        (f"_{side}", f"_{side[0]}", f" across the {side}") if side else ("", "", "")
    )
    first = side != "width"
    return Axis(
        pad.work(
            f"radius{key}",
            f"i{letter}",
            SIZE,
            radius,
            f"Radius of gyration{where}",
            _GYRATION if first else "",
        ),
        pad.work(
            f"plastic_modulus{key}",
            f"Z{letter}",
            MODULUS,
            modulus,
            f"Plastic modulus{where}",
            _PLASTIC if first else "",
        ),
    )


def _size(key: str, label: str, hint: str = "") -> QuantityField:
    return QuantityField(key, label, SECTION_SIZES, hint)


class Bar(Section):
    title = "Solid bar"
    table = "member"
    sizes = {"d_t": _size("thickness", "Thickness"), "d_w": _size("width", "Width")}
    pierced = "d_t"
    is_solid = True

    def area(self) -> Quantity:
        return self.given["d_t"] * self.given["d_w"]

    def work_axes(self, pad: Pad, area: Quantity) -> tuple[Axis, Axis]:
        first, second = (
            _work_axis(pad, side, size / sqrt(12), area * size / 4)
            for side, size in zip(SIDES, self.given.values(), strict=True)
        )
        return first, second


class Rod(Section):
    title = "Round rod"
    sizes = {"D": _size("diameter", "Diameter")}
    pierced = "D"
    is_solid = True

    def area(self) -> Quantity:
        return pi * self.given["D"] ** 2 / 4

    def work_axes(self, pad: Pad, area: Quantity) -> tuple[Axis, Axis]:
        axis = _work_axis(pad, "", self.given["D"] / 4, self.given["D"] ** 3 / 6)
        return axis, axis


class Tube(Section):
    title = "Round tube"
    sizes = {"D": _size("diameter", "Outside diameter"), "t_wall": _size("wall", "Wall thickness")}
    pierced = "t_wall"
    about_holes = " A bolt through a tube makes two."

    def __init__(self, table: InputReader, needed: set[str]) -> None:
        super().__init__(table, needed)
        self._require_room(table, "t_wall", 2, "D")

    def area(self) -> Quantity:
        return pi * self.given["t_wall"] * (self.given["D"] - self.given["t_wall"])

    def work_axes(self, pad: Pad, area: Quantity) -> tuple[Axis, Axis]:
        outer = self.given["D"]
        inner = pad.work(
            "inside_diameter", "D_in", SIZE, outer - 2 * self.given["t_wall"], "Inside diameter"
        )
        axis = _work_axis(pad, "", sqrt(outer**2 + inner**2) / 4, (outer**3 - inner**3) / 6)
        return axis, axis


class ISection(Section):
    title = "I-section"
    sizes = {
        "d_w": _size("depth", "Depth", "For braces, this direction is the width."),
        "d_t": _size(
            "flange_width", "Flange width", "For braces, this direction is the thickness."
        ),
        "t_f": _size("flange_thickness", "Flange thickness"),
        "t_web": _size("web_thickness", "Web thickness"),
    }
    pierced = "t_f"
    about_holes = " They are taken to be in the flanges."

    def __init__(self, table: InputReader, needed: set[str]) -> None:
        super().__init__(table, needed)
        self._require_room(table, "t_f", 2, "d_w")
        self._require_room(table, "t_web", 1, "d_t")

    def state_sizes(self, pad: Pad) -> dict[str, Quantity]:
        depth, _, flange, _ = super().state_sizes(pad).values()
        self.web = pad.work("web_depth", "d_web", SIZE, depth - 2 * flange, "Depth of the web")
        return self.given

    def area(self) -> Quantity:
        _, width, flange, web = self.given.values()
        return 2 * width * flange + self.web * web

    def work_axes(self, pad: Pad, area: Quantity) -> tuple[Axis, Axis]:
        h, b, t_f, t_w = self.given.values()
        h_w, title = self.web, "Second moment of area across the"
        formula = 2 * t_f * b**3 / 12 + h_w * t_w**3 / 12
        why = "For an I-section, this means sideways, along the flanges."
        self.weak = pad.work(
            "inertia_thickness", "I_t", INERTIA, formula, f"{title} thickness", why
        )
        formula = b * h**3 / 12 - (b - t_w) * h_w**3 / 12
        why = "This means along the web, from one flange to the other."
        strong = pad.work("inertia_width", "I_w", INERTIA, formula, f"{title} width", why)
        return (
            _work_axis(pad, "thickness", sqrt(self.weak / area), t_f * b**2 / 2 + h_w * t_w**2 / 4),
            _work_axis(pad, "width", sqrt(strong / area), b * t_f * (h - t_f) + t_w * h_w**2 / 4),
        )

    def work_twisting(self, pad: Pad) -> Twisting:
        h, b, t_f, t_w = self.given.values()
        formula = 2 * b * t_f**3 / 3 + self.web * t_w**3 / 3
        why = "Thin, open plates resist twisting very little."
        torsion = pad.work("torsion_constant", "J", INERTIA, formula, "Torsion constant", why)
        formula = self.weak * (h - t_f) ** 2 / 4
        why = "The flanges resist twisting too, by bending in opposite directions."
        warping = pad.work("warping_constant", "C_w", WARPING, formula, "Warping constant", why)
        return Twisting(torsion, warping, self.weak)


class GivenSection(Section):
    title = "Properties from a table"
    sizes = {
        "A_0": QuantityField("area", "Area", Range(AREA, 1e-6, 1e4)),
        "i": _size("radius_of_gyration", "Radius of gyration", "The least, if there are two."),
        "Z": QuantityField(
            "plastic_modulus",
            "Plastic modulus",
            Range(MODULUS, 1e-9, 1e6),
            "For the same direction as the radius.",
        ),
    }

    def __init__(self, table: InputReader, needed: set[str]) -> None:
        self.entries = {
            symbol: table.quantity(field, needed=field.key in {"area", *needed})
            for symbol, field in self.sizes.items()
        }
        # Two thin flanges reach this limit. Past it, the modulus is that of the other direction.
        area, radius, modulus = (entry.value for entry in self.entries.values())
        if area and radius and modulus and exceeds(modulus, area * radius):
            most = table.report.show(area * radius, MODULUS)
            message = (
                f"No section has more than its area times its radius, here {most}. "
                "Give the modulus for the same direction as the radius."
            )
            self.entries["Z"] = table.reject(self.entries["Z"], message)

    def state_sizes(self, pad: Pad) -> dict[str, Quantity]:
        self.given = {
            symbol: pad.given(entry, symbol, self.sizes[symbol].label, inline=entry.is_blank)
            for symbol, entry in self.entries.items()
        }
        return self.given

    def area(self) -> Quantity:
        return self.given["A_0"]

    def work_axes(self, pad: Pad, area: Quantity) -> tuple[Axis, Axis]:
        axis = Axis(self.given["i"], self.given["Z"])
        return axis, axis


SECTIONS: dict[str, type[Section]] = {
    "bar": Bar,
    "rod": Rod,
    "tube": Tube,
    "i": ISection,
    "given": GivenSection,
}
SHAPE = ChoiceField("shape", "Section", {key: section.title for key, section in SECTIONS.items()})
SECTION_GROUPS = (
    Group("section", (SHAPE,)),
    *(
        Group(section.table, tuple(section.sizes.values()), when=(("section.shape", (key,)),))
        for key, section in SECTIONS.items()
    ),
)


def read_section(problem: InputReader, needed: set[str]) -> Section:
    """`needed` names the properties, beside the area, that the method will use."""
    section = SECTIONS[problem.table("section").choice(SHAPE)]
    return section(problem.table(section.table), needed)
