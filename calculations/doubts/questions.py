"""Which of a problem's fields get a question, and what it asks."""

import re
from collections.abc import Iterable, Iterator

from calculations.doubts import usual
from calculations.doubts.labels import read_label
from calculations.doubts.spellings import as_lumber, question_spelling
from calculations.doubts.usual import Usual, how_to_confirm, other_meaning, question
from calculations.statics.loads import LoadRow
from calculations.timber import WOODS
from calculations.worked.fields import FOOT
from calculations.worked.reader import ValidationReport
from calculations.worked.units import UnitSystem

_ANY_MATERIAL = {
    "member.length": usual.LENGTH,
    "member.unbraced_thickness": usual.SPACING,
    "member.unbraced_width": usual.SPACING,
    "member.hole_diameter": usual.HOLE,
    "subsystem.span": usual.SPAN,
    "subsystem.sag": usual.HEIGHT,
    "subsystem.height": usual.HEIGHT,
    "subsystem.rise": usual.HEIGHT,
    "subsystem.spread": usual.LOAD_WIDTH._replace(least=0),
    "subsystem.hanger_spacing": usual.SPACING._replace(most=10 * FOOT),
    "subsystem.force": usual.MEMBER_FORCE,
}
_WOOD = _ANY_MATERIAL | {
    "member.thickness": usual.THICKNESS,
    "member.width": usual.WIDTH,
    "material.crushing_strength": usual.STRENGTH,
    "material.rupture_strength": usual.STRENGTH,
    "material.elastic_modulus": usual.STIFFNESS,
    "material.density": usual.DENSITY,
    "joint.bolt_diameter": usual.HOLE,
    "joint.side_thickness": usual.THICKNESS,
    "joint.end_distance": usual.AT_A_JOINT,
    "joint.spacing": usual.AT_A_JOINT,
    "bearing.length": usual.AT_A_JOINT,
    "bearing.width": usual.AT_A_JOINT,
}
_METAL = _ANY_MATERIAL | {
    "member.thickness": usual.METAL_THICKNESS,
    "member.width": usual.METAL_SIZE,
    "section.diameter": usual.METAL_SIZE._replace(most=8),
    "section.depth": usual.METAL_SIZE,
    "section.flange_width": usual.METAL_SIZE,
    "section.radius_of_gyration": usual.METAL_SIZE._replace(most=8),
    "section.wall": usual.WALL,
    "section.flange_thickness": usual.WALL,
    "section.web_thickness": usual.WALL,
    "material.compressive_yield": usual.METAL_STRENGTH,
    "material.tensile_strength": usual.METAL_STRENGTH,
}
# The most of each that is usual, as a part of the span.
_OF_THE_SPAN = {
    "subsystem.sag": 1 / 3,
    "subsystem.height": 1,
    "subsystem.hanger_spacing": 1 / 2,
}
# Each divides the load, so too many would pass a member that fails.
_MOST_SHARING = {
    "subsystem.shared_by": (12, "members"),
    "subsystem.chains": (4, "chains"),
    "subsystem.posts": (4, "posts"),
    "subsystem.count": (8, "members"),
}


def add_doubts(
    report: ValidationReport, material: str, rows: Iterable[LoadRow], *, is_cable: bool
) -> None:
    """A field that was refused gets no doubt, but its error says what may have been meant."""
    question_spellings(report)
    for path, expected in _member_fields(report, material, is_cable=is_cable):
        ask(report, path, expected)
    for row in rows:
        _question_row(report, row)
    for path in filter(report.typed.__contains__, _MOST_SHARING):
        question_sharing(report, path, *_MOST_SHARING[path])


def question_spellings(report: ValidationReport) -> None:
    for path, typed in report.typed.items():
        if path not in report.errors and (asked := question_spelling(path, typed)):
            report.doubts[path] = asked


def ask(report: ValidationReport, path: str, expected: Usual) -> None:
    typed = report.typed.get(path)
    if typed is None or typed.settles_unit:
        return
    if path in report.errors:
        if meant := other_meaning(typed, expected, report.units):
            report.errors[path] += f" Did you mean {meant}? If so, type the unit."
    elif asked := as_lumber(typed) or question(typed, expected, report.units):
        report.doubts.setdefault(path, asked)


def _member_fields(
    report: ValidationReport, material: str, *, is_cable: bool
) -> Iterator[tuple[str, Usual]]:
    table, span = _WOOD if material in WOODS else _METAL, _value(report, "subsystem.span")
    for path in filter(table.__contains__, report.typed):
        if report.typed[path].settles_unit:
            continue
        expected = table[path]
        if span and path in _OF_THE_SPAN:
            expected = expected._replace(most=_OF_THE_SPAN[path] * span)
        elif span and path == "member.length":
            expected = expected._replace(most=max(expected.most, span * (1.5 if is_cable else 0.3)))
        elif path.startswith("member.unbraced"):
            _question_spacing(report, path)
            length = _value(report, "member.length") or span or expected.most
            expected = expected._replace(most=min(length, expected.most))
        yield path, expected


