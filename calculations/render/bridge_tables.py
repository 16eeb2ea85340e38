"""A worked bridge as tables of words, which the text report and the PDF both lay out."""

from typing import NamedTuple

from calculations.bridge.layout import LAYOUT_FIELDS
from calculations.bridge.members import WorkedPart
from calculations.bridge.parts import BridgePart
from calculations.bridge.whole import WorkedBridge
from calculations.bridge.wording import show_factor
from calculations.worked.digits import USUAL_DIGITS, percent


class Table(NamedTuple):
    title: str
    headings: tuple[str, ...]
    rows: list[tuple[str, ...]]
    numbers: tuple[int, ...] = ()  # The columns that line up on the right.
    notes: tuple[str, ...] = ()


def layout_facts(worked: WorkedBridge) -> list[tuple[str, str]]:
    layout, units = worked.bridge.layout, worked.bridge.units
    return [
        (field.label, field.range.measure.show(getattr(layout, key), units, USUAL_DIGITS + 1))
        for key, field in LAYOUT_FIELDS.items()
    ]


def parts_table(worked: WorkedBridge) -> Table:
    def row(part: BridgePart) -> tuple[str, ...]:
        weight = worked.bridge.show_force(worked.weights[part])
        if (each := worked.parts.get(part)) is None:
            return part.label, "Needs a design", "", weight, "", ""
        factor = show_factor(each.load_factor)
        size = f"{each.size}. {each.details}" if each.details else each.size
        return part.label, size, f"{each.count:,}", weight, _used(each), factor

    dead_load = worked.bridge.show_force(worked.dead_load)
    notes = [
        f"The dead load is {dead_load}: the planks, cross-beams, hangers, chains and hardware. A "
        "part’s load factor is the greatest multiple of the test loads that it may carry."
    ]
    notes += [f"{part.label}: {text}" for part, text in worked.braces.items()]
    if worked.bridge.stand_ins:
        notes.append("A part that needs a design is given the weight of the example’s.")
    headings = ("Part", "Size", "Pieces", "Weight", "Used", "Load factor")
    return Table("The parts", headings, list(map(row, BridgePart)), (2, 3, 4, 5), tuple(notes))


def anchorage_table(worked: WorkedBridge) -> Table:
    cases = zip(("At the test loads", "At the rating"), worked.anchorage, strict=True)
    rows = [(name, *(worked.bridge.show_force(x) for x in pull)) for name, pull in cases if pull]
    headings = ("Load", "Pull along the backstay", "Its level part", "Lift")
    note = (
        "These are for one backstay, and have no safety factor. An anchorage that holds several "
        "takes more."
    )
    return Table("Each anchorage", headings, rows, (1, 2, 3), (note,))


def _used(part: WorkedPart) -> str:
    return "No load allowed" if part.utilisation is None else percent(part.utilisation)
