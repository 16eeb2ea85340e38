"""A sheet as the JSON result of `telford calculate --json`."""

from collections.abc import Mapping
from typing import Any

from calculations.advice import Advice
from calculations.answers.judging import Judgement
from calculations.opinions.verdicts import SOURCE, Opinions
from calculations.render.explanation import cautions
from calculations.render.notation import PLAIN_TEXT
from calculations.render.text import meanings_text, step_lines
from calculations.render.working import Working
from calculations.worked.keys import REVERSED, StepKey
from calculations.worked.results import RESULT_MEASURES
from calculations.worked.sheet import Omission, Sheet, Step
from calculations.worked.units import UnitSystem

# Only one of a bar's two ways has each of these.
_EITHER_WAY = (StepKey.JOINT_LOAD, StepKey.BEARING_STRESS)

# A member's result names only these.
_NAMED = set(Omission) - {Omission.ANCHORAGE, Omission.BUNCHING}


def to_result(sheet: Sheet, units: UnitSystem | None = None) -> dict[str, Any]:
    working = Working(sheet, PLAIN_TEXT, units)
    values = {name: sheet.values.get(name) for name in RESULT_MEASURES}
    values |= {name: sheet.values.get(REVERSED + name, values[name]) for name in _EITHER_WAY}
    not_checked = [f"Not checked. {each.text}" for each in sheet.not_checked]
    return {
        "verdict": sheet.verdict,
        "action": sheet.action,
        StepKey.CASE: sheet.case,
        "values": values,
        "checks": {c.name: {"holds": c.holds, "utilisation": c.utilisation} for c in sheet.checks},
        "governing": sheet.governing and sheet.governing.name,
        "not_checked": list(
            dict.fromkeys(each.name for each in sheet.not_checked if each.name in _NAMED)
        ),
        "steps": [
            {
                "key": step.key,
                "part": part.title,
                "title": step.title,
                "why": _why(step, working),
                "lines": step_lines(step, working),
            }
            for part in sheet.parts
            for step in part.steps
            if working.is_shown(step)
        ],
        "notes": [*map(str, sheet.alerts), *not_checked, *cautions(sheet, units)],
        "assumptions": list(sheet.assumptions),
    }


def _why(step: Step, working: Working) -> str:
    meanings = meanings_text(step, working)
    return f"{step.why} ({meanings})".strip() if meanings else step.why


def answers_result(judged: Mapping[str, Judgement]) -> dict[str, Any]:
    return {name: {"status": each.status, "slip": each.mistake} for name, each in judged.items()}


def advice_result(advice: Advice) -> dict[str, Any]:
    named = advice._asdict()
    notes = {name: each.note for name, each in named.items()}
    return {name: each.value for name, each in named.items()} | {"notes": notes}


def opinions_result(opinions: Opinions) -> dict[str, Any]:
    return {
        "nds": _opinion(opinions.nds, StepKey.ALLOWABLE_STRESS, StepKey.ALLOWABLE_LOAD),
        "o86": _opinion(opinions.o86, "factored_resistance", "factored_load"),
        "note": opinions.reason or SOURCE,
    }


def _opinion(sheet: Sheet | None, *names: str) -> dict[str, Any] | None:
    if sheet is None:
        return None
    return {name: sheet.values.get(name) for name in names} | {"verdict": sheet.verdict}
