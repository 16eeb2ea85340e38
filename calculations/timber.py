"""The woods of the handout's Table 2, and the sizes that lumber is sold in."""

from math import isclose
from typing import NamedTuple

from calculations.worked.fields import POUNDS_PER_CUBIC_FOOT, ChoiceField
from calculations.worked.reader import Entry, InputReader


class Wood(NamedTuple):
    name: str
    density: float
    rupture_strength: float
    elastic_modulus: float
    crushing_strength: float


def _wood(name: str, pounds_per_cubic_foot: float, *strengths: float) -> tuple[str, Wood]:
    key = name.lower().replace(" ", "-")
    return key, Wood(name, pounds_per_cubic_foot * POUNDS_PER_CUBIC_FOOT, *strengths)


WOODS = dict(
    (
        _wood("Eastern white pine", 25, 8_600, 1_240_000, 4_800),
        _wood("Balsam poplar", 23, 6_800, 1_100_000, 4_020),
        _wood("Eastern hemlock", 28, 8_900, 1_200_000, 5_410),
        _wood("White ash", 42, 15_000, 1_740_000, 7_410),
        _wood("Black cherry", 35, 12_300, 1_490_000, 7_110),
        _wood("Sugar maple", 44, 15_800, 1_830_000, 7_830),
        _wood("American beech", 45, 14_900, 1_720_000, 7_410),
        _wood("Basswood", 26, 8_700, 1_460_000, 4_730),
        _wood("Black locust", 48, 19_400, 2_050_000, 10_200),
        _wood("Eastern white cedar", 22, 6_500, 800_000, 3_960),
    )
)
WHITE_PINE = "eastern-white-pine"

FINISH = ChoiceField(
    "finish",
    "Finish",
    {"rough": "Rough sawn (full size)", "dressed": "Dressed (planed smaller)"},
)

DRESSED_SIZES = {1: 0.75, 2: 1.5, 3: 2.5, 4: 3.5, 5: 4.5, 6: 5.5, 8: 7.25, 10: 9.25, 12: 11.25}
SMALLEST_TIMBER = 5


def require_nominal(table: InputReader, size: Entry) -> Entry:
    if size.value is None or any(isclose(size.value, nominal) for nominal in DRESSED_SIZES):
        return size
    sizes = ", ".join(map(str, DRESSED_SIZES))
    return table.reject(
        size,
        f"Dressed lumber goes by its nominal size: {sizes} in. "
        "For a size that you measured, choose rough.",
    )


def dressed_size(nominal: float | None, other_side: float | None) -> float | None:
    """The true size of one side. A timber, 5 in or more each way, loses ½ in on each side."""
    if nominal is None:
        return None
    side = round(nominal)
    if side < SMALLEST_TIMBER:
        return DRESSED_SIZES[side]
    if other_side is None:
        return None
    return side - 0.5 if round(other_side) >= SMALLEST_TIMBER else DRESSED_SIZES[side]
