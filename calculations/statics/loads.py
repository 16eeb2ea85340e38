"""Dead and live loads: rows that each come to a weight."""

from math import prod
from typing import NamedTuple

from calculations.lumber import read_lumber
from calculations.timber import FINISH, WOOD, WOODS, dressed_size
from calculations.worked.fields import (
    COUNTS,
    FORCES,
    LENGTHS,
    THICKNESS,
    WIDTH,
    BooleanField,
    ChoiceField,
    Field,
    QuantityField,
    Range,
    TextField,
)
from calculations.worked.keys import StepKey
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Quantity, apply, total
from calculations.worked.reader import Entry, InputReader
from calculations.worked.sheet import Omission
from calculations.worked.units import DENSITY, FORCE, LINE_LOAD, PRESSURE

MAX_ROWS = 30
BUNCHING = (
    "One person, or a crowd that bunches, right at this member. That can be far worse than a "
    "spread load: add a live weight that is not spread."
)

LABEL = TextField("label", "What it is")
COUNT = QuantityField("count", "How many", COUNTS, when_blank="1")
SPREAD_OUT = BooleanField(
    "spread_out",
    "Spread along the whole span",
    default=False,
    hint="A crowd usually is. If this is not ticked, it is a standing load: all of it is put "
    "together at the worst place.",
)
WEIGHT = QuantityField("force", "Weight", FORCES)
LENGTH = QuantityField("length", "Length", LENGTHS)
AREA_WIDTH = QuantityField("width", "Width", LENGTHS)
AREA_LOAD = QuantityField("pressure", "Pressure", Range(PRESSURE, 0, 1e6 * PRESSURE.imperial.size))
RUNNING_LOAD = QuantityField(
    "line_load", "Load per length", Range(LINE_LOAD, 0, 1e6 * LINE_LOAD.imperial.size)
)


class RowKind(NamedTuple):
    title: str
    fields: tuple[Field, ...]  # A row is of this kind if it has the first of these.
    why: str


ROW_KINDS = {
    "force": RowKind("A weight", (WEIGHT,), ""),
    "wood": RowKind("Pieces of wood", (THICKNESS, WIDTH, LENGTH, WOOD, FINISH), ""),
    "pressure": RowKind(
        "A pressure on an area",
        (AREA_LOAD, LENGTH, AREA_WIDTH),
        "A pressure times the area that it acts on is a force.",
    ),
    "line": RowKind(
        "A load along a length",
        (RUNNING_LOAD, LENGTH),
        "A load per length times that length is a force.",
    ),
}
KIND = ChoiceField("kind", "Kind of load", {key: kind.title for key, kind in ROW_KINDS.items()})


_LETTERS = {"force": "w", "pressure": "p", "line_load": "q", "length": "l", "width": "b"}
_FACTORS = {
    "n": "how many",
    "w": "weight of each",
    "p": "pressure",
    "q": "load per length",
    "ρ": "density",
    "t": "thickness",
    "b": "width",
    "l": "length",
}


class LoadRow(NamedTuple):
    path: str
    number: int
    label: str
    why: str
    factors: dict[str, Entry]  # By letter. Their product is the row's weight.
    is_spread: bool

    @property
    def weight(self) -> float | None:
        values = [entry.value for entry in self.factors.values() if entry.value is not None]
        return prod(values) if len(values) == len(self.factors) else None


class Split(NamedTuple):
    """The total load, as what lies along the span and what can stand at one place."""

    spread: Quantity
    standing: Quantity


class Loads(NamedTuple):
    """The loads once worked, for a sub-system to share out."""

    dead: Quantity
    live: Quantity
    rows: tuple[LoadRow, ...]
    own_weight: Quantity | None  # The member's, if it is counted.

    def work_total(self, pad: Pad) -> Quantity:
        load = self.dead + self.live
        return pad.work(
            Line(StepKey.TOTAL_LOAD, "W", FORCE, "Total load"),
            load if self.rows else load.withheld(),
            why="Both kinds of load act at the same time.",
        )

    @property
    def standing_rows(self) -> list[LoadRow]:
        return [row for row in self.rows if not row.is_spread]

    @property
    def live_rows(self) -> list[LoadRow]:
        return [row for row in self.rows if row.path.startswith("live.")]

    @property
    def has_spread_live_load(self) -> bool:
        return any(row.is_spread for row in self.live_rows)

    def caution_if_spread(self, pad: Pad) -> None:
        """For a member that one person can load harder than a whole crowd that is spread."""
        if self.has_spread_live_load:
            pad.unchecked(BUNCHING, Omission.BUNCHING)

    def work_standing(self, pad: Pad) -> Quantity | None:
        if not self.standing_rows:
            return None
        return pad.work(
            Line(StepKey.STANDING_LOAD, "W_stand", FORCE, "Standing loads"),
            total(*(pad.quantities[row.path] for row in self.standing_rows)),
            why="These can all stand together at one place, so they are put at the worst.",
        )

    def work_split(self, pad: Pad, load: Quantity) -> Split | None:
        """Nothing if all of the load is spread."""
        if (standing := self.work_standing(pad)) is None:
            return None
        line = Line(StepKey.SPREAD_LOAD, "W_spread", FORCE, "Spread loads")
        why = "The rest lies evenly along the span."
        return Split(pad.work(line, load - standing, why=why), standing)

    def with_own_weight(self, force: Quantity) -> Quantity:
        return force + self.own_weight if self.own_weight else force


