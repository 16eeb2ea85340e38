"""Steinhardt's alloys and strut formulae, as formulas that a sheet and a chart can both use.

From "Material Behaviour and Stability in Aluminium-Construction" (1975).
"""

from math import pi
from typing import NamedTuple

from calculations.strength.metal import ALUMINIUM_DENSITY, STEEL_DENSITY
from calculations.worked.quantity import Operand, Quantity, constant, greatest, least, sqrt, total
from calculations.worked.units import STRESS

SOURCE = "Steinhardt, “Material Behaviour and Stability in Aluminium-Construction” (1975)"
MEGAPOND_PER_SQUARE_CM = 98.0665 * STRESS.si.size
MAX_SLENDERNESS = 250
EULER_SAFETY_FACTOR = 2.5
TUNED, OMEGA = "tuned", "omega"


class Alloy(NamedTuple):
    """Its stress rises with slope E to μ × yield, then with slope E / n to yield, and stays."""

    name: str
    yield_stress: float
    modulus: float
    mu: float
    n: float
    tuning: tuple[tuple[int, int], ...]  # u / i is the sum of (λ / divisor) ** power.
    relative_density: float = ALUMINIUM_DENSITY

    @property
    def usual_imperfection(self) -> str:
        return TUNED if self.tuning else OMEGA


def _alloy(name: str, stress: float, modulus: float, mu: float, n: float, *divisors: int) -> Alloy:
    tuning = tuple((divisor, power) for divisor in divisors for power in (2, 3))
    unit = MEGAPOND_PER_SQUARE_CM
    return Alloy(name, stress * unit, modulus * unit, mu, n, tuning)


# Three alloys have no tuning: their rows in the scan imply safety factors of 0.8 to 1.9.
ALLOYS = {
    "AlZnMg1-F36": _alloy("Aluminium AlZnMg1 F36", 2.9, 680, 0.85, 4, 120, 240),
    "AlMgSi1-F32": _alloy("Aluminium AlMgSi1 F32", 2.7, 680, 0.85, 4, 120),
    "AlMgMn-F20": _alloy("Aluminium AlMgMn F20", 1.1, 600, 0.80, 5, 200),
    "AlMg3-F18": _alloy("Aluminium AlMg3 F18", 0.8, 550, 0.75, 5),
    "AlMg3-F23": _alloy("Aluminium AlMg3 F23", 1.5, 650, 0.85, 5),
    "AlMg4.5Mn": _alloy("Aluminium AlMg4.5Mn", 1.7, 650, 0.85, 4.5),
    "St37": _alloy("Steel St 37", 2.4, 2100, 0.875, 3.15)._replace(
        tuning=((320, 2),), relative_density=STEEL_DENSITY
    ),
}


def imperfection(alloy: Alloy, kind: str, radius: Quantity, ratio: Quantity) -> Quantity:
    """How far from straight the strut is taken to be."""
    if kind == OMEGA:
        return radius / 20 + ratio * radius / 500
    return radius * total(*((ratio / divisor) ** power for divisor, power in alloy.tuning))


def euler_stress(modulus: Quantity, ratio: Quantity) -> Quantity:
    return constant(pi) ** 2 * modulus / ratio**2


def smaller_root(b: Quantity, c: Quantity) -> Quantity:
    """Of x² − b x + c = 0, in the form that keeps its digits when c is small."""
    return 2 * c / (b + sqrt(b**2 - 4 * c))


def softening(mu: Quantity, n: Quantity) -> Quantity:
    return (n - 1) * (1 - mu) / 2


def quadratics(
    mu: Operand, c: Operand, s: Quantity, k: Quantity, m: Operand | None = None
) -> list[tuple[Quantity, Quantity]]:
    """Formulae (a) and (b) at their limit, as the b and c of a quadratic in N / N̄."""
    return [
        (mu + s * (1 + k), s * (mu - m if m else mu)),
        (1 + c + s * (1 + k), s * (1 - m) if m else s),
    ]


def omega_stub_stress(basic: Quantity, radius_by_area: Operand, modulus: Quantity) -> Quantity:
    """In the ω method even a stub is off centre, by a twentieth of its radius of gyration."""
    return basic / (1 + radius_by_area / (20 * modulus))


def collapse_stress(alloy: Alloy, kind: str, shape: float, ratio: Quantity) -> Quantity:
    """Without end moments or twisting. `shape` is the plastic modulus over area × radius."""
    s = euler_stress(constant(alloy.modulus), ratio) / alloy.yield_stress
    k = imperfection(alloy, kind, constant(1), ratio) / shape
    c = softening(constant(alloy.mu), constant(alloy.n)).known
    equations = quadratics(alloy.mu, c, s, k)
    return alloy.yield_stress * greatest(*(smaller_root(*each) for each in equations))


def allowable_stress(
    alloy: Alloy, kind: str, shape: float, safety_factor: float, ratio: Quantity
) -> Quantity:
    stress = collapse_stress(alloy, kind, shape, ratio) / safety_factor
    if kind == TUNED:
        return stress
    return least(stress, euler_stress(constant(alloy.modulus), ratio) / EULER_SAFETY_FACTOR)
