"""How much a member lengthens or shortens under its force."""

from collections.abc import Callable

from calculations.strength.method import Section
from calculations.worked.keys import StepKey
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Quantity
from calculations.worked.units import NUMBER, SIZE


def work_stretch(
    pad: Pad, section: Section, force: Quantity, state_modulus: Callable[[], Quantity], verb: str
) -> None:
    """It decides nothing, so it is left out until it can be worked."""
    if force.value is None or section.length.value is None:
        return
    pad.start("stretch", "Change of length")
    strain = pad.work(
        Line("strain", "ε", NUMBER, "Strain"),
        force / (section.gross_area * state_modulus()),
        why="Young’s modulus turns the stress in the whole section into a fraction of the length.",
    )
    pad.work(
        Line(StepKey.STRETCH, "ΔL", SIZE, f"How much it {verb}"),
        strain * section.length,
        why="Expect more in the real thing, since its joints slip too.",
    )