def read_rows(problem: InputReader, name: str) -> tuple[LoadRow, ...]:
    tables = enumerate(problem.rows(name, f"{name} load", MAX_ROWS), start=1)
    rows = (_read_row(table, number, is_live=name == "live") for number, table in tables)
    return tuple(row for row in rows if row)


def _read_row(table: InputReader, number: int, *, is_live: bool) -> LoadRow | None:
    kind = _read_kind(table)
    fields = ROW_KINDS[kind].fields
    typed = [
        table.has(each.key) for each in (LABEL, COUNT, *fields) if not isinstance(each, ChoiceField)
    ]
    spread_out = table.boolean(SPREAD_OUT)
    if not any(typed):
        for each in fields:
            table.raw(each.key)
        return None

    why = ROW_KINDS[kind].why
    if kind == "wood":
        factors, why = _read_wood(table)
    else:
        amounts = (each for each in fields if isinstance(each, QuantityField))
        factors = {_LETTERS[each.key]: table.quantity(each) for each in amounts}
    count = table.quantity(COUNT, 1)
    if count.value != 1:
        factors = {"n": count, **factors}
    label = table.text(LABEL) or table.row_name.capitalize()
    is_spread = spread_out or not (is_live and kind == "force")
    return LoadRow(table.path, number, label, why, factors, is_spread)


def _read_kind(table: InputReader) -> str:
    """A row may name its kind; otherwise its keys tell."""
    if table.has(KIND.key):
        return table.choice(KIND)
    marks = {name: kind.fields[0].key for name, kind in ROW_KINDS.items()}
    found = [name for name, key in marks.items() if table.has(key)]
    for other in found[1:]:
        message = f"A row is one kind of load, and this one has “{marks[found[0]]}” already."
        table.refuse(marks[other], message)
    if found:
        return found[0]
    return "wood" if table.has(WIDTH.key) or table.has(LENGTH.key) else "force"


def _read_wood(table: InputReader) -> tuple[dict[str, Entry], str]:
    wood = WOODS[table.choice(WOOD)]
    thickness, width = sides = read_lumber(table)
    why = f"{wood.name}: the weight comes from its density and its volume."
    if table.choice(FINISH) == "dressed":
        thickness, width = (
            side._replace(value=dressed_size(side.value, other.value), typed="")
            for side, other in (sides, sides[::-1])
        )
        why += " Dressed lumber is smaller than its name, so these are the true sizes."
    density = Entry(table.path_to("density"), DENSITY, wood.density, label="Density")
    return {"ρ": density, "t": thickness, "b": width, "l": table.quantity(LENGTH)}, why


def work_rows(pad: Pad, name: str, rows: tuple[LoadRow, ...], *, title: str, why: str) -> Quantity:
    """Work each row, as the step whose key is its path, and then their sum."""
    weights = [_work_row(pad, row, "D" if name == "dead" else "Q") for row in rows]
    line = Line(f"{name}_load", f"W_{name}", FORCE, title)
    if not weights:
        return pad.state(line, 0, why=f"None is listed. {why}")
    return pad.work(line, total(*weights), why=why)


def _work_row(pad: Pad, row: LoadRow, letter: str) -> Quantity:
    symbol = f"{letter}_{row.number}"
    if len(row.factors) == 1:
        [weight] = row.factors.values()
        return pad.given(weight._replace(path=row.path), symbol, title=row.label)
    factors = (
        pad.given(
            entry,
            f"{name}_{letter}{row.number}",
            title=f"{row.label}: {_FACTORS[name]}",
            inline=True,
        )
        for name, entry in row.factors.items()
    )
    return pad.work(
        Line(row.path, symbol, FORCE, row.label), apply("multiply", *factors), why=row.why
    )
