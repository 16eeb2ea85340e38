"""What the values that an assignment adopted from the class's tests mean for a worksheet."""

import json
from functools import lru_cache

from calculations.strength.wood_inputs import PROPERTIES
from calculations.timber import WOODS, TestedValues
from calculations.worked.keys import IN_TABLE, REVERSED
from calculations.worked.sheet import Sheet
from classroom.worksheets.checking import with_material, without_words, work_draft
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.outline import picked


def taken_from_class(sheet: Sheet) -> dict[str, str]:
    """The key of each step that states one of the class's values, by its property's label."""
    return {
        each.label: key
        for each in PROPERTIES
        for key in _keys_of(each.key)
        if key + IN_TABLE in sheet.steps
    }


def has_new_values(worksheet: Worksheet, version: Version) -> bool:
    return not version.is_on_paper and rests_on_change(worksheet, version.tested_values)


def rests_on_change(worksheet: Worksheet, earlier: TestedValues) -> bool:
    """Whether its sheet uses a value of the wood that differs from what it was with these."""
    assignment = worksheet.assignment
    if assignment.tested_values == earlier or worksheet.is_warm_up:
        return False
    draft = without_words(with_material(worksheet.draft, assignment.safety_factors))
    material = picked(draft, "member.material")
    if material not in WOODS:
        return False
    tabled = WOODS[material]._asdict()
    then, now = (
        tabled | dict(each.get(material, {})) for each in (earlier, assignment.tested_values)
    )
    changed = {key: now[key] for key in now if now[key] != then[key]}
    return bool(changed) and _uses(json.dumps([draft, {material: changed}], sort_keys=True))


@lru_cache(maxsize=1024)  # The class page asks every few seconds, and a worksheet at each save.
def _uses(draft_and_values: str) -> bool:
    draft, values = json.loads(draft_and_values)
    return bool(taken_from_class(work_draft(draft, None, tested=values).sheet))


def _keys_of(name: str) -> tuple[str, str]:
    """A bar that is loaded both ways can use a strength only in the way that does not lead."""
    return f"{REVERSED}material.{name}", f"material.{name}"