def _question_spacing(report: ValidationReport, path: str) -> None:
    """Taken as a distance, a count of braces or a part of the length would flatter a column."""
    typed = report.typed[path]
    number = typed.reading.tidied.rpartition(" ")[0]
    is_count = number == "1" and typed.system(report.units) is UnitSystem.IMPERIAL
    if path not in report.errors and (is_count or number in ("1/2", "1/3", "1/4")):
        report.doubts[path] = (
            f"Is there a brace every {typed.reading.tidied}? If so, {how_to_confirm(typed)}. "
            "If you meant how many there are, type it like 1 brace."
        )


def question_sharing(report: ValidationReport, path: str, most: int, noun: str) -> None:
    typed = report.typed[path]
    if path in report.errors:
        return
    count = f"{typed.reading.value:,.0f}"
    if read_label(typed.text).each:
        report.doubts[path] = (
            f"This box counts the {noun} that carry the load, and not the load itself. "
            f"Are there {count} {noun}? If so, type {count} {noun}."
        )
    elif typed.reading.is_plain and typed.reading.value > most:
        report.doubts[path] = (
            f"Do {count} {noun} really take equal parts of this one load? "
            f"If so, type {count} {noun}."
        )


def _question_row(report: ValidationReport, row: LoadRow) -> None:
    longest = max(usual.LOAD_LENGTH.most, 1.5 * (_value(report, "subsystem.span") or 0))
    is_live = row.path.startswith("live.")
    for key, expected in (
        ("thickness", usual.THICKNESS),
        ("width", _usual_width(report, row)),
        ("length", usual.LOAD_LENGTH._replace(most=longest)),
        ("pressure", usual.LIVE_PRESSURE if is_live else usual.DEAD_PRESSURE),
        ("line_load", usual.RUNNING_LOAD),
    ):
        ask(report, f"{row.path}.{key}", expected)
    if f"{row.path}.pressure" not in report.typed:
        _question_weight(report, row)


def _usual_width(report: ValidationReport, row: LoadRow) -> Usual:
    at_thickness = f"{row.path}.thickness"
    if at_thickness not in report.typed:
        return usual.LOAD_WIDTH
    # If the thickness seems to be in millimetres, so does a width that a sheet could have.
    is_too_thick = (_value(report, at_thickness) or 0) > usual.THICKNESS.most
    return usual.WIDTH if is_too_thick else usual.SHEET_WIDTH


def _question_weight(report: ValidationReport, row: LoadRow) -> None:
    """The weight is that of each, so the label, the count and the weight must agree."""
    label, at_count, at_weight = read_label(row.label), f"{row.path}.count", f"{row.path}.force"
    typed, count = report.typed.get(at_weight), _value(report, at_count)
    weight, each = _value(report, at_weight) or 0, label.each
    is_for_all = bool(each and weight > each.most and (label.is_plural or label.how_many))
    written = typed.reading.tidied if typed else ""
    is_total = bool(typed and re.search("total|altogether|in all", typed.text, re.I))

    seems_for_all = is_total or (is_for_all and typed and not typed.settles_unit)
    if weight and count and count > 1 and (seems_for_all or _is_counted_in(written, count)):
        report.doubts[at_weight] = (
            f"This is the weight of each, so it is counted {count:,.0f} times. "
            f"Is it for all {count:,.0f}? If so, give the weight of one."
        )
    is_uncounted = count is None and at_count not in report.errors
    covers_all = is_for_all or is_total or _is_counted_in(written, label.how_many or 0)
    if is_uncounted and label.how_many and not covers_all:
        report.doubts[at_count] = (
            f"The label says {label.how_many:,}, but only one is counted. Did you mean "
            f"{label.how_many:,} here? If the row already covers them all, type 1."
        )
    if each and is_for_all and not (count and count > 1):
        each = None
    is_in_newtons = typed and typed.system(report.units) is UnitSystem.SI
    ask(report, at_weight, each or (usual.SI_WEIGHT if is_in_newtons else usual.WEIGHT))


def _is_counted_in(weight: str, count: float) -> bool:
    """Whether it is a product with this count in it, or a sum of that many."""
    if "+" in weight and "×" not in weight:
        return count > 2 and weight.count("+") + 1 == count  # Two may be a person and their bag.
    factors = [each.split()[0] for each in weight.split(" × ") if each]
    return len(factors) > 1 and f"{count:g}" in factors


def _value(report: ValidationReport, path: str) -> float | None:
    typed = report.typed.get(path)
    return typed.reading.value if typed and path not in report.errors else None
