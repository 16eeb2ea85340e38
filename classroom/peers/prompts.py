"""Where an assessor might look for a clue, drawn from the copy in front of them.

They read only that copy, in which a concealed step has no value, so none can give one away.
"""

import re
from collections.abc import Iterator
from itertools import chain, islice

from calculations.statics.loads import SPREAD_OUT
from calculations.strength.bracing import UNBRACED
from calculations.strength.joint import DIAMETER
from calculations.timber import WOODS
from calculations.worked.fields import THICKNESS
from calculations.worked.keys import Action, StepKey
from calculations.worked.sheet import Sheet
from classroom.worksheets.checking import with_material
from classroom.worksheets.models import Version
from classroom.worksheets.outline import Draft, picked, row_fields, typed_at
from classroom.worksheets.overrides import material_overrides
from classroom.worksheets.reflection import Reflection

MAX_PROMPTS = 6
NEARLY_FULL, BARELY_USED = 0.9, 0.05  # Shares of the allowable load.


def prompts_for(version: Version) -> list[str]:
    return list(islice(_prompts(version), MAX_PROMPTS))


def _prompts(version: Version) -> Iterator[str]:
    """The weightiest first."""
    sheet, words = version.sheet, version.words
    safety_factors = version.worksheet.assignment.safety_factors
    draft = with_material(version.draft, safety_factors)
    material = picked(draft, "member.material")
    if words.contradicts(sheet.verdict):
        yield "Read their conclusion, then the sheet’s verdict. Do they agree?"
    expected = safety_factors.get(material, 0)
    if sheet.values.get(StepKey.SAFETY_FACTOR, expected) < expected:
        yield "Their safety factor is lower than the assignment’s. Do they defend it?"
    if material_overrides(draft, version.tested_values):
        yield "They use their own figures for the material. Do they say where those came from?"
    yield from _about_loads(sheet, draft)
    if bare := [number for number, each in enumerate(words.assumptions, 1) if not each.reason]:
        yield f"Assumption {bare[0]} has no reason. Would you believe it?"
    yield from _about_conclusion(words)
    yield from _about_member(sheet, draft)
    yield from _about_unsaid(sheet, words, is_wood=material in WOODS)
    check = sheet.governing
    if check and check.holds and check.utilisation is not None:
        if check.utilisation > NEARLY_FULL:
            yield "It only just holds. Which assumption could tip it over?"
        elif check.utilisation < BARELY_USED:
            yield "It uses very little of its strength. Is it oversized, or is a load missing?"


def _about_loads(sheet: Sheet, draft: Draft) -> Iterator[str]:
    if picked(draft, "subsystem.kind") == "known":
        yield "The force comes from earlier work. Can you tell which loads are in it?"
        return
    if sheet.values.get(StepKey.LIVE_LOAD) == 0:
        yield "There is no live load. Will nothing ever stand on it or cross it?"
    if sheet.values.get(StepKey.DEAD_LOAD) == 0:
        yield "There is no dead load. What does it hold up when nobody is there?"
    rows = draft.get("live", ())
    if any(
        row.get(SPREAD_OUT.key) == "true" and SPREAD_OUT in row_fields("live", row, draft)
        for row in rows
    ):
        yield "A live load is marked as spread. Could it all gather in one place?"


def _about_conclusion(words: Reflection) -> Iterator[str]:
    if not (words.governs or words.limits):
        yield "The conclusion is not explained yet. What will it need to mention?"
        return
    if not re.search(r"\d", words.governs):
        yield "What governs is given without a number. Which ones would convince you?"
    if not words.limits:
        yield "There are no limits of use. When would their answer stop being true?"


def _about_member(sheet: Sheet, draft: Draft) -> Iterator[str]:
    if sheet.other_action:
        yield "This bar is both pulled and pushed. Does their conclusion deal with both?"
    if sheet.action is Action.BENDING:
        lies = "flat" if picked(draft, "member.upright") == THICKNESS.key else "on edge"
        yield f"It is worked as lying {lies}. Will it be built that way, and stay that way?"
    if Action.TENSION in sheet.actions:
        yield _about_joint(sheet)
    if sheet.action is not Action.TENSION and picked(draft, "member.material") in WOODS:
        if any(text.strip() for text in draft.get("bearing", {}).values()):
            yield "They check the wood that it rests on. Will all of that area really touch?"
        elif sheet.action is Action.BENDING:
            yield "Its seats are not checked. What do its ends rest on?"
    if StepKey.CRUMPLING_STRESS in sheet.steps:
        yield "Its wall is checked for crumpling. What would a dent or a clamp do to that?"
    if Action.COMPRESSION not in sheet.actions:
        return
    free = [
        s for s, field in UNBRACED.items() if not typed_at(draft, f"member.{field.key}").strip()
    ]
    if len(free) == 1:
        yield f"It is braced one way, but not across its {free[0]}. Have they noticed?"
    elif free:
        yield "It has no braces in either direction. Is that how it will be built?"
    else:
        yield "It counts on braces both ways. What keeps the braces still?"


def _about_joint(sheet: Sheet) -> str:
    if f"joint.{DIAMETER.key}" in sheet.steps:
        return "They check one bolted end. Could they drill it that exactly? Is the other the same?"
    if StepKey.GROSS_AREA in sheet.steps:
        return "It has holes, but no bolted end is checked. Could the bolts carry the pull?"
    return "No holes are taken off this tie. How is it fastened?"


def _about_unsaid(sheet: Sheet, words: Reflection, *, is_wood: bool) -> Iterator[str]:
    said = " ".join(chain(*words.assumptions, [words.limits])).casefold()
    if sheet.values.get("subsystem.share", 1) < 1 and not re.search("shar|equal|even|half", said):
        yield "It takes only a share of the load. Do they say why that share is fair?"
    if sheet.values.get(StepKey.END_FACTOR, 1) < 1 and not re.search("fix|clamp|rigid", said):
        yield "It counts on a fixed end. Could their joint really stop it turning?"
    if is_wood and not re.search("knot|grain|clear|dry|damp|wet|moist|grade", said):
        yield "Their assumptions seem to leave out the wood itself. How good is a real piece?"
