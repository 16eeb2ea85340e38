"""Pass Two of the handout: the stress allowed in a wood column, by its slenderness."""

from calculations.worked.expression import Variable, exceeds
from calculations.worked.pad import Case, Pad, governing
from calculations.worked.quantity import Quantity, compare, constant, sqrt
from calculations.worked.units import NUMBER, STRESS

SHORT_COLUMN = 11
MAX_SLENDERNESS = 50


def k_formula(modulus: Quantity, basic_stress: Quantity) -> Quantity:
    return 0.671 * sqrt(modulus / basic_stress)


def cases(ratio: Quantity, k: Quantity, modulus: Quantity, basic: Quantity) -> tuple[Case, ...]:
    below_k = compare(ratio, "<", k)
    # In a wood so limp that K is 11 or less, Case Three takes precedence over Case One.
    overlaps = k.value is not None and not exceeds(k.value, SHORT_COLUMN)
    return (
        Case(
            "1",
            "Case One: short",
            (compare(ratio, "≤", SHORT_COLUMN), *([below_k] if overlaps else [])),
            basic,
            "A short column crushes before it can buckle, so nothing is taken off.",
        ),
        Case(
            "2",
            "Case Two: intermediate",
            (compare(ratio, ">", SHORT_COLUMN), below_k),
            basic * (1 - constant(1) / 3 * (ratio / k) ** 4),
            "An intermediate column starts to bow as it crushes, so the stress is reduced.",
        ),
        Case(
            "3",
            "Case Three: long",
            (compare(ratio, "≥", k),),
            0.3 * modulus / ratio**2,
            "A long column buckles before it crushes, so stiffness counts and strength does not.",
        ),
    )


def work_reduced_stress(pad: Pad, ratio: Quantity, modulus: Quantity, basic: Quantity) -> Quantity:
    k = pad.work(
        "K",
        "K",
        NUMBER,
        k_formula(modulus, basic),
        "Where long columns begin",
        "At a slenderness of K and beyond, buckling alone limits the column.",
    )
    options = cases(ratio, k, modulus, basic)
    case = governing(*options)
    if case and case.name == "3":
        pad.note(
            "Case Three does not use the safety factor. Its margin against Euler’s buckling "
            "load is 2.74, whatever factor was chosen."
        )
    return pad.choose(
        "case",
        "Which case governs?",
        "The slenderness is put to each test, and only one case passes.",
        *options,
        result=Variable("allowable_stress", "S_rac", STRESS),
        result_title="Reduced allowable stress",
    )


def reduced_stress(slenderness: float, modulus: float, basic_stress: float) -> float:
    """One point of the column curve, from the same formulas that the sheet shows."""
    stiffness, basic = constant(modulus), constant(basic_stress)
    k = constant(long_column_limit(modulus, basic_stress))
    case = governing(*cases(constant(slenderness), k, stiffness, basic))
    assert case is not None
    assert case.formula.value is not None
    return case.formula.value


def long_column_limit(modulus: float, basic_stress: float) -> float:
    k = k_formula(constant(modulus), constant(basic_stress)).value
    assert k is not None
    return k
