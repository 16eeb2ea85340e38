"""Young's modulus and rupture strength from one's own bending test, beside Table 2."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from calculations.lab.materials_tables import HANDOUT, heading
from calculations.lab.pad import LabPad
from calculations.lab.sticks import FIRST, SPAN, Stick, fields_of, work_stick
from calculations.lab.topic import Answer, Fold, Grid, Topic
from calculations.timber import WHITE_PINE, WOOD, WOODS, Wood
from calculations.worked.digits import format_number, percent
from calculations.worked.pad import Line
from calculations.worked.quantity import Quantity, total
from calculations.worked.units import NUMBER, STRESS

ADVISED_STICKS = 5
MAX_STICKS = 10
BELIEVABLE_RATIOS = (0.5, 2)  # To Table 2.

TESTED_WOOD = replace(WOOD, key="wood", hint="To compare with, in Table 2.")
LATER_STICKS = {number: fields_of(number) for number in range(2, MAX_STICKS + 1)}


class Property(NamedTuple):
    key: str
    symbol: str
    name: str

    def line(self, key: str, subscript: str, title: str) -> Line:
        return Line(f"{key}_{self.key}", f"{self.symbol}_{subscript}", STRESS, title)


MODULUS = Property("modulus", "E", "Young’s modulus")
STRENGTH = Property("strength", "S", "Rupture strength")


class Summary(NamedTuple):
    mean: Quantity
    lowest: Quantity
    tabled: Quantity
    ratio: Quantity

    @property
    def is_believable(self) -> bool:
        return is_believable(self.ratio.known)


def is_believable(ratio_to_table: float) -> bool:
    least, most = BELIEVABLE_RATIOS
    return least <= ratio_to_table <= most


def _work(pad: LabPad) -> list[Grid]:
    wood = WOODS[pad.reader.choice(TESTED_WOOD)]
    pad.start("supports", "The supports")
    span = pad.ask(SPAN, "L")
    later = [n for n, fields in LATER_STICKS.items() if any(map(pad.reader.gives, fields))]
    sticks = [work_stick(pad, number, span) for number in (1, *later)]
    if pad.report.faults:
        return []
    moduli = {stick.name: stick.modulus for stick in sticks}
    strengths = {stick.name: stick.strength for stick in sticks}
    modulus = _work_summary(pad, MODULUS, moduli, wood.elastic_modulus, wood)
    strength = _work_summary(pad, STRENGTH, strengths, wood.rupture_strength, wood)
    _advise(pad, len(sticks), modulus, strength)
    return [_results(pad, sticks, wood, modulus, strength)]


def _work_summary(
    pad: LabPad, what: Property, results: Mapping[str, Quantity], in_table: float, wood: Wood
) -> Summary:
    pad.start(what.key, f"{what.name}, against Table 2")
    name, lowest = min(results.items(), key=lambda each: each[1].known)
    mean = lowest
    if len(results) > 1:
        added = pad.work(what.line("total", "sum", "All the sticks"), total(*results.values()))
        mean = pad.work(what.line("mean", "mean", "The mean"), added / len(results))
        lowest = pad.work(what.line("lowest", "low", "The lowest"), lowest, why=f"{name}.")
    tabled = pad.state(what.line("tabled", "table", wood.name), in_table, why="From Table 2.")
    ratio = pad.work(
        Line(f"{what.key}_ratio", f"r_{what.symbol}", NUMBER, "Yours over Table 2’s"), mean / tabled
    )
    summary = Summary(mean, lowest, tabled, ratio)
    if not summary.is_believable:
        pad.alert(
            f"{what.name} is {'less than half of' if ratio.known < 1 else 'more than twice'} "
            "Table 2’s. Check your units and the kind of wood before you use it."
            + (" Look for a knot at the break, too." if ratio.known < 1 else "")
        )
    return summary


def _advise(pad: LabPad, count: int, modulus: Summary, strength: Summary) -> None:
    stiff, strong = (STRESS.show(x.mean.known, pad.report.units, 4) for x in (modulus, strength))
    pad.start("use", "Using your results")
    pad.remark(
        "worksheet",
        title="On a worksheet",
        why=f"Open “Your own test results”, and type {strong} for the rupture strength and {stiff} "
        "for Young’s modulus."
        + (" Those are the means. To be more careful, type the lowest." if count > 1 else "")
        + ("" if modulus.is_believable and strength.is_believable else " First read the warning."),
    )
    if count < ADVISED_STICKS:
        pad.note(
            f"Table 2 gives averages, and no two sticks are alike. You have tested {count}: test "
            f"{ADVISED_STICKS} or more before you rely on the result."
        )
    pad.note("Small, clear, dry sticks are stronger than real lumber, so keep the safety factor.")
    pad.note(
        "A column also needs the crushing strength, which this test does not give. For that, crush "
        "a short block along its grain, and divide the greatest load by its area."
    )


def _results(pad: LabPad, sticks: list[Stick], wood: Wood, *summaries: Summary) -> Grid:
    size = STRESS.unit(pad.report.units).size

    def row(name: str, *stresses: Quantity) -> tuple[str, ...]:
        return name, *(format_number(each.known / size) for each in stresses)

    rows = [row(*stick) for stick in sticks]
    if len(sticks) > 1:
        rows.append(row(f"Mean of {len(sticks)}", *(each.mean for each in summaries)))
        rows.append(row("Lowest", *(each.lowest for each in summaries)))
    rows.append(row(f"{wood.name}, in Table 2", *(each.tabled for each in summaries)))
    yours = "Your mean" if len(sticks) > 1 else "Yours"
    rows.append((f"{yours}, as a share of that", *(percent(x.ratio.known) for x in summaries)))
    headings = (heading(each.name, STRESS, pad.report) for each in (MODULUS, STRENGTH))
    return Grid("Your results", ("Sample", *headings), rows)


def _answer(pad: LabPad) -> Answer:
    count = sum(f"modulus_{number}" in pad.quantities for number in (1, *LATER_STICKS))
    stiff, strong = (f"mean_{x.key}" if count > 1 else f"{x.key}_1" for x in (MODULUS, STRENGTH))
    whose = f"On average, your {count} sticks have" if count > 1 else "Your stick has"
    return Answer(
        f"{whose} a Young’s modulus of {pad.shown(stiff)} and a rupture strength of "
        f"{pad.shown(strong)}: {percent(pad['modulus_ratio'])} and "
        f"{percent(pad['strength_ratio'])} of Table 2’s.",
        pad.drawing("tested-stick", "span", "width", "depth", "load", "sag", is_wood=True),
    )


BENDING_TEST = Topic(
    title="Test your own wood",
    question="What Young’s modulus and rupture strength does your bending test give?",
    explanation=(
        "Rest a straight stick with no knots on two supports. Hang a test load from its middle, "
        "and measure the sag. Then add load until it breaks. Wear eye protection, and keep your "
        "feet clear.",
        "Test five sticks or more on the same span, since Table 2 gives averages. You can type the "
        "results under “Your own test results” on a worksheet.",
    ),
    source=f"The formulas of a beam loaded at its middle. {HANDOUT}, Table 2",
    inputs={
        TESTED_WOOD: WHITE_PINE,
        SPAN: "14 in",
        **dict(zip(FIRST, ("1 in", "1 in", "100 lb", "0.0553 in", "410 lb"), strict=True)),
        **{field: "" for fields in LATER_STICKS.values() for field in fields},
    },
    work=_work,
    answer=_answer,
    folds=tuple(Fold(f"Stick {number}", fields) for number, fields in LATER_STICKS.items()),
    experiments={
        "Add a weaker second stick": {
            LATER_STICKS[2].sag: "0.07 in",
            LATER_STICKS[2].breaking_load: "300 lb",
        }
    },
)
