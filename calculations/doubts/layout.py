"""Which of a bridge's dimensions and test loads get a question."""

from calculations.doubts import usual
from calculations.doubts.questions import ask, question_sharing, question_spellings
from calculations.worked.fields import FOOT
from calculations.worked.reader import InputReader
from calculations.worked.units import UnitSystem


def add_layout_doubts(table: InputReader, span: float | None) -> None:
    report = table.report
    weight = usual.SI_WEIGHT if report.units is UnitSystem.SI else usual.WEIGHT
    question_spellings(report)
    for key, expected in (
        ("span", usual.SPAN),
        ("sag", usual.HEIGHT._replace(most=span / 3) if span else usual.HEIGHT),
        ("deck_width", usual.LOAD_WIDTH._replace(most=10 * FOOT)),
        ("hanger_spacing", usual.SPACING._replace(most=10 * FOOT)),
        ("clearance", usual.HEIGHT._replace(most=4 * FOOT)),
        ("spread_load", weight),
        ("standing_load", weight),
    ):
        ask(report, table.path_to(key), expected)
    for key in ("chains", "posts"):
        if table.path_to(key) in report.typed:
            question_sharing(report, table.path_to(key), 4, key)
