"""A whole truss: its joints by name, its supports and loads, and what each bar does."""

from collections import Counter
from typing import TYPE_CHECKING

from calculations.render.figures.diagram import WIDTH, JointedDiagram, Margins
from calculations.render.figures.picture import FAINT_INK, INK
from calculations.worked.keys import Action

if TYPE_CHECKING:
    from calculations.render.figures.sketch import Sketch

ACTIONS = {1: Action.TENSION, -1: Action.COMPRESSION, 0: "unloaded", None: "unsolved"}
STATES = {1: "in tension", -1: "in compression", 0: "without force", None: "not solved"}
LOAD_ARROW, STANDING_ARROW = 21j, 42j
EFFECTS: dict[str, tuple[str, str]] = {
    Action.TENSION: ("pull", "pulls"),
    Action.COMPRESSION: ("push", "pushes"),
}
CAPTION_WIDTH, NAME_ROOM = 124, 17  # In points, each with a gap to the next label.
FEW_LOADS = 7
MAX_LISTED = 26  # As many as the largest pattern has.


class TrussDiagram(JointedDiagram):
    title = "The sub-system"
    tallest = 190

    @property
    def margins(self) -> Margins:
        return Margins(20, 46, 43 + self._drop, 44)

    @property
    def _drop(self) -> int:
        """How far under the truss its length is written, to clear the loads and their labels."""
        if not self.standing_at:
            return 43
        return (70 if len(self.standing_at) == 1 else 98) + NAME_ROOM * self._names_hang

    @property
    def _names_hang(self) -> bool:
        """Between two close arrows, a name could belong to either, so it goes under its own."""
        return len(self.data["shares"]) > FEW_LOADS

    @property
    def marked_sign(self) -> int | None:
        marked = self.data["marked"]
        return next((sign for *ends, sign in self.data["bars"] if ends == marked), None)

    @property
    def standing_at(self) -> list[tuple[str, str]]:
        """Each action with its joint. The bars' signs are for the first."""
        # A database may reorder the keys, so the marked bar's sign says which came first.
        shown = ACTIONS[self.marked_sign]
        return sorted(self.data.get("standing_at", {}).items(), key=lambda each: each[0] != shown)

    @property
    def at_fault(self) -> list[str]:
        """Joints that can move, or bars and reactions that are redundant."""
        return list(self.data.get("at_fault", ()))

    def describe(self) -> str:
        joints, bars = self.joints, self.data["bars"]
        wide, tall = (max(axis) - min(axis) for axis in zip(*joints.values(), strict=True))
        names = f" ({', '.join(joints)})" if len(joints) <= MAX_LISTED else ""
        supports = " and ".join(f"a {kind} at {at}" for at, kind in self.data["supports"].items())
        signs = Counter(sign for _, _, sign in bars)
        tally = ", ".join(f"{signs[sign]} {STATES[sign]}" for sign in STATES if signs[sign])
        marked = "".join(
            f" The marked bar, {start}-{end}, is {STATES[sign]}."
            for start, end, sign in bars
            if [start, end] == self.data["marked"]
        )
        fault = f" Look at {', '.join(self.at_fault)}." if self.at_fault else ""
        return (
            f"A truss {self.length(wide)} long and {self.length(tall)} high, with {len(joints)} "
            f"joints{names}, on {supports or 'no supports'}. Its bars: {tally or 'none'}."
            f"{marked}{self._describe_standing_load()}{fault}"
        )

    def _describe_standing_load(self) -> str:
        if not self.standing_at:
            return ""
        (action, joint), *others = self.standing_at
        words = f" The bars are shown with the standing load at {joint}"
        if self.marked_sign or others:
            words += f", where it gives the marked bar its greatest {EFFECTS[action][0]}"
        for action, joint in others:
            words += f". At {joint} instead, it gives that bar its greatest {EFFECTS[action][0]}"
        return f"{words}."

    def compose(self, sketch: "Sketch") -> None:
        joints = self.joints_on_paper()
        marked, shares = self.data["marked"] or [], self.data["shares"]
        arrows = dict.fromkeys(shares, LOAD_ARROW if self.data.get("has_spread_load", True) else 0)
        arrows |= {joint: STANDING_ARROW for _, joint in self.standing_at}
        for start, end, sign in self.data["bars"]:
            is_marked = [start, end] == marked
            sketch.member(joints[start], joints[end], action=ACTIONS[sign], is_marked=is_marked)
            if f"{start}-{end}" in self.at_fault:
                sketch.member(joints[start], joints[end], action="fault")
        for name, kind in self.data["supports"].items():
            sketch.support(joints[name], kind)
        for name in shares:
            if arrows[name] == LOAD_ARROW:
                sketch.arrow(joints[name], joints[name] - LOAD_ARROW)
        self._draw_standing_load(sketch, joints)
        self._draw_sizes(sketch)
        middle = sum(joints.values()) / len(joints)
        is_crowded = len(joints) > MAX_LISTED
        if is_crowded:
            sketch.note("Only key joints named.")
        for name, point in joints.items():
            sketch.joint(point, size=3 if is_crowded else 4.5)
            if name in self.at_fault:
                sketch.ring(point)
            if is_crowded and name not in (*marked, *self.data["supports"]):
                continue
            toward = 1j if point.imag > middle.imag else -1 - 1j
            if toward != 1j and name in shares and self._names_hang:
                sketch.label(name, point - arrows[name], -1j, needed=name in marked)
            else:
                sketch.label(name, point, toward, needed=name in marked)

    def _draw_standing_load(self, sketch: "Sketch", joints: dict[str, complex]) -> None:
        places = self.standing_at
        tips = [joints[joint] - STANDING_ARROW for _, joint in places]
        for index, tip in enumerate(tips):
            sketch.big_arrow(tip + STANDING_ARROW, tip, is_faint=index > 0)
        feet = [tip - NAME_ROOM * 1j * self._names_hang for tip in tips]
        if len(places) == 1:
            sketch.label("standing load", feet[0], -1j)
        elif places:
            sketch.note(f"Bars shown for the load at {places[0][1]}.")
            centres = _spread_out(*(foot.real for foot in feet))
            for (action, joint), foot, centre, colour in zip(
                places, feet, centres, (INK, FAINT_INK), strict=True
            ):
                top = complex(centre, foot.imag - 14)
                sketch.line(foot - 2j, top + 0.5 * (foot.real - centre) - 2j, lw=0.6)
                words = f"standing load at {joint}\n{EFFECTS[action][1]} your bar"
                sketch.caption(words, top, -1j, colour)

    def _draw_sizes(self, sketch: "Sketch") -> None:
        across, up = zip(*self.joints.values(), strict=True)
        low, high = complex(min(across), min(up)), complex(max(across), max(up))
        corner, size = self.at(complex(high.real, low.imag)), high - low
        if size.real:
            drop = self._drop * 1j
            sketch.dimension(self.at(low) - drop, corner - drop, self.length(size.real), -1j)
        if size.imag:
            sketch.dimension(corner + 22, self.at(high) + 22, self.length(size.imag), 1)


def _spread_out(first: float, second: float) -> tuple[float, float]:
    """The centres of two captions, side by side on the paper and near these places."""
    if first > second:
        return _spread_out(second, first)[::-1]
    half, middle = CAPTION_WIDTH / 2, (first + second) / 2
    left = min(max(min(first, middle - half), half), WIDTH - 3 * half)
    return left, min(max(second, left + 2 * half), WIDTH - half)
