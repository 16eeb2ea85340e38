"""The cut list, and the boards to buy for it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from math import ceil
from typing import NamedTuple

from calculations.bridge.layout import Layout
from calculations.bridge.members import WorkedPart
from calculations.bridge.parts import BridgePart
from calculations.bridge.stock import Stock
from calculations.worked.fields import FOOT

BOARD_LENGTHS = tuple(feet * FOOT for feet in (8, 10, 12, 14, 16))
KERF = 1 / 8
_TICKS = 10_000  # To an inch. Packing counts in whole ones, so that no rounding decides a fit.


class Batch(NamedTuple):
    """Pieces that are all alike."""

    part: BridgePart
    pieces: int
    stock: Stock
    length: float
    is_side_piece: bool = False


class SawnBoard(NamedTuple):
    """Boards that are all cut alike."""

    stock: Stock
    length: float
    boards: int
    cuts: tuple[Batch, ...]  # From each one.


def cut_list(parts: Iterable[WorkedPart]) -> list[Batch]:
    return [
        Batch(each.part, count, each.stock, length)
        for each in parts
        for length, count in each.pieces.items()
    ]


def side_pieces(layout: Layout, parts: Iterable[WorkedPart]) -> list[Batch]:
    """Each has a lap on both sides of its joint. Two links of a chain share theirs."""
    cuts = []
    for each in parts:
        if ends := each.ends:
            is_chain = each.part is BridgePart.CHAIN
            joints = each.count + (layout.chains if is_chain else each.count)
            stock = each.stock.as_thick_as(ends.side_thickness)
            cuts.append(
                Batch(each.part, joints * ends.sides, stock, ends.two_laps, is_side_piece=True)
            )
    return cuts


def as_sawn(layout: Layout, cuts: Iterable[Batch]) -> list[Batch]:
    """A plank is laid in nearly equal lengths, which meet over cross-beams."""
    most = max(int((BOARD_LENGTHS[-1] + 0.1 / _TICKS) / layout.hanger_spacing), 1)
    lengths = ceil(layout.bays / most)
    bays, longer = divmod(layout.bays, lengths)
    run = {bays + 1: longer, bays: lengths - longer}
    sawn = []
    for cut in cuts:
        if cut.part is not BridgePart.PLANK:
            sawn.append(cut)
            continue
        sawn += [
            cut._replace(pieces=cut.pieces * count, length=size * layout.hanger_spacing)
            for size, count in run.items()
            if count
        ]
    return sawn


def fits_a_board(cut: Batch) -> bool:
    return cut.stock.is_wood and _ticks(cut.length) <= _ticks(BOARD_LENGTHS[-1])


def boards_for(cuts: Iterable[Batch]) -> list[SawnBoard]:
    """For those that fit a board."""
    by_stock: defaultdict[Stock, Counter[Batch]] = defaultdict(Counter)
    for cut in filter(fits_a_board, cuts):
        by_stock[cut.stock][cut._replace(pieces=1)] += cut.pieces
    return [board for stock, wanted in by_stock.items() for board in _best_plan(stock, wanted)]


def _best_plan(stock: Stock, wanted: Counter[Batch]) -> list[SawnBoard]:
    """Of a plan with a free choice of boards and one for each length, that with the least wood."""
    choices = (BOARD_LENGTHS, *((size,) for size in BOARD_LENGTHS))
    plans = (sorted(_pack(stock, wanted, sizes), key=lambda b: -b.length) for sizes in choices)
    return min(
        plans,
        key=lambda plan: (sum(b.length * b.boards for b in plan), sum(b.boards for b in plan)),
    )


def _pack(stock: Stock, wanted: Counter[Batch], sizes: Sequence[float]) -> Iterator[SawnBoard]:
    """The longest piece left goes on whichever board then wastes least, as often as it can."""
    left = Counter({cut: wanted[cut] for cut in sorted(wanted, key=lambda cut: -cut.length)})
    while left:
        first = {next(iter(left)): 1}
        longest = next(size for size in BOARD_LENGTHS if _fill(size, first))
        fills = (_fill(max(size, longest), left) for size in sizes)
        fill = max(fills, key=lambda each: round(_total(each) / _shortest_board(each), 9))
        times = min(left[cut] // count for cut, count in fill.items())
        cuts = tuple(cut._replace(pieces=count) for cut, count in fill.items())
        yield SawnBoard(stock, _shortest_board(fill), times, cuts)
        left -= Counter({cut: count * times for cut, count in fill.items()})


def _shortest_board(cuts: Mapping[Batch, int]) -> float:
    needed = sum(count * _with_kerf(cut.length) for cut, count in cuts.items())
    return next(size for size in BOARD_LENGTHS if needed <= _with_kerf(size))


def _fill(size: float, left: Mapping[Batch, int]) -> dict[Batch, int]:
    room, taken = _with_kerf(size), {}  # The last piece needs no cut after it.
    for cut, count in left.items():
        if fitting := min(count, room // _with_kerf(cut.length)):
            taken[cut] = fitting
            room -= fitting * _with_kerf(cut.length)
    return taken


def _with_kerf(length: float) -> int:
    return _ticks(length) + _ticks(KERF)


def _ticks(length: float) -> int:
    return round(length * _TICKS)


def _total(cuts: Mapping[Batch, int]) -> float:
    return sum(cut.length * count for cut, count in cuts.items())
