"""Legs standing over their load, or ties with the load hanging under them."""

from math import cos, sin, tau
from typing import TYPE_CHECKING

from calculations.render.figures.diagram import Diagram, Margins
from calculations.worked.keys import Action

if TYPE_CHECKING:
    from calculations.render.figures.sketch import Sketch

MAX_DRAWN = 12


class LegsDiagram(Diagram):
    title = "The sub-system"
    margins = Margins(50, 50, 66, 56)
    tallest = 130

    @property
    def hangs(self) -> bool:
        return bool(self.data["action"] == Action.TENSION)

    def describe(self) -> str:
        count, name = int(self.data["count"]), "tie" if self.hangs else "leg"
        carry = f"One {name} carries" if count == 1 else f"{count} {name}s meet and carry"
        return (
            f"{carry} the load, with a rise of {self.length(self.data['rise'])} and a spread of "
            f"{self.length(self.data['spread'])}. The marked {name} is in {self.data['action']}."
        )

    def outline(self) -> list[complex]:
        """The meeting point, then the feet. The first leg is seen square on, in its true shape."""
        rise, spread = self.data["rise"], self.data["spread"]
        count = min(int(self.data["count"]), MAX_DRAWN)
        depth = complex(0.3 * spread, 0.2 * min(spread, rise))
        turns = (tau * i / count for i in range(count))
        feet = [spread * cos(turn) + depth * sin(turn) for turn in turns]
        return [complex(0, -rise if self.hangs else rise), *feet]

    def compose(self, sketch: "Sketch") -> None:
        apex, *feet = map(self.at, self.outline())
        facing = -1j if self.hangs else 1j
        for index, foot in enumerate(feet):
            sketch.member(apex, foot, action=self.data["action"], is_marked=index == 0)
            sketch.ground(foot, facing)
        sketch.joint(apex)
        far = apex + 30 * facing
        sketch.arrow(*((apex, far) if self.hangs else (far, apex + 3j)))
        sketch.label("Load", far - 8 * facing, -1)

        right = max(foot.real for foot in feet) + 20
        rise = f"rise {self.length(self.data['rise'])}"
        sketch.dimension(complex(right, apex.imag), complex(right, feet[0].imag), rise, 1)
        if self.data["spread"]:
            level = (max if self.hangs else min)(foot.imag for foot in feet) * 1j - 14 * facing
            sketch.line(apex, apex.real + level, linestyle="dashdot", lw=0.5)
            spread = f"spread {self.length(self.data['spread'])}"
            sketch.dimension(apex.real + level, feet[0].real + level, spread, -facing)
        if self.data["count"] > MAX_DRAWN:
            sketch.note(f"{MAX_DRAWN} of {self.data['count']:.0f} drawn.")
