"""A sheet as the JSON result of `telford calculate --json`."""

from typing import Any

from calculations.advice import Advice
from calculations.opinions.verdicts import SOURCE, Opinions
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
    "collapse_stress",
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


def advice_result(advice: Advice) -> dict[str, Any]:
    named = advice._asdict()
    notes = {name: each.text for name, each in named.items()}
    return {name: each.value for name, each in named.items()} | {"notes": notes}


def opinions_result(opinions: Opinions) -> dict[str, Any]:
    return {
        "nds": _opinion(opinions.nds, "allowable_stress", "allowable_load"),
        "o86": _opinion(opinions.o86, "factored_resistance", "factored_load"),
        "note": opinions.reason or SOURCE,
    }


def _opinion(sheet: Sheet | None, *names: str) -> dict[str, Any] | None:
    if sheet is None:
        return None
    return {name: sheet.values.get(name) for name in names} | {"verdict": sheet.verdict}
