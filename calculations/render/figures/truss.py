"""A whole truss: its joints by name, its supports and loads, and what each bar does."""

from collections import Counter
from typing import TYPE_CHECKING

from calculations.render.figures.diagram import JointedDiagram, Margins
from calculations.worked.keys import Action

if TYPE_CHECKING:
    from calculations.render.figures.sketch import Sketch

ACTIONS = {1: Action.TENSION, -1: Action.COMPRESSION, 0: "unloaded", None: "unsolved"}
STATES = {1: "in tension", -1: "in compression", 0: "without force", None: "not solved"}
LOAD_ARROW = 21j
FEW_LOADS = 7
MAX_LISTED = 26  # As many as the largest pattern has.


class TrussDiagram(JointedDiagram):
    title = "The sub-system"
    margins = Margins(20, 46, 86, 44)
    tallest = 190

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
            f"{marked}{fault}"
        )

    def compose(self, sketch: "Sketch") -> None:
        joints = self.joints_on_paper()
        marked, shares = self.data["marked"] or [], self.data["shares"]
        for start, end, sign in self.data["bars"]:
            is_marked = [start, end] == marked
            sketch.member(joints[start], joints[end], action=ACTIONS[sign], is_marked=is_marked)
            if f"{start}-{end}" in self.at_fault:
                sketch.member(joints[start], joints[end], action="fault")
        for name, kind in self.data["supports"].items():
            sketch.support(joints[name], kind)
        for name in shares:
            sketch.arrow(joints[name], joints[name] - LOAD_ARROW)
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
            # Between two close arrows, a name could belong to either.
            if toward != 1j and name in shares and len(shares) > FEW_LOADS:
                sketch.label(name, point - LOAD_ARROW, -1j, needed=name in marked)
            else:
                sketch.label(name, point, toward, needed=name in marked)

    def _draw_sizes(self, sketch: "Sketch") -> None:
        across, up = zip(*self.joints.values(), strict=True)
        low, high = complex(min(across), min(up)), complex(max(across), max(up))
        corner, size = self.at(complex(high.real, low.imag)), high - low
        if size.real:
            sketch.dimension(self.at(low) - 43j, corner - 43j, self.length(size.real), -1j)
        if size.imag:
            sketch.dimension(corner + 22, self.at(high) + 22, self.length(size.imag), 1)
