"""One part of a bridge, worked as an ordinary problem."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from calculations.bridge.design import Design, in_words, read_keys
from calculations.bridge.details import details_of
from calculations.bridge.fixed import fixed_fields
from calculations.bridge.joints import BoltedEnds, bolted_ends_of
from calculations.bridge.loading import Reloaded, can_carry, greatest_factor, loaded_checks
from calculations.bridge.loads import Load, dead_loads, live_loads
from calculations.bridge.model import Bridge
from calculations.bridge.parts import BridgePart
from calculations.bridge.pieces import pieces_of, weight_of
from calculations.bridge.stock import Stock, stock_of
from calculations.problem import MATERIAL, Problem, read_problem
from calculations.solve import low_safety_warning, work_problem
from calculations.strength.wood_inputs import PROPERTIES, WOOD_TABLES
from calculations.timber import WOODS
from calculations.worked.digits import ALL_DIGITS
from calculations.worked.expression import exceeds
from calculations.worked.fields import FORCES, WIDTH
from calculations.worked.reader import InputReader, ValidationReport
from calculations.worked.sheet import CheckName, CheckResult, Sheet
from calculations.worked.units import FORCE, SIZE, UnitSystem


@dataclass(frozen=True)
class WorkedPart:
    part: BridgePart
    problem: dict[str, Any]  # In the shape of a problem file.
    sheet: Sheet
    stock: Stock
    pieces: dict[float, int]  # How many of each length.
    weight: float  # Of all of them.
    dead_load: float  # As a sheet for this one member would list it.
    live: tuple[float, ...]  # Its sheet's live rows.
    ends: BoltedEnds | None  # If it has a joint.
    details: str  # The braces, holes, joint and bearing that its check relies on, if any.
    safety_factor: float
    low_safety_warning: str
    tested: frozenset[str]  # The properties that are the class's, and not Table 2's.

    @property
    def size(self) -> str:
        return self.stock.size(self.sheet.units)

    @property
    def count(self) -> int:
        return sum(self.pieces.values())

    @property
    def bolts(self) -> int:
        """Through both ends of all its pieces."""
        return 2 * self.count * self.ends.bolts if self.ends else 0

    @property
    def bolted_thickness(self) -> float:
        sides = self.ends.sides * self.ends.side_thickness if self.ends else 0
        return self.stock.thickness + sides

    @property
    def too_short(self) -> bool:
        """Whether any piece lacks the room for its joint at both ends."""
        return bool(self.ends and exceeds(self.ends.two_laps, min(self.pieces)))

    @property
    def lacks_joint(self) -> bool:
        """Whether it is a tie with none, or with one that its shortest piece has no room for."""
        return self.part.is_tie and (self.ends is None or self.too_short)

    @property
    def utilisation(self) -> float | None:
        """That of its most used check. None if it can carry nothing."""
        return self.sheet.utilisation if can_carry(self.sheet) else None

    def values_at(self, factor: float) -> Reloaded:
        """Its sheet's values under this multiple of the test loads."""
        return Reloaded(self.sheet, self.live, factor)

    def utilisation_at(self, factor: float) -> float | None:
        if not can_carry(self.sheet):
            return None
        return max(map(self.values_at(factor).utilisation, loaded_checks(self.sheet)))

    @property
    def load_factor(self) -> float:
        """The greatest multiple of the test loads at which all of its checks hold."""
        return self._limit[0]

    @property
    def limiting_check(self) -> CheckName:
        """The one that sets its load factor."""
        return self._limit[1]

    @cached_property
    def _limit(self) -> tuple[float, CheckName]:
        limits = ((self._greatest_factor(check), check.name) for check in self.sheet.checks)
        return min(limits, key=lambda limit: limit[0])

    def _greatest_factor(self, check: CheckResult) -> float:
        if check.utilisation is None:
            return float("inf") if check.holds else 0
        return greatest_factor(lambda factor: self.values_at(factor).utilisation(check))


