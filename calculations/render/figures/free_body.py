"""A point, or a piece cut from a truss, with every force that acts on it."""

from cmath import rect
from collections import Counter, defaultdict
from collections.abc import Mapping
from math import radians
from typing import TYPE_CHECKING, Any

from calculations.render.figures.diagram import JointedDiagram, Margins
from calculations.render.figures.picture import INK
from calculations.worked.keys import Action
from calculations.worked.units import FORCE

if TYPE_CHECKING:
    from calculations.render.figures.sketch import Sketch

Force = Mapping[str, Any]  # The fields of the statics' Arrow.

MAX_LISTED = 8
MAX_NAMED = 14  # Joints. With more, their names would hide the bars.
MAX_REPEATED = 3  # A longer row of equal loads has room for its size only once.
REACH, LONE_REACH = 36, 88  # An arrow's length in points: on a piece of truss, and on one point.
CLEAR = 0.3  # Radians, near enough, between two arrows that do not touch.


class FreeBodyDiagram(JointedDiagram):
    title = "The free-body diagram"
    tallest = 110

    @property
    def margins(self) -> Margins:
        if len(self.joints) > 1:
            return Margins(84, 84, 106, 100)
        # A point has no size of its own, so its arrows and their labels fill the paper.
        sides: list[complex] = []
        for force in self.forces:
            side, _ = _side(rect(1, radians(force["heading"])), force["action"], sides)
            sides.append(side)
        left, right, below, above = (
            LONE_REACH * max(0, *((side / way).real for side in sides)) for way in (-1, 1, -1j, 1j)
        )
        return Margins(left, right, below + 62, above + 54)

    @property
    def forces(self) -> list[Force]:
        """Those in members come first, to have first choice of the room."""
        return sorted(self.data["forces"], key=lambda force: not force["action"])

    def describe(self) -> str:
        forces = self.forces
        listed = [self._describe_force(force) for force in forces[:MAX_LISTED]]
        if len(forces) > MAX_LISTED:
            listed.append(f"and {len(forces) - MAX_LISTED} more")
        return f"The forces on {self.data['body']}: {'; '.join(listed)}. Arrows are not to scale."

    def _describe_force(self, force: Force) -> str:
        name = force["symbol"].replace("_", " ")
        if not force["force"]:
            return f"{name} is zero"
        action = f" in {force['action']}" if force["action"] else ""
        return f"{name}, {self.show(force['force'], FORCE)}{action}, acts {_way(force['heading'])}"

    def compose(self, sketch: "Sketch") -> None:
        joints = self.joints_on_paper()
        taken: dict[str, list[complex]] = defaultdict(list)
        for start, end in self.data.get("bars", ()):
            sketch.line(joints[start], joints[end], lw=2)
            taken[start].append(_unit(joints[end] - joints[start]))
            taken[end].append(_unit(joints[start] - joints[end]))
        sizes: set[float] = set()
        counts = Counter(force["force"] for force in self.forces if not force["action"])
        for force in self.forces:
            is_repeat = not force["action"] and force["force"] in sizes
            if not force["action"] and counts[force["force"]] > MAX_REPEATED:
                sizes.add(force["force"])
            self._draw_force(sketch, force, joints[force["joint"]], taken, is_repeat=is_repeat)
        cut = {force["joint"] for force in self.forces if force["action"]}
        for name, point in joints.items():
            sketch.line(point, point, marker="o", ms=6, color=INK, zorder=6)
            if name and (len(joints) <= MAX_NAMED or name in cut):
                sketch.label(name, point, -1 + 1j, needed=False)

    def _draw_force(
        self,
        sketch: "Sketch",
        force: Force,
        point: complex,
        taken: Mapping[str, list[complex]],
        *,
        is_repeat: bool,
    ) -> None:
        way, action = _unit(self.scaled(rect(1, radians(force["heading"])))), force["action"]
        others = taken[force["joint"]]
        side, shift = _side(way, action, others)
        point += shift
        others.append(side)
        near = point + 4 * side
        far = point + (LONE_REACH if len(self.joints) == 1 else REACH) * side
        is_marked = bool(action and force["is_marked"])
        if force["force"]:
            tail, tip = (near, far) if side == way else (far, near)
            sketch.arrow(tail, tip, action, is_marked=is_marked)
        else:
            sketch.member(near, far, action="unloaded", is_marked=is_marked)
            action = ""
        if is_repeat and len(self.joints) > MAX_NAMED:
            return
        name, _, subscript = force["symbol"].partition("_")
        text = name + (rf"$_{{\mathregular{{{subscript}}}}}$" if subscript else "")
        if not is_repeat:
            text += f"\n{self.show(force['force'], FORCE)}"
        needed = not is_repeat and force in self.forces[:MAX_LISTED]
        sketch.label(text, far, side, action, needed=needed)


def _unit(step: complex) -> complex:
    return step / (abs(step) or 1)


def _side(way: complex, action: str, others: list[complex]) -> tuple[complex, complex]:
    """Which side of its point an arrow lies on, and how far it is moved to clear the others."""
    # A member's force lies along the member. Any other goes on whichever side is free.
    if action:
        return -way if action == Action.COMPRESSION else way, 0
    free = [side for side in (way, -way) if all(abs(side - other) >= CLEAR for other in others)]
    return (free[0], 0) if free else (way, 16j * way)


def _way(heading: float) -> str:
    step = rect(1, radians(heading))
    parts = ((step.imag, "up", "down"), (step.real, "right", "left"))
    return " and ".join(
        more if part > 0 else less for part, more, less in parts if abs(part) > 1e-9
    )
