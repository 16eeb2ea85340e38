"""A bridge's dimensions and test loads, and the lengths that follow from them."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise
from math import hypot, isclose, radians, sin
from typing import NamedTuple

from calculations.bridge.parts import BridgePart
from calculations.doubts.layout import add_layout_doubts
from calculations.statics import suspension
from calculations.worked.digits import format_number
from calculations.worked.expression import exceeds
from calculations.worked.fields import FOOT, LENGTHS, QuantityField, Range
from calculations.worked.limits import ends_of
from calculations.worked.reader import Entry, InputReader, ValidationReport
from calculations.worked.units import FORCE, LENGTH, NUMBER, SIZE

MIN_BAYS, MAX_BAYS = 2, 200
_ROUNDING = 1e-3  # A span and a spacing in different units seldom divide exactly.
_LENGTHS = Range(LENGTH, 0.01 * FOOT, 1000 * FOOT)
_LOADS = Range(FORCE, 0, 1e6)
_LEAST_LOAD = 0.01
_FEW = Range(NUMBER, 1, 10, whole=True)

SPAN = QuantityField("span", "Span", _LENGTHS, "Tower to tower.")
SAG = QuantityField("sag", "Sag", _LENGTHS, "The chain’s dip.")
DECK_WIDTH = QuantityField("deck_width", "Deck width", _LENGTHS)
SPACING = QuantityField("hanger_spacing", "Hanger spacing", _LENGTHS, "It must divide the span.")
CLEARANCE = QuantityField(
    "clearance", "Clearance", Range(SIZE, 0.1, 100 * FOOT), "Deck to chain, at mid-span."
)
CHAINS = replace(suspension.CHAINS, range=_FEW)
POSTS = replace(suspension.POSTS, range=_FEW)
BACKSTAY_ANGLE = replace(suspension.BACKSTAY_ANGLE, hint="Below level.")
HARDWARE = QuantityField("hardware", "Hardware", _LOADS, "Side pieces, bolts and screws.", "0")
SPREAD_LOAD = QuantityField("spread_load", "Spread test load", _LOADS, "Over the whole deck.", "0")
STANDING_LOAD = QuantityField(
    "standing_load", "Standing test load", _LOADS, "In one pile, at the worst place.", "0"
)
DIMENSIONS = (SPAN, SAG, DECK_WIDTH, SPACING, CLEARANCE, CHAINS, POSTS, BACKSTAY_ANGLE)
LOADS = (HARDWARE, SPREAD_LOAD, STANDING_LOAD)
LAYOUT_FIELDS = {field.key: field for field in (*DIMENSIONS, *LOADS)}

# The span is the handout's. It gives no other size, so those are our own.
EXAMPLE_LAYOUT = {
    "span": "36 ft",
    "sag": "3 ft",
    "deck_width": "3 ft",
    "hanger_spacing": "2 ft",
    "clearance": "6 in",
    "chains": "2",
    "posts": "1",
    "backstay_angle": "30°",
    "hardware": "120 lb",  # Enough for the side pieces and bolts of the example's joints.
    "spread_load": "600 lb",
    "standing_load": "100 lb",
}


class Layout(NamedTuple):
    """In pounds, inches and degrees. The names are the keys of its fields."""

    span: float
    sag: float
    deck_width: float
    hanger_spacing: float
    clearance: float
    chains: int
    posts: int
    backstay_angle: float
    hardware: float
    spread_load: float
    standing_load: float

    @property
    def bays(self) -> int:
        return round(self.span / self.hanger_spacing)

    @property
    def chain_heights(self) -> list[float]:
        """Above the deck, at each station from tower to tower. The chain is a parabola."""
        bays = self.bays
        return [self.clearance + self.sag * ((2 * i - bays) / bays) ** 2 for i in range(bays + 1)]

    @property
    def hanger_lengths(self) -> list[float]:
        """Along one chain. The deck's ends rest on piers, and have none."""
        return self.chain_heights[1:-1]

    @property
    def link_lengths(self) -> list[float]:
        """Along one chain."""
        return [hypot(self.hanger_spacing, b - a) for a, b in pairwise(self.chain_heights)]

    @property
    def tower_height(self) -> float:
        return self.sag + self.clearance

    @property
    def backstay_length(self) -> float:
        return self.tower_height / sin(radians(self.backstay_angle))

    def length_of(self, part: BridgePart) -> float:
        """Of the piece that is checked: the longest, or a plank's one bay."""
        return {
            BridgePart.PLANK: self.hanger_spacing,
            BridgePart.CROSS_BEAM: self.deck_width,
            BridgePart.HANGER: self.hanger_lengths[0],
            BridgePart.CHAIN: self.link_lengths[0],
            BridgePart.BACKSTAY: self.backstay_length,
            BridgePart.TOWER: self.tower_height,
        }[part]


def read_layout(table: InputReader) -> Layout | None:
    """None if anything is missing or wrong, which the reader's report then says."""
    defaults = {CHAINS: 2, POSTS: 1} | dict.fromkeys(LOADS, 0)
    read = {key: table.quantity(each, defaults.get(each)) for key, each in LAYOUT_FIELDS.items()}
    span = read[SPAN.key].value
    read[SAG.key] = table.at_most(read[SAG.key], span, "This cannot be more than the span, {}.")
    read[SPACING.key] = _whole_bays(table, read[SPACING.key], span)
    read |= {each.key: _weighable(table, read[each.key]) for each in LOADS}
    if read[SPREAD_LOAD.key].value == read[STANDING_LOAD.key].value == 0:
        message = "Give a spread load, a standing load or both. The rating is a multiple of them."
        read[SPREAD_LOAD.key] = table.reject(read[SPREAD_LOAD.key], message)
    add_layout_doubts(table, span)
    values = {key: entry.value for key, entry in read.items() if entry.value is not None}
    if len(values) < len(read):
        return None
    chains, posts = (round(values.pop(each.key)) for each in (CHAINS, POSTS))
    layout = Layout(chains=chains, posts=posts, **values)
    if exceeds(layout.backstay_length, LENGTHS.maximum):
        longest = table.report.show(LENGTHS.maximum, LENGTH)
        table.refuse(BACKSTAY_ANGLE.key, f"That makes a backstay more than {longest} long.")
        return None
    return layout


def layout_of(typed: Mapping[str, str]) -> Layout:
    """For text that has been read before without fault."""
    layout = read_layout(InputReader(typed, report := ValidationReport()))
    if layout is None:
        raise ValueError(report.faults)
    return layout


def _weighable(table: InputReader, load: Entry) -> Entry:
    if load.value and exceeds(_LEAST_LOAD, load.value):
        least, _ = ends_of(_LOADS._replace(minimum=_LEAST_LOAD), table.report.units)
        return table.reject(load, f"This must be 0, or at least {least}.")
    return load


def _whole_bays(table: InputReader, spacing: Entry, span: float | None) -> Entry:
    if not (span and spacing.value):
        return spacing
    bays = span / spacing.value
    nearest = min(max(round(bays), MIN_BAYS), MAX_BAYS)
    if isclose(bays, nearest, rel_tol=_ROUNDING):
        return spacing._replace(value=span / nearest)
    return table.reject(
        spacing,
        f"That makes {format_number(bays)} bays. The span needs a whole number of them, from "
        f"{MIN_BAYS} to {MAX_BAYS}: {table.report.show(span / nearest, LENGTH)} makes {nearest}.",
    )