class ReadPart(NamedTuple):
    """A design, read as the problem that it makes in a bridge."""

    part: BridgePart
    typed: dict[str, Any]
    problem: Problem
    report: ValidationReport
    errors: dict[str, str]  # By the design's own paths. A blank one is for the whole design.
    stock: Stock
    weight: float
    dead: list[Load]
    live: list[Load]


def read_part(bridge: Bridge, part: BridgePart, design: object) -> ReadPart:
    """Read anything at all in place of the part's own design."""
    layout, keys = bridge.layout, ValidationReport()
    chosen = read_keys(InputReader(design, keys), part)
    stock = stock_of(chosen, bridge.units, bridge.tested) or bridge.stocks[part]
    weights = bridge.weights | {part: weight_of(layout, part, stock)}
    dead, live = dead_loads(layout, part, weights), live_loads(layout, part, stock.width)
    typed = _member_tables(bridge, part, chosen)
    typed["dead"] = [_row(load, bridge.units) for load in dead]
    typed["live"] = [_row(load, bridge.units) | {"spread_out": load.is_spread} for load in live]
    problem, report = read_problem(typed, bridge.tested)
    if tested := problem.member.tested:
        # Added once it is read, so that the sheet says whose tests they are.
        typed["material"] = {
            each.key: each.range.measure.show(tested[each.key], bridge.units, ALL_DIGITS)
            for each in PROPERTIES
            if each.key in tested
        }
    errors = keys.errors | {
        path.removeprefix("member."): message for path, message in report.faults.items()
    }
    if part.is_beam and problem.member.material not in WOODS:
        errors = {MATERIAL.key: f"A {part.noun} can be checked only in wood."}
    if part is BridgePart.PLANK and exceeds(stock.width, layout.deck_width) and not errors:
        deck = report.show(layout.deck_width, SIZE)
        errors[WIDTH.key] = f"A plank cannot be wider than the deck, {deck}."
    if weights[part] > FORCES.maximum:
        errors[""] = f"Its pieces would weigh over {report.show(FORCES.maximum, FORCE)}."
    return ReadPart(part, typed, problem, report, errors, stock, weights[part], dead, live)


def work_part(bridge: Bridge, read: ReadPart) -> WorkedPart:
    """For a part that was read without fault."""
    sheet, member = work_problem(read.problem, read.report).sheet, read.problem.member
    return WorkedPart(
        part=read.part,
        problem=read.typed,
        sheet=sheet,
        stock=read.stock,
        pieces=pieces_of(bridge.layout, read.part, read.stock),
        weight=read.weight,
        dead_load=sum(load.weight for load in read.dead),
        live=tuple(load.weight for load in read.live),
        ends=bolted_ends_of(read.problem),
        details=details_of(read.problem, sheet),
        safety_factor=member.safety_factor.value or 0,
        low_safety_warning=low_safety_warning(member),
        tested=frozenset(member.tested),
    )


def try_design(bridge: Bridge, part: BridgePart, design: Design) -> WorkedPart | str:
    """That one part with this design in its place, or why the design cannot go in."""
    read = read_part(bridge, part, design)
    return in_words(read.errors) if read.errors else work_part(bridge, read)


def faults_of(bridge: Bridge) -> dict[BridgePart, str]:
    """Why any design does not fit the bridge. With stand-ins for those, it can be worked."""
    errors = {
        part: read_part(bridge, part, bridge.designs[part]).errors for part in bridge.designed
    }
    return {part: in_words(each) for part, each in errors.items() if each}


def _member_tables(bridge: Bridge, part: BridgePart, design: Design) -> dict[str, Any]:
    member = {key: value for key, value in design.items() if key not in WOOD_TABLES}
    tables: dict[str, Any] = {
        "units": bridge.units.value,
        "member": {"name": part.label} | member,
        "subsystem": {},
    }
    for path, text in fixed_fields(bridge.layout, part, bridge.units).items():
        name, _, key = path.partition(".")
        tables[name][key] = text
    return tables | {key: design[key] for key in WOOD_TABLES if key in design}


def _row(load: Load, units: UnitSystem) -> dict[str, Any]:
    return {"label": load.label, "force": FORCE.show(load.weight, units, ALL_DIGITS)}
