"""A sheet as the JSON result of `telford calculate --json`."""

from typing import Any

from calculations.render.notation import PLAIN_TEXT
from calculations.render.text import step_lines
from calculations.render.working import Working
from calculations.worked.sheet import Sheet
from calculations.worked.units import UnitSystem

VALUE_NAMES = (
    "area",
    "dead_load",
    "live_load",
    "own_weight",
    "member_force",
    "stress",
    "slenderness",
    "K",
    "basic_stress",
    "allowable_stress",
    "allowable_load",
    "utilisation",
)


def to_result(sheet: Sheet, units: UnitSystem | None = None) -> dict[str, Any]:
    working = Working(sheet, PLAIN_TEXT, units)
    return {
        "verdict": sheet.verdict,
        "action": sheet.action,
        "case": sheet.case,
        "values": {name: sheet.values.get(name) for name in VALUE_NAMES},
        "steps": [
            {
                "key": step.key,
                "part": part.title,
                "title": step.title,
                "why": step.why,
                "lines": step_lines(step, working),
            }
            for part in sheet.parts
            for step in part.steps
            if working.is_shown(step)
        ],
        "notes": [*sheet.alerts, *sheet.notes],
        "assumptions": list(sheet.assumptions),
    }
