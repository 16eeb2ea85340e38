"""What the shop needs of a worked bridge: the cut list, what to buy, and how to saw it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from fractions import Fraction

from calculations.bridge.cutting import BOARD_LENGTHS, KERF, Batch, fits_a_board
from calculations.bridge.parts import BridgePart
from calculations.bridge.stock import Stock, trade_size
from calculations.bridge.whole import WorkedBridge
from calculations.render.bridge_tables import Table
from calculations.worked.fields import FOOT
from calculations.worked.limits import rounded_down
from calculations.worked.lists import listed
from calculations.worked.units import LENGTH, SIZE, UnitSystem

_LONGEST_IN_INCHES = 8 * FOOT
_LEAST_ON_A_TAPE = 1 / 16
_WIDTH_DIGITS = 5


def shop_tables(worked: WorkedBridge, *, is_concealed: bool = False) -> list[Table]:
    """Those that have anything in them. Concealed, they give no force."""
    tables = (
        cut_table(worked, is_concealed=is_concealed),
        buying_table(worked),
        sawing_table(worked),
    )
    return [each for each in tables if each.rows]


def on_a_tape(length: float, units: UnitSystem) -> str:
    """To the nearest millimetre, or sixteenth of an inch."""
    if units is UnitSystem.SI:
        return f"{max(round(length / SIZE.si.size), 1):,} mm"
    inches, feet = Fraction(max(round(16 * length), 1), 16), 0
    if inches >= _LONGEST_IN_INCHES:
        feet, inches = divmod(inches, FOOT)
    words = [f"{feet:,} ft"] if feet else []
    words += [str(each) for each in divmod(inches, 1) if each]
    return " ".join([*words, "in"] if inches else words)


def cut_table(worked: WorkedBridge, *, is_concealed: bool = False) -> Table:
    units = worked.bridge.units
    counts: Counter[tuple[str, str, str]] = Counter()  # A tape cannot tell some lengths apart.
    for cut in (*worked.cut_list, *worked.side_pieces):
        name = _name(cut).capitalize()
        counts[name, cut.stock.size(units), on_a_tape(cut.length, units)] += cut.pieces
    rows = [(*alike, f"{count:,}") for alike, count in counts.items()]
    headings = ("Piece", "Size", "Length", "How many")
    notes = list(_cutting_notes(worked))
    for part, each in worked.parts.items():
        if each.details:
            braces = "" if is_concealed else worked.braces.get(part, "")
            notes.append(f"{part.piece.capitalize()}: {each.details} {braces}".rstrip())
    return Table("Cut list", headings, list(rows), (2, 3), tuple(notes))


def _cutting_notes(worked: WorkedBridge) -> Iterator[str]:
    if missing := [part.plural for part in BridgePart if part in worked.bridge.stand_ins]:
        yield f"The {listed(missing)} are left out, since they need a design that fits."
    planks = [cut for cut in worked.sawn if cut.part is BridgePart.PLANK]
    if planks and planks[0].length < worked.bridge.layout.span - KERF:
        runs = worked.parts[BridgePart.PLANK].count
        lengths = listed(
            f"{cut.pieces // runs} of {on_a_tape(cut.length, worked.bridge.units)}"
            for cut in planks
        )
        yield f"Lay each plank in lengths that meet over cross-beams: {lengths}."
    yield from _whole_planks(worked)
    yield (
        "Lengths run from joint to joint, with nothing added for a lap, for a cross-beam’s ends "
        "past its hangers, or for a post’s foot below the deck."
    )
    if worked.side_pieces:
        yield (
            "A side piece laps both of the pieces that it joins, and runs a full end distance past "
            "the last bolt in each. Two links share theirs."
        )


def _whole_planks(worked: WorkedBridge) -> Iterator[str]:
    if (plank := worked.parts.get(BridgePart.PLANK)) is None:
        return
    deck, laid = worked.bridge.layout.deck_width, plank.count * plank.stock.width
    if laid - deck < _LEAST_ON_A_TAPE:
        return
    units = worked.bridge.units
    size = SIZE.unit(units).size
    # Rounded up, it would call for one plank more.
    width = SIZE.show(rounded_down(laid / size, _WIDTH_DIGITS) * size, units, _WIDTH_DIGITS)
    yield (
        f"Lay every plank whole: one that is ripped narrower is weaker, and is not checked. The "
        f"planks come to {width} across, which is {on_a_tape(laid - deck, units)} more than the "
        f"deck. Make the deck width {width}, so that the cross-beams are checked and cut to suit, "
        "or choose planks that fill it exactly."
    )


def buying_table(worked: WorkedBridge) -> Table:
    units = worked.bridge.units
    boards: defaultdict[Stock, Counter[float]] = defaultdict(Counter)
    for board in worked.boards:
        boards[board.stock][board.length] += board.boards
    rows: list[tuple[str, ...]] = [
        (stock.size(units), ", ".join(f"{n:,} of {_board(x, units)}" for x, n in counts.items()))
        for stock, counts in boards.items()
    ]
    rows += _others([cut for cut in worked.sawn if not fits_a_board(cut)], units)
    rows += _bolts(worked)
    return Table("To buy", ("Ask for", "How much"), rows, (), tuple(_buying_notes(worked)))


def _others(cuts: Iterable[Batch], units: UnitSystem) -> list[tuple[str, ...]]:
    """Wood that is longer than any board, and then metal."""
    rows: list[tuple[str, ...]] = []
    bars: defaultdict[Stock, float] = defaultdict(float)
    for cut in cuts:
        if cut.stock.is_wood:
            pieces = f"{cut.pieces:,} of {on_a_tape(cut.length, units)}, by special order"
            rows.append((cut.stock.size(units), pieces))
        else:
            bars[cut.stock] += cut.pieces * (cut.length + KERF)
    return rows + [
        (stock.size(units), f"A total of {on_a_tape(length, units)}")
        for stock, length in bars.items()
    ]


def _bolts(worked: WorkedBridge) -> list[tuple[str, ...]]:
    units = worked.bridge.units
    counts: Counter[str] = Counter()
    for each in worked.parts.values():
        if ends := each.ends:
            diameter, wood = trade_size(ends.diameter, units), each.bolted_thickness
            counts[f"{diameter} steel bolts, for {on_a_tape(wood, units)} of wood"] += each.bolts
    return [(name, f"{count:,}, with nuts and washers") for name, count in counts.items()]


def _buying_notes(worked: WorkedBridge) -> Iterator[str]:
    units, wooden = worked.bridge.units, [cut for cut in worked.sawn if cut.stock.is_wood]
    if any(cut.stock.nominal is None for cut in wooden):
        yield (
            "A size that does not say dressed is the full size: ask for it rough sawn, or rip it "
            "from larger boards. Dressed lumber of that name is smaller and weaker."
        )
    if not all(map(fits_a_board, wooden)):
        yield (
            f"A yard seldom has a board over {_board(BOARD_LENGTHS[-1], units)}. Order it, or "
            "change the bridge’s dimensions. A splice is a joint that has not been checked."
        )
    if worked.boards:
        yield (
            f"Each cut takes {on_a_tape(KERF, units)}. Nothing is allowed for knots, split ends or "
            "mistakes, so buy some spare."
        )
    left_out = ["screws", "saddles", "anchorages"]
    if worked.braces:
        left_out.insert(0, "the posts’ braces")
    bolts = "any other bolts" if worked.side_pieces else "side pieces, bolts"
    through = "The bolts are those through the ties’ ends. " if worked.side_pieces else ""
    yield f"{through}Not included: {listed([bolts, *left_out])}."


def sawing_table(worked: WorkedBridge) -> Table:
    units = worked.bridge.units
    rows: list[tuple[str, ...]] = [
        (
            board.stock.size(units),
            f"{board.boards:,} of {_board(board.length, units)}",
            _from_one_board(board.cuts, units),
        )
        for board in worked.boards
    ]
    return Table("Sawing the boards", ("Size", "Boards", "Cut from each"), rows)


def _from_one_board(cuts: Iterable[Batch], units: UnitSystem) -> str:
    named: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for cut in cuts:
        named[_name(cut)][on_a_tape(cut.length, units)] += cut.pieces
    return " ".join(
        f"{name.capitalize()}: "
        + ", ".join(f"{n} of {length}".replace(" ", "\u00a0") for length, n in counts.items())
        + "."
        for name, counts in named.items()
    )


def _name(cut: Batch) -> str:
    return f"{cut.part.noun} side piece" if cut.is_side_piece else cut.part.piece


def _board(length: float, units: UnitSystem) -> str:
    """Yards sell by the foot, whatever a class measures in."""
    feet = LENGTH.show(length, UnitSystem.IMPERIAL)
    return f"{feet} ({LENGTH.show(length, units, 3)})" if units is UnitSystem.SI else feet
