"""What a rating rests on: its safety factors, and whose values of the wood."""

from collections import defaultdict
from collections.abc import Collection

from calculations.bridge.members import WorkedPart
from calculations.strength.wood_inputs import PROPERTIES, TABLE_2
from calculations.timber import WOODS
from calculations.worked.lists import listed
from calculations.worked.sheet import CheckName

# These take the Wood Handbook's values, which no class tests.
_UNTESTED = (CheckName.JOINT, CheckName.SHEAR, CheckName.BEARING)
_NOUNS = {each.key: each.label.lower() for each in PROPERTIES} | {
    "elastic_modulus": "Young’s modulus"
}


def basis_of(parts: Collection[WorkedPart], weakest: WorkedPart) -> str:
    basis = f"It rests on {_safety_factors(parts)}, and on {_values(parts)}."
    if weakest.limiting_check in _UNTESTED and any(each.tested for each in parts):
        check = weakest.limiting_check.label
        return f"{basis} {check} governs, and that check does not use the tested values."
    return basis


def _safety_factors(parts: Collection[WorkedPart]) -> str:
    nouns: defaultdict[float, list[str]] = defaultdict(list)
    for each in parts:
        nouns[each.safety_factor].append(each.part.noun)
    if len(nouns) == 1:
        return f"a safety factor of {min(nouns):g}"
    return "safety factors of " + listed(f"{x:g} ({', '.join(each)})" for x, each in nouns.items())


def _values(parts: Collection[WorkedPart]) -> str:
    tested = {each.stock.material: each.tested for each in parts if each.tested}
    if not tested:
        return f"{TABLE_2}’s values for the wood"
    woods = listed(
        f"{WOODS[wood].name} ({', '.join(noun for key, noun in _NOUNS.items() if key in keys)})"
        for wood, keys in tested.items()
    )
    return f"the class’s tests of {woods}, with {TABLE_2} for the wood’s other values"
