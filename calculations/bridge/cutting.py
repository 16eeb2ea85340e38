"""The cut list, and the boards to buy for it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from math import ceil, floor
from typing import NamedTuple

from calculations.bridge.layout import Layout
from calculations.bridge.members import WorkedPart
from calculations.bridge.parts import BridgePart
from calculations.bridge.stock import Stock
from calculations.worked.expression import exceeds
from calculations.worked.fields import FOOT

BOARD_LENGTHS = tuple(feet * FOOT for feet in (8, 10, 12, 14, 16))
KERF = 1 / 8
_NOISE = 1e-9


class Cut(NamedTuple):
    """Pieces that are all alike."""

    part: BridgePart
    pieces: int
    stock: Stock
    length: float
    is_side_piece: bool = False


class Board(NamedTuple):
    """Boards that are all cut alike."""

    stock: Stock
    length: float
    boards: int
    cuts: tuple[Cut, ...]  # From each one.


def cut_list(parts: Iterable[WorkedPart]) -> list[Cut]:
    return [
        Cut(each.part, count, each.stock, length)
        for each in parts
        for length, count in each.pieces.items()
    ]


def side_pieces(layout: Layout, parts: Iterable[WorkedPart]) -> list[Cut]:
    """Each is long enough for its joint on both sides. Two links of a chain share theirs."""
    cuts = []
    for each in parts:
        if ends := each.ends:
            is_chain = each.part is BridgePart.CHAIN
            joints = each.count + (layout.chains if is_chain else each.count)
            stock = each.stock
            if exceeds(abs(ends.side_thickness / stock.thickness - 1), _NOISE):
                stock = stock._replace(thickness=ends.side_thickness, nominal=None)
            cuts.append(Cut(each.part, joints * ends.sides, stock, 2 * ends.reach, True))
    return cuts


def as_sawn(layout: Layout, cuts: Iterable[Cut]) -> list[Cut]:
    """A plank is laid in nearly equal lengths, which meet over cross-beams."""
    most = max(floor(BOARD_LENGTHS[-1] / layout.hanger_spacing + _NOISE), 1)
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


def fits_a_board(cut: Cut) -> bool:
    return cut.stock.is_wood and not exceeds(cut.length, BOARD_LENGTHS[-1])


def boards_for(cuts: Iterable[Cut]) -> list[Board]:
    """For those that fit a board."""
    by_stock: defaultdict[Stock, Counter[Cut]] = defaultdict(Counter)
    for cut in filter(fits_a_board, cuts):
        by_stock[cut.stock][cut._replace(pieces=1)] += cut.pieces
    return [board for stock, wanted in by_stock.items() for board in _pack(stock, wanted)]


def _pack(stock: Stock, wanted: Counter[Cut]) -> list[Board]:
    """The longest piece left goes on whichever board then wastes least, as often as it can."""
    left = Counter({cut: wanted[cut] for cut in sorted(wanted, key=lambda cut: -cut.length)})
    boards = []
    while left:
        longest = next(iter(left)).length
        fills = {size: _fill(size, left) for size in BOARD_LENGTHS if not exceeds(longest, size)}
        size = max(fills, key=lambda size: round(_total(fills[size]) / size, 9))
        times = min(left[cut] // count for cut, count in fills[size].items())
        cuts = tuple(cut._replace(pieces=count) for cut, count in fills[size].items())
        boards.append(Board(stock, size, times, cuts))
        left -= Counter({cut: count * times for cut, count in fills[size].items()})
    return sorted(boards, key=lambda board: -board.length)


def _fill(size: float, left: Mapping[Cut, int]) -> dict[Cut, int]:
    room, taken = size + KERF, {}  # The last piece needs no cut after it.
    for cut, count in left.items():
        if (fitting := min(count, floor(room / (cut.length + KERF) + _NOISE))) > 0:
            taken[cut] = fitting
            room -= fitting * (cut.length + KERF)
    return taken


def _total(cuts: Mapping[Cut, int]) -> float:
    return sum(cut.length * count for cut, count in cuts.items())
