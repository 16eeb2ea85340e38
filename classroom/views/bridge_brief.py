"""What a worksheet shows of the class's bridge: the drawing to pick from, and what it fixes."""

from typing import Any

from calculations.bridge.layout import LOADS
from calculations.worked.digits import USUAL_DIGITS
from calculations.worked.fields import QuantityField
from calculations.worked.reader import read_number
from calculations.worked.units import UnitSystem
from classroom.bridge.teams import team_sizes
from classroom.views.bridge_picker import picker_context
from classroom.workflow.standing import Standing
from classroom.worksheets.bridge_news import field_of, given_to, news_digest
from classroom.worksheets.on_bridge import part_of
from classroom.worksheets.outline import picked
from classroom.worksheets.summary import Fact
from classroom.worksheets.teams import Team


def brief_context(standing: Standing) -> dict[str, Any] | None:
    worksheet = standing.worksheet
    if (brief := worksheet.design_brief) is None:
        return None
    units, part = UnitSystem(picked(worksheet.draft, "units")), part_of(worksheet.draft)
    given = {field_of(key): text for key, text in given_to(worksheet).items()}
    facts = {field: Fact(field.label, _in(units, field, text)) for field, text in given.items()}
    sizes = None if brief.team or part else team_sizes(standing.assignment)
    return picker_context(brief.plan.layout, units, part, brief.parts) | {
        "team": brief.team,
        "objection": brief.objection(worksheet.draft),
        "news": news_digest(standing.bridge_changes),
        "part": part,
        "parts": brief.parts,
        "sizes": [] if sizes is None else [(team, sizes[team]) for team in Team],
        "dimensions": [fact for field, fact in facts.items() if field not in LOADS],
        "loads": [fact for field, fact in facts.items() if field in LOADS],
    }


def _in(units: UnitSystem, field: object, text: str) -> str:
    """As the teacher gave it, and again in the student's units if those differ."""
    if not isinstance(field, QuantityField):
        return text
    measure = field.range.measure
    if text.endswith(measure.unit(units).symbol):
        return text
    return f"{text} = {measure.show(read_number(text, field.range), units, USUAL_DIGITS)}"
