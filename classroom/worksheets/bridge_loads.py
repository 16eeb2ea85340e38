"""The loads on one member of the class's bridge. They are the student's to list, with this help."""

from math import ceil

from calculations.bridge.layout import Layout
from calculations.bridge.loads import live_loads
from calculations.bridge.parts import BridgePart
from calculations.problem import Problem
from calculations.statics.direct import share_in
from calculations.worked.units import FORCE, LENGTH, UnitSystem
from classroom.worksheets.presets import TYPICAL_LOADS, TypicalLoad

TOO_LIGHT = "live.0.label"  # The field that is always there, for a question about them all.
_BOARD_WIDTH = 6
_ROUNDING = 0.98
_ANY_FAIR_SHARE = 0.7  # A plank's may go by their number, or by its true width.


def typical_loads(layout: Layout, part: BridgePart, units: UnitSystem) -> dict[str, TypicalLoad]:
    """In place of the usual ones, which know nothing of this bridge's size."""

    def weight(rows: str, label: str, pounds: float, **choices: str) -> TypicalLoad:
        typed = {"force": FORCE.show(pounds, units)} | choices
        return TypicalLoad(rows, label, "force", {key: _either(typed[key]) for key in typed})

    length = LENGTH.show(layout.hanger_spacing if part.is_beam else layout.span, units)
    boards = TYPICAL_LOADS["boards"]
    boards = boards._replace(
        amounts={**boards.amounts, "length": _either(length)},
        pieces=ceil(round(layout.deck_width / _BOARD_WIDTH, 6)),
    )
    offered = {} if part is BridgePart.PLANK else {"boards": boards}
    if layout.hardware and not part.is_beam:
        offered["hardware"] = weight("dead", "Hardware", layout.hardware)
    if layout.spread_load and not part.is_beam:  # A beam's part of it is for its student to find.
        offered["spread"] = weight(
            "live", "Spread test load", layout.spread_load, spread_out="true"
        )
    if layout.standing_load:
        offered["standing"] = weight("live", "Standing test load", layout.standing_load)
    return offered | {"person": TYPICAL_LOADS["person"]}


def _either(text: str) -> dict[UnitSystem, str]:
    return dict.fromkeys(UnitSystem, text)


def lightness_of(problem: Problem, layout: Layout, part: BridgePart, units: UnitSystem) -> str:
    """A question, if its live loads fall short of what the bridge will be tested with."""
    share = share_in(problem.subsystem)
    live = share * sum(row.weight or 0 for row in problem.live)
    standing = share * sum(row.weight or 0 for row in problem.live if not row.is_spread)
    whole = layout.spread_load + layout.standing_load
    if not part.is_beam and live < _ROUNDING * whole:
        tested = FORCE.show(whole, units)
        return f"The bridge will be tested with {tested} of live load in all. Have you listed it?"
    if standing < _ROUNDING * layout.standing_load:
        pile = FORCE.show(layout.standing_load, units)
        return (
            f"The test has {pile} in one pile, which is not spread or shared. Have you listed it?"
        )
    if not part.is_beam:
        return ""
    width = problem.inputs.width.value
    spread = sum(each.weight for each in live_loads(layout, part, width) if each.is_spread)
    if live < layout.standing_load + _ANY_FAIR_SHARE * spread:
        return "Some of the spread test load lies on this beam too. Have you listed that part?"
    return ""
