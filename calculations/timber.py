"""The woods of the handout's Table 2, and the sizes that lumber is sold in."""

from collections.abc import Mapping
from typing import NamedTuple

from calculations.worked.fields import POUNDS_PER_CUBIC_FOOT, ChoiceField


class Wood(NamedTuple):
    name: str
    density: float
    hardness: float  # Janka's.
    rupture_strength: float
    elastic_modulus: float
    crushing_strength: float


def _wood(name: str, pounds_per_cubic_foot: float, *others: float) -> Wood:
    return Wood(name, pounds_per_cubic_foot * POUNDS_PER_CUBIC_FOOT, *others)


# Drafts and assignments store these keys, so a key is never changed.
WOODS = {
    "eastern-white-pine": _wood("Eastern white pine", 25, 380, 8_600, 1_240_000, 4_800),
    "balsam-poplar": _wood("Balsam poplar", 23, 300, 6_800, 1_100_000, 4_020),
    "eastern-hemlock": _wood("Eastern hemlock", 28, 500, 8_900, 1_200_000, 5_410),
    "white-ash": _wood("White ash", 42, 1_320, 15_000, 1_740_000, 7_410),
    "black-cherry": _wood("Black cherry", 35, 950, 12_300, 1_490_000, 7_110),
    "sugar-maple": _wood("Sugar maple", 44, 1_450, 15_800, 1_830_000, 7_830),
    "american-beech": _wood("American beech", 45, 1_300, 14_900, 1_720_000, 7_410),
    "basswood": _wood("Basswood", 26, 410, 8_700, 1_460_000, 4_730),
    "black-locust": _wood("Black locust", 48, 1_700, 19_400, 2_050_000, 10_200),
    "eastern-white-cedar": _wood("Eastern white cedar", 22, 320, 6_500, 800_000, 3_960),
}
WHITE_PINE = "eastern-white-pine"
WOOD = ChoiceField("material", "Wood", {key: wood.name for key, wood in WOODS.items()})

# A class's own means, which stand in for Table 2's: psi, by wood and then by a field of `Wood`.
TestedValues = Mapping[str, Mapping[str, float]]


class Grain(NamedTuple):
    """What Table 2 leaves out: how a wood stands up to bolts, seats and shear."""

    specific_gravity: float
    bearing_strength: float  # Across the grain.
    shear_strength: float
    is_dense_hardwood: bool = False


# Forest Products Laboratory, "Wood Handbook" (2010), Table 5-3a, converted to psi.
GRAINS = {
    "eastern-white-pine": Grain(0.35, 440, 900),
    "balsam-poplar": Grain(0.34, 300, 780),
    "eastern-hemlock": Grain(0.40, 650, 1_060),
    "white-ash": Grain(0.60, 1_160, 1_910, is_dense_hardwood=True),
    "black-cherry": Grain(0.50, 700, 1_700, is_dense_hardwood=True),
    "sugar-maple": Grain(0.63, 1_460, 2_340, is_dense_hardwood=True),
    "american-beech": Grain(0.64, 1_020, 2_020, is_dense_hardwood=True),
    "basswood": Grain(0.37, 380, 990),
    "black-locust": Grain(0.69, 1_830, 2_480, is_dense_hardwood=True),
    "eastern-white-cedar": Grain(0.31, 300, 860),
}

E_OVER_G = 16  # Young's modulus over the shear modulus, as in EN 338.

FINISH = ChoiceField(
    "finish",
    "Finish",
    {"rough": "Rough sawn (full size)", "dressed": "Dressed (planed smaller)"},
)

DRESSED_SIZES = {1: 0.75, 2: 1.5, 3: 2.5, 4: 3.5, 5: 4.5, 6: 5.5, 8: 7.25, 10: 9.25, 12: 11.25}
SMALLEST_TIMBER = 5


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
